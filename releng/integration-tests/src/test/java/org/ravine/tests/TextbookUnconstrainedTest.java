package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ravine.tests.Smooth.assertNear;
import static org.ravine.tests.Smooth.model;
import static org.ravine.tests.Smooth.run;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** The methods and the examples of chapter 5. */
class TextbookUnconstrainedTest {
    private static final Problem VALLEY = model("var x := -2; var y := 5; minimize f: 5 * x^2 + 5 * y^2 + 8 * x * y;");
    private static final Problem QUARTIC = model("var x; var y; minimize f: x^4 + y^2 + 4 * x * y + 8 * x + 6 * y;");
    private static final Problem ROUND = model("var x := 1; var y := 1; minimize f: (x - 2)^2 + (y - 3)^2;");
    private static final Problem BANANA =
            model("var x := -1.2; var y := 1; minimize f: 100 * (y - x^2)^2 + (1 - x)^2;");

    static List<String> all() {
        return Smooth.UNCONSTRAINED;
    }

    @ParameterizedTest
    @MethodSource("all")
    void examples51And52(String method) {
        Problem convex = model("""
                var x; var y; var z;
                minimize f: 2 * x^2 + y^2 + 4 * z^2 - 2 * x * y + 3 * x * z - 2 * y * z + x - y + 3 * z + 5;
                """);
        run(convex, method).ends(193.0 / 44, 2.0 / 11, 7.0 / 22, -4.0 / 11).endsWith(Status.OPTIMAL, "");
    }

    @Test
    void example53() {
        run(ROUND, "coordinate-descent").passes(1, 2, 1).passes(2, 2, 3).ends(0, 2, 3);
    }

    @Test
    void example54() {
        run(VALLEY, "coordinate-descent")
                .passes(1, -4, 5)
                .passes(2, -4, 3.2)
                .passes(3, -2.56, 3.2)
                .passes(10, -0.6710886, 0.5368709)
                .ends(0, 0, 0);
        run(VALLEY, "accelerated-coordinate-descent")
                .passes(3, -2.56, 3.2)
                .passes(4, 0, 0)
                .ends(0, 0, 0);
    }

    @Test
    void example56() {
        run(QUARTIC, "steepest-descent")
                .passes(1, -1.068853, -0.801639)
                .shows(1, "alpha", 0.133607)
                .passes(2, -1.027225, -0.857143)
                .shows(2, "alpha", 0.45753)
                .passes(13, -1.00491, -0.986555)
                .shows(13, "alpha", 0.081297)
                .ends(-8, -1, -1)
                .endsWith(Status.LOCALLY_OPTIMAL, "");
        assertThat(run(QUARTIC, "steepest-descent", "eps=0.01")
                        .endsWith(Status.IMPRECISE, "eps = 0.01")
                        .steps())
                .isEqualTo(13);
    }

    @Test
    void example57() {
        Problem quadratic = model("var x; var y; minimize f: 4 * x^2 + 3 * y^2 - 4 * x * y + x;");
        Smooth.Trace trace = run(quadratic, "conjugate-gradient", "eps=0.01")
                .passes(1, -0.125, 0)
                .shows(1, "direction", -1, 0)
                .shows(1, "alpha", 0.125)
                .shows(1, "beta", 0.25)
                .shows(2, "direction", -0.25, -0.5)
                .shows(2, "alpha", 0.25)
                .ends(-0.09375, -0.1875, -0.125);
        assertThat(trace.steps()).isEqualTo(2);
    }

    @Test
    void example58() {
        run(QUARTIC, "dfp")
                .passes(1, -1.068853, -0.801639)
                .shows(1, "Q 1", 0.431019, -0.411403)
                .shows(1, "Q 2", -0.411403, 0.702588)
                .passes(2, -1.02541, -0.86143)
                .shows(2, "alpha", 0.487444)
                .passes(3, -1.003753, -0.994329)
                .shows(3, "alpha", 2.30644)
                .passes(4, -1.000032, -0.999813)
                .shows(4, "alpha", 1.246788)
                .ends(-8, -1, -1);
        assertThat(run(QUARTIC, "dfp", "eps=0.01").steps()).isEqualTo(4);
    }

    @ParameterizedTest
    @MethodSource("all")
    void aMaximumWhoseDomainShortensTheSteps(String method) {
        Problem logs = model("var x := 9; var y := 0.1; maximize f: log(x) + 2 * log(y) - x - y - (x - y + 1)^2 / 9;");
        run(logs, method).ends(2 * Math.log(2) - 3, 1, 2);
    }

    @ParameterizedTest
    @MethodSource("all")
    void boundsAndSingleRowsHold(String method) {
        Problem bounded = model("""
                var x >= 0, := 2; var y >= 0, <= 9; var z;
                minimize f: (x + 1)^2 + (y - x - 2)^2 + (z - 5)^2 + exp(y - 2) - y;
                s.t. cap: 2 * z <= 6;
                """);
        Smooth.Trace trace = run(bounded, method).ends(4, 0, 2, 3).prices(-2);
        assertThat(trace.points).allMatch(x -> x.get(0) >= 0 && x.get(1) >= 0 && x.get(2) <= 3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "deformable-simplex",
                "accelerated-coordinate-descent",
                "conjugate-directions",
                "conjugate-gradient",
                "newton",
                "damped-newton",
                "dfp"
            })
    void rosenbrocksValley(String method) {
        run(BANANA, method).ends(0, 1, 1);
    }

    @ParameterizedTest
    @MethodSource("all")
    void aStepDoesNotRestOnABoundBeyondTheMinimum(String method) {
        run(model("var x >= 0, <= 4, := 1; maximize f: sqrt(x) - x;"), method).ends(0.25, 0.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"steepest-descent", "feasible-directions-linear", "gradient-projection"})
    void largeTermsThatCancelInTheValue(String method) {
        Problem far = model("var x; var y; minimize f: x^2 - 2000 * x + 100 * y^2 + 4e5 * y + 4.01e8 + exp(x / 1000);");
        run(far, method).ends(Math.E - Math.E * Math.E / 4e6, 1000 - Math.E / 2000, -2000);
    }

    /** The function (x - m)'(B'B + I)(x - m) / 2, up to its constant. */
    private static Problem quadratic(Random random, double[] least) {
        int n = least.length;
        double[][] b = new double[n][];
        Arrays.setAll(b, i -> random.doubles(n, -1, 1).toArray());
        SparseMatrix.Builder lower = SparseMatrix.builder();
        double[] cost = new double[n];
        for (int k = 0; k < n * n; k++) {
            int i = k / n;
            int j = k % n;
            double entry = (i == j ? 1 : 0)
                    + Stream.of(b).mapToDouble(row -> row[i] * row[j]).sum();
            lower.add(i, j, i >= j ? entry : 0);
            cost[i] -= entry * least[j];
        }
        return Problem.builder(SparseMatrix.builder().build(0, n))
                .objective(Sense.MINIMIZE, Values.of(cost))
                .hessian(lower.build(n, n))
                .columnBounds(Values.filled(n, Double.NEGATIVE_INFINITY), Values.filled(n, Double.POSITIVE_INFINITY))
                .build();
    }

    @ParameterizedTest
    @MethodSource("all")
    void randomConvexQuadratics(String method) {
        Random random = new Random(5);
        for (int k = 0; k < 6; k++) {
            int n = 1 + k % 6;
            double[] least = random.doubles(n, -3, 3).toArray();
            Smooth.Trace trace = run(quadratic(random, least), method);
            // Comparing values finds half of the digits of x, which may be just short of the check for a QP.
            assertThat(trace.result.status())
                    .isIn(Status.OPTIMAL, method.endsWith("simplex") ? Status.IMPRECISE : Status.OPTIMAL);
            int steps = switch (method) {
                case "newton", "damped-newton" -> 1;
                case "conjugate-directions", "conjugate-gradient", "dfp" -> n;
                default -> trace.steps();
            };
            assertNear(trace.points.get(Math.min(steps, trace.steps())), 1e-5, least);
        }
    }

    @Test
    void theRegularSimplexStaysRegular() {
        Smooth.Trace trace = run(VALLEY, "regular-simplex", "edge=2", "eps=0.001");
        for (int k = 1; k <= trace.steps(); k++) {
            double[] edges = new double[3];
            for (int i = 0; i < 3; i++) {
                Values a = trace.line(k, "vertex " + (i + 1));
                Values b = trace.line(k, "vertex " + ((i + 1) % 3 + 1));
                edges[i] = Math.hypot(a.get(0) - b.get(0), a.get(1) - b.get(1));
            }
            double edge = Math.pow(2, Math.rint(Math.log(edges[0]) / Math.log(2)));
            assertNear(Values.of(edges), 1e-9, edge, edge, edge);
        }
    }

    @Test
    void theDeformableSimplexTakesTheBestOfFourTrials() {
        // The worst vertex is (1, 1), and the centroid of the others (1.5, 1.5).
        run(ROUND, "deformable-simplex").shows(1, "vertex 1", 2.5, 2.5);
        run(ROUND, "deformable-simplex", "expansion=9", "reflection=1.5").shows(1, "vertex 1", 2.25, 2.25);
        run(VALLEY, "deformable-simplex", "shape=regular", "restart=7", "contraction=0.4")
                .ends(0, 0, 0);
    }

    @Test
    void aRestartAfterEveryStepIsSteepestDescent() {
        List<Values> steepest = run(VALLEY, "steepest-descent").points;
        assertThat(run(VALLEY, "conjugate-gradient", "restart=1").points).isEqualTo(steepest);
        assertThat(run(VALLEY, "dfp", "restart=1").points).isEqualTo(steepest);
    }

    @Test
    void randomSearchFollowsItsSeed() {
        List<Values> first =
                run(VALLEY, "random-search", "seed=2", "step-rule=halving").ends(0, 0, 0).points;
        assertThat(run(VALLEY, "random-search", "seed=2", "step-rule=halving").points)
                .isEqualTo(first);
        assertThat(run(VALLEY, "random-search", "seed=3", "step-rule=halving").points)
                .isNotEqualTo(first);
    }

    @Test
    void newtonTakesFullStepsAndNeedsADefiniteHessian() {
        Problem flat = model("var x := 3; minimize f: sqrt(1 + x^2);");
        run(flat, "newton", "iterations=1").passes(1, -27).endsWith(Status.LIMIT, "1 iteration");
        run(flat, "damped-newton").passes(1, 0).ends(1, 0);
        run(QUARTIC, "newton").endsWith(Status.IMPRECISE, "positive definite");
        Smooth.Trace damped = run(QUARTIC, "damped-newton").endsWith(Status.LOCALLY_OPTIMAL, "");
        assertThat(damped.warnings).singleElement().asString().contains("is shifted");
    }

    @Test
    void methodsWithoutDerivativesStartOnAKink() {
        Problem kinked = model("var x; var y; minimize f: sqrt(x^2 + y^2) + (x - 3)^2 + y^2;");
        assertThatThrownBy(() -> run(kinked, "dfp")).hasMessageContaining("has no derivative at the start");
        Smooth.UNCONSTRAINED.subList(0, 6).forEach(method -> run(kinked, method).ends(2.75, 2.5, 0));
    }

    @ParameterizedTest
    @MethodSource("all")
    void neitherASaddleNorAnEndlessFallIsAnOptimum(String method) {
        for (String objective : List.of("x^2 - y^2", "x^2 - log(1 + exp(y))")) {
            Problem problem = model("var x := 1; var y; minimize f: " + objective + ";");
            assertThat(run(problem, method, "iterations=300").result.status())
                    .as(objective)
                    .isIn(Status.IMPRECISE, Status.LIMIT);
        }
    }

    @Test
    void whatIsOutsideTheClassIsSaid() {
        assertThatThrownBy(() -> run(model("var x; var y; minimize f: x^2; s.t. link: x + y >= 1;"), "dfp"))
                .hasMessageContaining("no constraints but bounds, and 'link' is one; nonlinear:penalty with inner=dfp");
        assertThatThrownBy(() -> run(model("var x >= 0; minimize f: x;"), "newton"))
                .hasMessageContaining("is linear");
        assertThatThrownBy(() -> run(model("var x; minimize f: x - log(x);"), "random-search"))
                .hasMessageContaining("the objective 'f' is undefined at the start (x = 0)");
        assertThatThrownBy(() -> run(model("var x >= 0; maximize f: x / (x + 1);"), "dfp"))
                .hasMessageContaining("denominator, and 'x' lacks one");
        assertThatThrownBy(() -> run(model("var x{1..2001}; minimize f: sum{j in 1..2001} x[j]^2;"), "dfp"))
                .hasMessageContaining("at most 2000 variables");
    }
}
