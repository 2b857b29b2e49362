package org.ravine.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ravine.api.Problem;
import org.ravine.linalg.smooth.Functions;

/** The whole functions of a problem, against the arithmetic of numbers and against differences. */
class FunctionsTest {
    private static final int N = 4;
    private static final int ROWS = 3;
    private static final double STEP = 1e-5;

    private enum Kind {
        LINEAR,
        QUADRATIC,
        FRACTIONAL,
        NONLINEAR_OBJECTIVE,
        NONLINEAR,
        FRACTIONAL_OVER_NONLINEAR_ROWS
    }

    /** Some coefficients are 0, so that the parts have different patterns. Its size is below 9 within the unit box. */
    private static String linear(Random random) {
        return IntStream.rangeClosed(1, N)
                .filter(j -> random.nextBoolean())
                .mapToObj(
                        j -> (random.nextBoolean() ? " + " : " - ") + (1 + random.nextInt(4)) / 2.0 + " * x[" + j + "]")
                .collect(Collectors.joining("", "(0.5", ")"));
    }

    private static String quadratic(Random random) {
        return linear(random) + " * " + linear(random) + " - " + linear(random) + "^2 + " + linear(random);
    }

    private static String nonlinear(Random random) {
        return quadratic(random) + " + " + DerivativeTest.expression(random, 2, false);
    }

    private static String objective(Kind kind, Random random) {
        return switch (kind) {
            case LINEAR -> linear(random);
            case QUADRATIC -> quadratic(random);
            case FRACTIONAL, FRACTIONAL_OVER_NONLINEAR_ROWS ->
                "2 + " + linear(random) + " / (" + (random.nextBoolean() ? 10 : -10) + " + " + linear(random) + ")";
            case NONLINEAR_OBJECTIVE, NONLINEAR -> nonlinear(random);
        };
    }

    @Property(tries = 80, seed = "6")
    void valuesAndDerivativesAgree(@ForAll long seed, @ForAll Kind kind, @ForAll boolean maximizes) {
        Random random = new Random(seed);
        boolean hasCurvedRows = kind == Kind.NONLINEAR || kind == Kind.FRACTIONAL_OVER_NONLINEAR_ROWS;
        List<String> texts = List.of(
                hasCurvedRows ? nonlinear(random) : linear(random),
                "sum{j in 1..4} j * x[j]",
                hasCurvedRows ? quadratic(random) : linear(random),
                objective(kind, random));
        Problem problem = Folder.problem("var x{1..4}; a: %s <= 0; b: %s = 0; c: %s >= 0; %s o: %s;"
                .formatted(
                        texts.get(0), texts.get(1), texts.get(2), maximizes ? "maximize" : "minimize", texts.get(3)));
        Functions functions = new Functions(problem);
        double[] x = {-0.3, 0.1, 0.5, 0.9};
        double[] expected = Folder.output("param x{j in 1..4} := 0.4 * j - 0.7; printf '%.17g %.17g %.17g %.17g', "
                        + String.join(", ", texts) + ";")
                .transform(line -> Arrays.stream(line.split(" ")))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] values = values(functions, x);
        values[0] -= problem.rowUpper().get(0);
        values[2] -= problem.rowLower().get(2);
        values[ROWS] *= maximizes ? -1 : 1;
        assertThat(values).containsExactly(expected, within(1e-9));
        assertDerivatives(
                functions,
                random.doubles(N, -1, 1).toArray(),
                random.doubles(ROWS + 1, -2, 2).toArray());
    }

    /** The last weight is the objective's. */
    private static void assertDerivatives(Functions functions, double[] x, double[] weights) {
        double[][] jacobian = jacobian(functions, x);
        double[] hessian = new double[functions.hessianPattern().size()];
        Arrays.fill(hessian, Double.NaN);
        functions.hessian(weights[ROWS], weights, hessian);
        for (int j = 0; j < N; j++) {
            double[] up = x.clone();
            double[] down = x.clone();
            up[j] += STEP;
            down[j] -= STEP;
            double[][] above = jacobian(functions, up);
            double[][] below = jacobian(functions, down);
            double[] column = new double[N];
            functions.hessianPattern().multiplySymmetric(hessian, unit(j), column);
            for (int i = 0; i <= ROWS; i++) {
                assertNear(jacobian[j][i], values(functions, up)[i] - values(functions, down)[i]);
            }
            for (int k = 0; k < N; k++) {
                double change = 0;
                for (int i = 0; i <= ROWS; i++) {
                    change += weights[i] * (above[k][i] - below[k][i]);
                }
                assertNear(column[k], change);
            }
        }
    }

    private static void assertNear(double exact, double difference) {
        assertThat(exact).isFinite();
        assertThat(difference / (2 * STEP)).isCloseTo(exact, within(1e-5 * (1 + Math.abs(exact))));
    }

    private static double[] unit(int j) {
        double[] unit = new double[N];
        unit[j] = 1;
        return unit;
    }

    /** The rows, and then the objective. */
    private static double[] values(Functions functions, double[] x) {
        double[] rows = new double[ROWS];
        double objective = functions.evaluate(x, rows);
        return new double[] {rows[0], rows[1], rows[2], objective};
    }

    /** For each variable, the slopes of the values. */
    private static double[][] jacobian(Functions functions, double[] x) {
        double[] gradient = new double[N];
        double[] entries = new double[functions.jacobianPattern().size()];
        values(functions, x);
        functions.differentiate(gradient, entries);
        double[][] columns = new double[N][ROWS + 1];
        for (int j = 0; j < N; j++) {
            functions.jacobianPattern().multiply(entries, unit(j), columns[j]);
            columns[j][ROWS] = gradient[j];
        }
        return columns;
    }
}
