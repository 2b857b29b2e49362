package org.ravine.language;

import static java.util.regex.Pattern.quote;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.NonlinearTerms;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.model.algebra.Elementary;

class DerivativeTest {
    private static final int N = 4;
    private static final double STEP = 1e-5;

    /** Each form keeps its argument where the function is smooth. */
    private static final List<String> FORMS = List.of(
            "(A + 2 * B)",
            "(A - B)",
            "(A * B)",
            "(A / (2 + B^2))",
            "A^2",
            "A^3",
            "(1 + A^2)^-0.7",
            "(sin(A) - 2)^3",
            "(sin(A) - 2)^-2",
            "(sin(A) - 2)^4",
            "(2 + sin(A))^2.5",
            "A^1",
            "A^0",
            "1.5^A",
            "0.5^A",
            "(2 + sin(A))^cos(B)",
            "sin(A)",
            "cos(A)",
            "tan(sin(A))",
            "exp(sin(A))",
            "log(1 + A^2)",
            "log10(2 + cos(A))",
            "sqrt(1 + A^2)",
            "atan(A)",
            "atan(A, 2 + B^2)",
            "atan2(2 + A^2, B)",
            "asin(sin(A) / 2)",
            "acos(cos(A) / 2)",
            "sinh(sin(A))",
            "cosh(sin(A))",
            "tanh(A)",
            "asinh(A)",
            "acosh(2 + A^2)",
            "atanh(sin(A) / 2)",
            "abs(-2 + sin(A))",
            "abs(2 + sin(A))",
            "max(3 + sin(A), cos(B))",
            "min(3 + sin(A), cos(B))",
            "sqrt(max(sin(A) - 2, 0))",
            "(sin(A) less 2)^1.5",
            "atan2(-2 - A^2, B)",
            "atan2(2 + sin(A), -2 - B^2)",
            "(if sin(A) < 2 then B else sqrt(-2 - A^2))",
            "max(sin(A), 3 + cos(B), 0)",
            "min(sin(A), 3 + cos(B))",
            "(3 + sin(A) less cos(B))",
            "(if x[1] > 5 or x[2] = 7 then log(x[1] - 5) else A)",
            "(prod{I in 1..3} (x[I] + A))",
            "<<-3, 3; 1, 2, 5>> sin(A)");

    static String expression(Random random, int depth, boolean usesDefined) {
        if (depth == 0) {
            int pick = random.nextInt(usesDefined ? N + 2 : N + 1);
            return pick < N ? "x[" + (pick + 1) + "]" : pick == N ? "0.3" : "v";
        }
        return FORMS.get(random.nextInt(FORMS.size()))
                .replace("I", "i" + depth)
                .replace("A", "(" + expression(random, depth - 1, usesDefined) + ")")
                .replace("B", "(" + expression(random, random.nextInt(depth), usesDefined) + ")");
    }

    @Property(tries = 400, seed = "4")
    void derivativesAgreeWithDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = Folder.problem("var x{1..4}; var v = x[1] * " + expression(random, 1, false) + ";"
                + "minimize o: sum{i in 1..4} sin(x[i]) + sin(" + expression(random, 2, true) + ");"
                + "a: " + expression(random, 2, true) + " <= 1; linear: x[2] <= 1;"
                + "b: " + expression(random, 2, true) + " = v;");
        NonlinearTerms terms = problem.nonlinear().orElseThrow();
        NonlinearTerms.Evaluator evaluator = terms.evaluator();
        double[] x = random.doubles(N, -1, 1).toArray();
        double[] weights = random.doubles(4, -2, 2).toArray();
        double[] gradient = gradient(terms, evaluator, x, weights);
        double[] entries = new double[terms.hessianPattern().nonzeros()];
        evaluator.hessian(weights[3], weights, entries);
        double[][] hessian = dense(terms.hessianPattern(), entries);
        for (int j = 0; j < N; j++) {
            double[] up = x.clone();
            double[] down = x.clone();
            up[j] += STEP;
            down[j] -= STEP;
            assertNear(gradient[j], lagrangian(evaluator, up, weights) - lagrangian(evaluator, down, weights));
            double[] above = gradient(terms, evaluator, up, weights);
            double[] below = gradient(terms, evaluator, down, weights);
            for (int i = j; i < N; i++) {
                assertNear(hessian[i][j], above[i] - below[i]);
            }
        }
    }

    @Test
    void formsCoverEveryFunction() {
        String all = String.join(" ", FORMS);
        Map<Elementary, String> operators = Map.of(
                Elementary.STEP, " > ",
                Elementary.TIMES, " * ",
                Elementary.DIVIDE, " / ",
                Elementary.POWER, "^",
                Elementary.SELECT, "(if ");
        for (Elementary function : Elementary.values()) {
            String call = "\\b" + function.name().toLowerCase(Locale.ROOT) + "\\(";
            assertThat(all).containsPattern(operators.containsKey(function) ? quote(operators.get(function)) : call);
        }
    }

    /** The gradient of a row in x and y, and then its second derivatives by xx, xy and yy. */
    private static double[] derivatives(String function, double x, double y) {
        NonlinearTerms terms = Folder.problem("var x; var y; c: " + function + " <= 1; d: x + y <= 1;")
                .nonlinear()
                .orElseThrow();
        NonlinearTerms.Evaluator evaluator = terms.evaluator();
        double[] first = new double[terms.jacobianPattern().nonzeros()];
        double[] second = new double[terms.hessianPattern().nonzeros()];
        evaluator.evaluate(new double[] {x, y}, new double[2]);
        evaluator.differentiate(new double[2], first);
        evaluator.hessian(0, new double[] {1, 0}, second);
        double[] gradient = dense(terms.jacobianPattern(), first)[0];
        double[][] hessian = dense(terms.hessianPattern(), second);
        return new double[] {gradient[0], gradient[1], hessian[0][0], hessian[1][0], hessian[1][1]};
    }

    private static void assertDerivatives(String function, double x, double y, double... expected) {
        assertThat(Arrays.copyOf(derivatives(function, x, y), expected.length))
                .as(function)
                .containsExactly(expected, within(1e-14));
    }

    @Test
    void powersHaveDerivativesAtZeroAndBelow() {
        assertDerivatives("x^0 * y^2", 0, 1, 0, 2, 0, 0, 2);
        assertDerivatives("x^1 * y", 0, 3, 3, 0, 0, 1, 0);
        assertDerivatives("x^2", 0, 0, 0, 0, 2, 0, 0);
        assertDerivatives("x^3 + y^2.5", 0, 0, 0, 0, 0, 0, 0);
        assertDerivatives("x^3 + y^-2", -2, -1, 12, 2, -12, 0, 6);
        assertDerivatives("x^y", 0, 3, 0, 0, 0, 0, 0);
        assertDerivatives("x^y", 0, 0, 0);
        assertDerivatives("x^y", 0, 1, 1);
        assertDerivatives("x^y", -2, 2, -4);
        assertDerivatives("x^(if y > 0 then 3 else 2)", -2, 1, 12, 0, -12, 0, 0);
        assertDerivatives("(x^2 + y^2)^1.5", 0, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void whatPlaysNoPartMayBeSteepOrUndefined() {
        assertDerivatives("if x > 0 then log(x) * y else y^2", -1, 3, 0, 6, 0, 0, 2);
        assertDerivatives("if x > 0 then sqrt(x) else x * y", 0, 3, 3, 0, 0, 1, 0);
        assertDerivatives("max(sqrt(x), y^2)", 0, 3, 0, 6, 0, 0, 2);
        assertDerivatives("sqrt(max(x, 0)) + max(y, 0)^1.5", -1, -1, 0, 0, 0, 0, 0);
        assertDerivatives("x * sqrt(x) + y / (1 + sqrt(x))", 0, 0, 0, 1);
    }

    @Test
    void zeroTimesAnInfiniteSlopeIsNotTakenForZero() {
        for (String function : List.of("sqrt(x)^2", "cos(sqrt(x))", "sqrt(x) * sqrt(y)", "sqrt(x * y)", "sqrt(x^2)")) {
            assertThat(derivatives(function, 0, 0)[0]).as(function).isNaN();
        }
    }

    private static void assertNear(double exact, double difference) {
        assertThat(difference / (2 * STEP)).isCloseTo(exact, within(1e-5 * (1 + Math.abs(exact))));
    }

    /** The last weight is the objective's. */
    private static double lagrangian(NonlinearTerms.Evaluator evaluator, double[] x, double[] weights) {
        double[] rows = new double[3];
        double objective = evaluator.evaluate(x, rows);
        return weights[3] * objective + weights[0] * rows[0] + weights[1] * rows[1] + weights[2] * rows[2];
    }

    private static double[] gradient(
            NonlinearTerms terms, NonlinearTerms.Evaluator evaluator, double[] x, double[] weights) {
        double[] gradient = new double[N];
        double[] entries = new double[terms.jacobianPattern().nonzeros()];
        lagrangian(evaluator, x, weights);
        evaluator.differentiate(gradient, entries);
        double[][] rows = dense(terms.jacobianPattern(), entries);
        Arrays.setAll(
                gradient,
                j -> weights[3] * gradient[j]
                        + weights[0] * rows[0][j]
                        + weights[1] * rows[1][j]
                        + weights[2] * rows[2][j]);
        return gradient;
    }

    private static double[][] dense(SparseMatrix pattern, double[] entries) {
        double[][] matrix = new double[pattern.rows()][pattern.columns()];
        for (int j = 0; j < pattern.columns(); j++) {
            for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
                matrix[pattern.index(k)][j] = entries[k];
            }
        }
        return matrix;
    }

    /** With x a parameter, the same text is worked out by the arithmetic of numbers. */
    @Property(tries = 200, seed = "5")
    void partsAddUpToTheValue(@ForAll long seed) {
        String function = expression(new Random(seed), 3, false) + " + sum{k in 1..4} k * x[k]";
        double expected =
                Double.parseDouble(Folder.output("param x{i in 1..4} := i / 5; printf '%.17g', " + function + ";"));
        Problem problem = Folder.problem("var x{1..4}; minimize o: " + function + ";");
        double[] x = {0.2, 0.4, 0.6, 0.8};
        double value = problem.offset()
                + problem.nonlinear()
                        .map(terms -> terms.evaluator().evaluate(x, new double[0]))
                        .orElse(0.0);
        SparseMatrix hessian = problem.hessian().orElse(SparseMatrix.builder().build(N, N));
        for (int j = 0; j < N; j++) {
            value += problem.cost().get(j) * x[j];
            for (int k = hessian.start(j); k < hessian.start(j + 1); k++) {
                value += hessian.value(k) * x[hessian.index(k)] * x[j] / (hessian.index(k) == j ? 2 : 1);
            }
        }
        assertThat(value).isCloseTo(expected, within(1e-10 * (1 + Math.abs(expected))));
    }

    @Test
    void keepsAChainSparseAndAnUndefinedValueNaN() {
        NonlinearTerms terms = Folder.problem("""
                var x{1..1000}; minimize o: sum{i in 1..999} (x[i + 1] - x[i]^2)^2; c: log(x[1]) + x[2] >= 0;
                """).nonlinear().orElseThrow();
        assertThat(terms.hessianPattern().nonzeros()).isEqualTo(1999);
        assertThat(terms.jacobianPattern().nonzeros()).isEqualTo(1);
        double[] rows = new double[1];
        assertThat(terms.evaluator().evaluate(new double[1000], rows)).isZero();
        assertThat(rows[0]).isNaN();
    }
}
