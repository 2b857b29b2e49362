package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ravine.tests.Smooth.model;

import java.time.Duration;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Result;
import org.ravine.api.Status;

class PrimalDualTest {
    private static final String TWO_WELLS = "var x >= -3, <= 3, := 2; minimize f: (x^2 - 1)^2 + x / 2;";

    private static Result solve(String text, String... words) {
        return Solving.OPTIMIZER.solve(
                model(text), Solving.options(words).withTimeLimit(Duration.ofSeconds(60)), Monitor.NONE);
    }

    private static void assertReaches(Result result, double value) {
        assertThat(result.status()).as(result.message()).isIn(Status.OPTIMAL, Status.LOCALLY_OPTIMAL);
        assertThat(result.solver()).isEqualTo("nonlinear:primal-dual");
        assertThat(result.objective().orElseThrow()).isCloseTo(value, within(1e-7 * (1 + Math.abs(value))));
    }

    /** Each model needs one safeguard, which its first word names. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            inertia    | -1 | var x := 0.1; minimize f: cos(x);
            domain     | 1  | var x := 10; minimize f: x - log(x);
            bound      | 1  | var x >= 0; minimize f: x - log(x);
            row-bound  | 0  | var x := -5; minimize f: sqrt(x); s.t. c: x >= 0;
            no-slope   | -1 | var x; var y; minimize f: sqrt(x^2 + y^2) + (x - 1.5)^2 + y^2 - 2.25;
            saddle     | -1 | var x := 0; var y := 0; minimize f: x * y; s.t. c: x^2 + y^2 <= 2;
            flat       | -1 | var x := 0; var y; var z; minimize f: x * y * z; s.t. c: x^2 + y^2 + z^2 <= 3;
            inflection | -1 | var x >= -1, <= 2, := 1; minimize f: x^3;
            flat-row   | 3  | var x := 0; var y; var z; minimize f: x^2 + y^2 + z^2; s.t. c: x * y * z = 1;
            maratos    | -1 | var x := 0.8; var y := 0.6; minimize f: 2 * (x^2 + y^2 - 1) - x; s.t. c: x^2 + y^2 = 1;
            dependent  | -2 | var x := 2; var y; minimize f: x + y; s.t. c{k in 1..3}: k * (x^2 + y^2) = 2 * k;
            pinched    | -1 | var x := 2; minimize f: x; s.t. c: x^3 <= -1; s.t. d: x^3 >= -1;
            excess     | 0  | var x := 3; s.t. a: x^2 = 4; s.t. b: x^3 = 8; s.t. c: exp(x) = exp(2);
            fixed      | 4  | var x >= 2, <= 2; minimize f: x^x; s.t. c: x^3 <= 9;
            far        | 0  | var x; minimize f: (x / 1e9 - 1)^4 + (x / 1e9 - 1)^2;
            steep      | 2  | var x := 60; minimize f: exp(x) + exp(-x);
            quartic    | 0  | var x := 5; minimize f: (x - 1)^4;
            sixth      | 0  | var x := 1; var y := 1; minimize f: x^2 + y^6;
            ridge      | 0  | var x := 100; var y := 0; minimize f: (x / 100)^2 + (y^2 - 1)^2;
            tied       | 1  | var x; var y; var w; minimize f: cosh(x / 1e8 - 1) + y^2; s.t. c: x = w;
            shifted    | 1.5 | var x; var y; minimize f: (x - 1.7e9)^2 + (x - 1.7e9 - 1)^2 + cosh(y);
            budget     | 2e6 | var x >= 0; var y >= 0; maximize f: sqrt(x) + sqrt(y); s.t. c: x + y <= 2e12;
            row-fixed  | 1  | var x >= 0; var y; minimize f: sqrt(x) + cosh(y); s.t. c: x = 0;
            stale      | -1 | var x := 70; var y; maximize f: x - 1 - y^2; s.t. c: exp(x) + y^2 <= 1;
            huge-start | 1  | var x := 6e23; minimize f: cosh(x / 6e23 - 1);
            tiny       | 1  | var x >= 0 := 0; maximize f: 1e5 * x; s.t. c: exp(1e5 * x) <= exp(1);
            concave    | -4 | var x >= -2, <= 2; var y; minimize f: y^2 - x^2;
            """)
    void reachesTheMinimum(String safeguard, double value, String text) {
        assertReaches(solve(text), value);
    }

    /** Wächter and Biegler's example, on which steps that meet the linearized equalities cannot get past x = -1. */
    @Test
    void leavesAPointOfLeastViolation() {
        assertReaches(solve("""
                var x := -2; var y >= 0, := 1; var z >= 0, := 1; minimize f: x;
                s.t. a: x^2 - y = 1; s.t. b: x - z = 0.5;
                """), 1);
    }

    /** In each pair the smaller wish, 1, goes unmet. */
    @Test
    void solvesComplementarityWhichHasNoInterior() {
        assertReaches(solve("""
                var x{1..20} >= 0; var y{1..20} >= 0;
                minimize f: sum{i in 1..20} ((x[i] - 1 - i / 10)^2 + (y[i] - 1)^2);
                s.t. c{i in 1..20}: x[i] * y[i] = 0;
                """), 20);
    }

    /** A row that is far from its limit, and flat at the start, bends by a million over the first step. */
    @Test
    void isNotHeldBackByAnIdleRow() {
        Result result = solve("""
                var x := 0; var y := 0; minimize f: y; s.t. far: x^2 <= 4e6; s.t. c: x + sin(y) / 2 = 1000;
                s.t. low: y >= 0;
                """);
        assertReaches(result, 0);
        assertThat(result.iterations()).isLessThan(25);
    }

    /** Five points in a unit square are at best at its corners and its centre. */
    @Test
    void breaksTheSymmetryOfAModelWithNoStart() {
        assertReaches(solve("""
                var x{1..5} >= 0, <= 1; var y{1..5} >= 0, <= 1; var d; maximize f: d;
                s.t. apart{i in 1..5, j in i + 1..5}: (x[i] - x[j])^2 + (y[i] - y[j])^2 >= d;
                """, "starts=5"), 0.5);
    }

    /** The chain of length 2 sinh 1 between (-1, cosh 1) and (1, cosh 1) hangs as y = cosh x. */
    @Test
    void hangsALongChain() {
        Result result = solve("""
                param n := 400; param link := 2 * sinh(1) / n;
                var x{k in 0..n} := 2 * k / n - 1; var y{k in 0..n} := 1 + (2 * k / n - 1)^2 / 2;
                minimize energy: sum{k in 0..n} y[k];
                s.t. length{k in 1..n}: (x[k] - x[k - 1])^2 + (y[k] - y[k - 1])^2 <= link^2;
                s.t. ends{k in {0, n}}: y[k] = cosh(1); s.t. left: x[0] = -1; s.t. right: x[n] = 1;
                """);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.plan().orElseThrow().get(401 + 200)).isCloseTo(1, within(1e-4));
    }

    /** No variable has a pivot of its own at the start, and all of them share one row. */
    @Test
    void keepsManyFlatVariablesFromMakingADenseMatrix() {
        assertReaches(solve("""
                param n := 20000; var x{1..n} := 0; minimize f: sum{i in 1..n} x[i]^4 / n;
                s.t. c: sum{i in 1..n} x[i] = 2 * n;
                """), 16);
    }

    @Test
    void doesNotChaseTheRoundingOfALargeRow() {
        Result result = solve("""
                var x{1..300} >= 0, := 1e8; minimize f: sum{i in 1..300} x[i] * (log(x[i]) + i mod 7);
                s.t. c: sum{i in 1..300} x[i] = 3e13;
                """);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.iterations()).isLessThan(30);
    }

    /** Each second difference is held down by a multiplier near n², which makes the least widening costly. */
    @Test
    void meetsInequalitiesExactlyWhereMultipliersAreLarge() {
        assertReaches(solve("""
                param n := 1000; var x{0..n}; maximize f: x[n] - exp(x[0]);
                s.t. first: x[0] = 0; s.t. second: x[1] = 1 / n^2;
                s.t. bend{k in 1..n - 1}: x[k + 1] - 2 * x[k] + x[k - 1] <= 2 / n^2;
                """), 0);
    }

    /** The first steps lead to a large b, where every exp(-b t) is 0. */
    @Test
    void findsItsWayOffAPlateau() {
        assertReaches(solve("""
                var a; var b;
                minimize f: sum{t in 100..800 by 100} (240 * (1 - exp(-t / 1800)) - a * (1 - exp(-b * t)))^2;
                """), 0);
    }

    @Test
    void takesANonconvexQuadraticAtOnce() {
        Result result = solve("var x >= -1, <= 2; var y >= -3, <= 2; minimize f: x * y - x^2; s.t. c: x + y <= 3;");
        assertReaches(result, -10);
        assertThat(result.iterations()).isLessThan(30);
    }

    /** The budget goes to each good by its weight, and a unit more of it is worth the weights' sum over the budget. */
    @Property(tries = 25, seed = "3")
    void findsThePlanAndThePriceInAnyUnits(@ForAll long seed) {
        Random random = new Random(seed);
        double utility = Math.pow(10, random.nextInt(13) - 6);
        double price = Math.pow(10, random.nextInt(9) - 4);
        double budget = price * Math.pow(10, random.nextInt(7) - 2);
        Result result = solve("var x{1..4} >= 0; maximize u: " + utility + " * sum{j in 1..4} j * log(x[j]);"
                + "s.t. cost: sum{j in 1..4} " + price + " * x[j] <= " + budget + ";");
        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.plan().orElseThrow().get(2)).isCloseTo(0.3 * budget / price, withinPercentage(1e-3));
        assertThat(result.duals().orElseThrow().get(0)).isCloseTo(10 * utility / budget, withinPercentage(1e-3));
    }

    @Test
    void givesRowsOnOneVariableTheirDualsAndIdleLimitsNone() {
        Result result = solve("""
                var x; var y >= 1; var z; maximize f: -exp(x) - y^3 - (z - 1)^4 - z^2;
                s.t. low: -2 * x <= -2; s.t. high: x <= 5; s.t. idle: x^2 + y^2 <= 100; s.t. pin: 4 * z = 8;
                """);
        assertThat(result.plan().orElseThrow().toArray()).containsExactly(1, 1, 2);
        assertThat(result.duals().orElseThrow().toArray())
                .containsExactly(new double[] {Math.E / 2, 0, 0, -2}, within(1e-12));
        assertThat(result.reducedCosts().orElseThrow().toArray())
                .containsExactly(new double[] {0, -3, 0}, within(1e-12));
    }

    @Test
    void multistartFindsTheDeeperWellAndRepeatsItself() {
        Result result = solve(TWO_WELLS, "starts=12", "seed=7");
        assertThat(result.status()).isEqualTo(Status.LOCALLY_OPTIMAL);
        assertThat(result.plan().orElseThrow().get(0)).isNegative();
        assertThat(solve(TWO_WELLS).plan().orElseThrow().get(0)).isPositive();
        assertThat(result.message()).startsWith("of 12 starts, 12 reached an optimum");
        Result again = solve(TWO_WELLS, "starts=12", "seed=7");
        assertThat(again.plan()).isEqualTo(result.plan());
        assertThat(again.iterations()).isEqualTo(result.iterations());
        assertThat(solve(TWO_WELLS, "starts=12", "seed=8").iterations()).isNotEqualTo(result.iterations());
    }

    @Test
    void anUndefinedStartIsAnErrorThatNamesTheConstraint() {
        assertThatThrownBy(() -> solve("var x := -1;\nminimize f: x;\ns.t. growth{1..2}: log(x) >= 1;"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("model.mod:3:")
                .hasMessageContaining("the constraint 'growth[1]' is undefined at the start (x = -1)");
        assertThatThrownBy(() -> solve("var x; minimize f: x - log(x);"))
                .hasMessageContaining("the objective 'f' is undefined at the start (x = 0)");
    }

    /** The nearest that the disc comes to the line is at (1, 1) / √2. */
    @Test
    void reportsTheLeastViolationAndNoVerdict() {
        Result result = solve("var x; var y; minimize f: x; s.t. disc: x^2 + y^2 <= 1; s.t. line: x + y >= 3;");
        assertThat(result.status()).isEqualTo(Status.IMPRECISE);
        assertThat(result.feasible()).isFalse();
        assertThat(result.repair()).isEmpty();
        assertThat(result.message()).contains("least violation found is 1.58579", "'line'");
        assertThat(result.activities().orElseThrow().get(1)).isCloseTo(Math.sqrt(2), within(1e-6));
    }

    @Test
    void linearConstraintsThatContradictEachOtherGetTheirConflictAndRepair() {
        String text = """
                param radius := %s; var x >= 0; var y >= 0; minimize f: exp(x) + y^2;
                s.t. disc: x^2 + y^2 <= radius^2; s.t. need: x + y >= 3; s.t. have: x + 2 * y <= 2;
                """;
        Result result = solve(text.formatted(10), "conflicts=1");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.conflicts().get(0).members())
                .extracting(member -> member.limit().name(model(text.formatted(10))))
                .containsExactlyInAnyOrder("need", "have", "y");
        assertThat(result.repair().orElseThrow().size().norm()).isCloseTo(Math.sqrt(0.5), within(1e-7));
        assertThat(result.objective().orElseThrow()).isCloseTo(Math.exp(2.5), within(1e-5));
        assertThat(result.duals().orElseThrow().toArray())
                .containsExactly(new double[] {0, 2 * Math.exp(2.5), -Math.exp(2.5)}, within(1e-5));

        Result tight = solve(text.formatted(1));
        assertThat(tight.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(tight.repair()).isEmpty();
        assertThat(tight.message()).contains("no repair to show");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var x >= 1; minimize f: -log(x);                         | may be unbounded
            var x; minimize f: -x^2;                                 | may be unbounded
            var x >= 2, := 3; minimize f: sin(4 * atan(1) / x)^2;    | not attained
            var x := 1; minimize f: exp(-x);                         | not attained
            var x; minimize f: log(1 + exp(-x)) + log(1 + exp(-2 * x)); | not attained
            var x := 5; minimize f: abs(x - 1);                      | not be smooth
            """)
    void saysWhyThereIsNoVerdict(String text, String reason) {
        Result result = solve(text);
        assertThat(result.status()).isEqualTo(Status.IMPRECISE);
        assertThat(result.feasible()).isTrue();
        assertThat(result.message()).contains(reason);
    }

    @Test
    void keepsTheBestFeasiblePlanAtALimit() {
        Result result = solve("var x := -1.2; var y := 1; minimize f: 100 * (y - x^2)^2 + (1 - x)^2;", "iterations=5");
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.iterations()).isEqualTo(5);
        assertThat(result.feasible()).isTrue();
        assertThat(result.objective().orElseThrow()).isLessThan(4.2);
    }

    @Test
    void reportsTheLeastViolationAtALimitToo() {
        Result result = solve("var x := 9; s.t. c: exp(x) = 2;", "iterations=2");
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.message()).contains("iteration limit", "least violation found");
    }

    @Test
    void refusesRanges() {
        assertThatThrownBy(() -> solve(TWO_WELLS, "ranges=true")).hasMessageContaining("nonlinear expressions");
    }
}
