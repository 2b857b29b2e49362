package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ravine.tests.Smooth.assertNear;
import static org.ravine.tests.Smooth.model;
import static org.ravine.tests.Smooth.run;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;
import org.ravine.api.Options;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** The methods and the examples of chapter 7. */
class TextbookConstrainedTest {
    private static final Problem EXAMPLE_1 = model("""
            var x >= 0, := 0.5; var y >= 0, := 17 / 12;
            minimize f: (x - 4)^2 + (y - 2)^2;
            s.t. a: x + y <= 3; s.t. b: x + 2 * y <= 4;
            """);
    private static final Problem EXAMPLE_2 =
            model("var x := 0; var y := 1; minimize f: -x - y; s.t. disc: x^2 + y^2 <= 25;");
    private static final Problem EXAMPLE_9 = model("""
            var x >= 0, := 0; var y >= 0, := 0;
            minimize f: (x - 0.75)^2 / 2 + (y - 0.75)^2 / 2;
            s.t. a: x + y <= 1;
            """);
    private static final Problem EXAMPLE_10 = model("""
            var x; var y;
            minimize f: x^2 + (y - 4)^2;
            s.t. a: -x + y - 2 <= 0; s.t. b: x^2 - 2 * y <= 0;
            """);
    private static final Problem EXAMPLE_12 = model("""
            var x := 2; var y := 0;
            minimize f: x^2 + 2 * y^2;
            s.t. a: -x + y <= 0; s.t. b: x + y >= 1;
            """);
    private static final Problem CIRCLE = model("""
            var x := 3; var y;
            minimize f: (x - 2)^2 + (y - 2)^2;
            s.t. rim: x^2 + y^2 = 2; s.t. curve: exp(x) <= 9;
            """);

    static List<String> all() {
        return Smooth.CONSTRAINED;
    }

    static List<String> curved() {
        return all().subList(1, all().size());
    }

    static List<String> inner() {
        return Smooth.UNCONSTRAINED;
    }

    @Test
    void example71() {
        Smooth.Trace trace = run(EXAMPLE_1, "feasible-directions-linear", "eps=0.01")
                .passes(1, 1, 1.5)
                .shows(1, "direction", 7, 7.0 / 6)
                .shows(1, "alpha", 1.0 / 14)
                .passes(2, 2, 1)
                .shows(2, "direction", 2.0 / 3, -1.0 / 3)
                .shows(2, "alpha", 1.5)
                .shows(3, "direction", 0.5, -0.5)
                .shows(3, "alpha", 1)
                .ends(4.5, 2.5, 0.5)
                .prices(-3, 0);
        assertThat(trace.steps()).isEqualTo(3);
    }

    @Test
    void example72() {
        run(EXAMPLE_2, "feasible-directions-nonlinear")
                .passes(1, 3, 4)
                .shows(1, "alpha", 3)
                .passes(2, 3.1384615, 3.8923077)
                .shows(2, "direction", 0.5625, -0.4375)
                .shows(2, "sigma", 0.125)
                .passes(3, 3.2402459, 3.8079924)
                .shows(3, "alpha", 0.1860996)
                .shows(3, "sigma", 0.0938697)
                .shows(4, "sigma", 0.070543)
                .ends(-Math.sqrt(50), Math.sqrt(12.5), Math.sqrt(12.5));
        assertThat(run(EXAMPLE_2, "feasible-directions-nonlinear", "eps=0.1").steps())
                .isEqualTo(2);
        assertThat(run(EXAMPLE_2, "feasible-directions-nonlinear", "eps=0.08").steps())
                .isEqualTo(3);
    }

    @Test
    void example78() {
        Problem disc = model("var x := 0; var y := 0.5; minimize f: -x + y^2; s.t. disc: x^2 + y^2 <= 1;");
        Smooth.Trace trace = run(disc, "gradient-projection", "alpha=0.75", "eps=0.01")
                .passes(1, 0.75, -0.25)
                .passes(2, 0.9965458, 0.0830455)
                .passes(3, 0.9997175, -0.0237675)
                .passes(4, 0.9999769, 0.0067917)
                .passes(5, 0.9999981, -0.0019405)
                .endsWith(Status.IMPRECISE, "eps = 0.01");
        assertThat(trace.steps()).isEqualTo(5);
        run(disc, "gradient-projection", "alpha=0.75").ends(-1, 1, 0).prices(-0.5);
    }

    @Test
    void example79() {
        Smooth.Trace trace = run(EXAMPLE_9, "conditional-gradient", "iterations=2")
                .shows(1, "alpha", 0.75)
                .shows(2, "alpha", 0.48);
        // The first linear program has a tie, so the path may be mirrored.
        if (trace.points.get(1).get(0) == 0) {
            trace.passes(1, 0, 0.75).passes(2, 0.48, 0.39);
        } else {
            trace.passes(1, 0.75, 0).passes(2, 0.39, 0.48);
        }
        // From inside, the steps zigzag towards the edge for ever. From a vertex, they follow it.
        assertNear(
                run(EXAMPLE_9, "conditional-gradient", "eps=1e-7").result.plan().orElseThrow(), 1e-3, 0.5, 0.5);
        run(EXAMPLE_9, "conditional-gradient", "step-rule=halving")
                .shows(1, "alpha", 1)
                .shows(2, "alpha", 0.5)
                .ends(0.0625, 0.5, 0.5);
    }

    @Test
    void example710() {
        Smooth.Trace trace = run(EXAMPLE_10, "penalty", "growth=1", "eps=0.005")
                .passes(1, 2.0 / 3, 10.0 / 3)
                .passes(5, 10.0 / 11, 34.0 / 11)
                .passes(10, 20.0 / 21, 64.0 / 21)
                .passes(100, 200.0 / 201, 604.0 / 201);
        // x(k) is √2 / (2k + 1) from the optimum, so x(140) is the first within 0.005 of x(70).
        assertThat(trace.steps()).isEqualTo(140);
        run(EXAMPLE_10, "penalty").passes(2, 20.0 / 21, 64.0 / 21).ends(2, 1, 3).prices(-2, 0);
    }

    @Test
    void example710AsPrinted() {
        String text = "var x := %d; var y; minimize f: x^2 + (y - 4)^2; s.t. a: -x + y <= 2; s.t. b: 2 * y <= x^2;";
        run(model(text.formatted(1)), "penalty").ends(7, Math.sqrt(6), 3);
        run(model(text.formatted(-2)), "penalty", "weight=10").ends(12, 1 - Math.sqrt(5), 3 - Math.sqrt(5));
    }

    @Test
    void example711() {
        Problem line = model("var x := 5; minimize f: x; s.t. a: 2 - x <= 0;");
        run(line, "barrier", "barrier=inverse", "growth=1", "iterations=100")
                .passes(1, 3)
                .passes(9, 7.0 / 3)
                .passes(100, 2.1);
        run(line, "barrier", "barrier=inverse").ends(2, 2).prices(-1);
        // The minimum of x + 4 / (x - 2)² is at 4.
        run(line, "barrier", "barrier=inverse", "barrier.power=2", "weight=4")
                .passes(1, 4)
                .ends(2, 2);
    }

    @Test
    void example712() {
        Smooth.Trace trace =
                run(EXAMPLE_12, "barrier", "growth=1", "iterations=1000").passes(500, 0.6696403, 0.3318597);
        assertNear(trace.points.get(1000), 1e-5, 0.66816, 0.33259);
        assertThat(trace.points).allMatch(x -> x.get(0) > x.get(1) && x.get(0) + x.get(1) > 1);
        run(EXAMPLE_12, "barrier").ends(2.0 / 3, 2.0 / 3, 1.0 / 3).prices(0, 4.0 / 3);
    }

    @ParameterizedTest
    @MethodSource("all")
    void aMaximumOnAnEqualityFromAnInfeasibleStart(String method) {
        Problem shares = model("""
                var x >= 0.1, := 9; var y >= 0.1, := 9; var z >= 0.1, := 1;
                maximize f: log(x) + 2 * log(y) + 3 * log(z);
                s.t. budget: x + y + z = 12;
                """);
        Smooth.Trace trace =
                run(shares, method).ends(Math.log(2 * 16 * 216), 2, 4, 6).prices(0.5);
        assertThat(trace.warnings)
                .hasSize(method.equals("penalty") ? 0 : 1)
                .allMatch(text -> text.contains("the start"));
    }

    @ParameterizedTest
    @MethodSource("curved")
    void anEllipseFromOutside(String method) {
        Problem ellipse = model("""
                var x := 5; var y := -4;
                maximize f: 3 * x + 5 * y - x^2 / 2 - y^2 / 2;
                s.t. rim: x^2 + 4 * y^2 <= 8;
                """);
        // With the multiplier m, the optimum is x = 3 / (1 + 2m) and y = 5 / (1 + 8m), and lies on the rim.
        Smooth.Trace trace = run(ellipse, method);
        double m = trace.result.duals().orElseThrow().get(0);
        double x = 3 / (1 + 2 * m);
        double y = 5 / (1 + 8 * m);
        assertNear(Values.of(x * x + 4 * y * y), 1e-4, 8);
        trace.ends(3 * x + 5 * y - x * x / 2 - y * y / 2, x, y);
    }

    @ParameterizedTest
    @MethodSource("curved")
    void aBallCutByAPlane(String method) {
        Problem cap = model("""
                var x; var y;
                minimize f: (x - 6)^2 + (y - 9)^2;
                s.t. ball: (x - 1)^2 + y^2 <= 25; s.t. lid: y <= 3;
                """);
        run(cap, method).ends(37, 5, 3).prices(-0.25, -10.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"feasible-directions-linear", "gradient-projection", "penalty", "barrier"})
    void randomQuadraticProgramsAgreeWithWolfe(String method) {
        Random random = new Random(7);
        for (int k = 0; k < 10; k++) {
            int n = 2 + k % 4;
            double[][] rows = new double[n + 1][];
            Arrays.setAll(rows, i -> random.doubles(n, -1, 2).toArray());
            SparseMatrix.Builder diagonal = SparseMatrix.builder();
            IntStream.range(0, n).forEach(j -> diagonal.add(j, j, 1 + 3 * random.nextDouble()));
            Problem problem = Problem.builder(SparseMatrix.ofRows(rows))
                    .objective(
                            Sense.MINIMIZE, Values.of(random.doubles(n, -9, 2).toArray()))
                    .hessian(diagonal.build(n, n))
                    .rowBounds(
                            Values.filled(n + 1, -2),
                            Values.of(random.doubles(n + 1, 1, 3).toArray()))
                    .build();
            Result exact = Solving.solve(problem, "simplex:wolfe");
            run(problem, method)
                    .ends(
                            exact.objective().orElseThrow(),
                            exact.plan().orElseThrow().toArray())
                    .prices(exact.duals().orElseThrow().toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "h1", "h2", "h3"})
    void everyPenaltyTakesNonlinearEqualities(String id) {
        Solving.OPTIMIZER.check(Smooth.options("penalty", "penalty=" + id));
        Smooth.Trace trace =
                run(CIRCLE, "penalty", "penalty=" + id).ends(2, 1, 1).prices(-1, 0);
        assertThat(trace.points.get(1).equals(run(CIRCLE, "penalty").points.get(1)))
                .isEqualTo(id.isEmpty());
        run(EXAMPLE_10, "penalty", "penalty=" + id).ends(2, 1, 3).prices(-2, 0);
    }

    @Test
    void aThirdPartysPenaltyWorksToo() {
        PenaltyFunction exponential = new PenaltyFunction() {
            @Override
            public double value(double t, double lambda) {
                return 2 * Math.expm1(lambda * t) / lambda;
            }

            @Override
            public double slope(double t, double lambda) {
                return 2 * Math.exp(lambda * t);
            }

            @Override
            public double curvature(double t, double lambda) {
                return lambda * slope(t, lambda);
            }
        };
        new Smooth.Trace(CIRCLE, Smooth.options("penalty").withPenalty(exponential))
                .ends(2, 1, 1)
                .prices(-1, 0);
    }

    @ParameterizedTest
    @MethodSource("inner")
    void anyInnerMethodFindsTheSameStages(String method) {
        run(EXAMPLE_10, "penalty", "inner=" + method, "iterations=2").passes(2, 20.0 / 21, 64.0 / 21);
        Values stage = run(EXAMPLE_12, "barrier", "iterations=2").points.get(2);
        run(EXAMPLE_12, "barrier", "inner=" + method, "iterations=2").passes(2, stage.toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"penalty", "barrier"})
    void theStagesCopeWithSmallUnitsAndWithAPauseFarFromTheEnd(String method) {
        run(model("var x >= -2, <= 2; minimize f: 1e-9 * (exp(x) - 2 * x);"), method)
                .ends(0, Math.log(2));
        // The first three penalties leave x on its bound.
        run(model("var x >= 0, <= 2, := 0.5; maximize f: 900 * x; s.t. a: x^2 <= 1.1;"), method, "weight=0.1")
                .ends(900 * Math.sqrt(1.1), Math.sqrt(1.1));
    }

    @Test
    void aPenaltyThatIsTooWeakAtFirstIsRaised() {
        Problem hill = model("var x := 0.5; maximize f: 50 * x^2; s.t. a: -1 <= x <= 2;");
        run(hill, "penalty").ends(200, 2).prices(200);
    }

    @ParameterizedTest
    @MethodSource("curved")
    void onlyACertificateMakesAModelInfeasible(String method) {
        String head = "var x; var y; minimize f: x^4 + y^2; s.t. far: x + y >= 3; ";
        Options options = Smooth.options(method).with("repair", "false");
        assertThat(new Smooth.Trace(model(head + "s.t. near: x + y <= 1;"), options).result.farkas())
                .isPresent();
        assertThat(new Smooth.Trace(model(head + "s.t. near: x^2 + y^2 <= 1;"), options).result.status())
                .isEqualTo(Status.IMPRECISE);
    }

    @Test
    void whatIsOutsideTheClassIsSaid() {
        assertThatThrownBy(() -> run(EXAMPLE_2, "feasible-directions-linear"))
                .hasMessageContaining("it needs linear constraints, and 'disc' is nonlinear");
        for (String method :
                List.of("feasible-directions-nonlinear", "gradient-projection", "conditional-gradient", "barrier")) {
            assertThatThrownBy(() -> run(CIRCLE, method)).hasMessageContaining("'rim' is a nonlinear equality");
        }
        assertThatThrownBy(() -> run(model("var x >= 0; minimize f: x^2;"), "conditional-gradient"))
                .hasMessageContaining("it needs a bounded set, and 'x' has no upper bound");
        for (String method : List.of("gradient-projection", "penalty")) {
            assertThatThrownBy(() -> run(model("var x; minimize f: x; s.t. root: log(x) >= 1;"), method))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("the constraint 'root' is undefined at the start");
        }
    }
}
