package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.maximize;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Models.over;
import static org.ravine.tests.Solving.assertOptimal;
import static org.ravine.tests.Solving.printed;
import static org.ravine.tests.Solving.solve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.Basis;
import org.ravine.api.Conflict;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Sweep;
import org.ravine.api.Values;
import org.ravine.engine.ClassPathEngine;
import org.ravine.engine.Engine;
import org.ravine.engine.verify.Ratios;
import org.ravine.engine.verify.Verifier;
import org.ravine.report.History;
import org.ravine.report.HtmlReport;
import org.ravine.report.Outcome;

/** What the engine makes of a fractional objective. */
class FractionalTest {
    /** (3x + 5y) / (x + y + 1) on the bakery's constraints: 4, at (0, 4). */
    private static final Problem MARGIN = over(Models.bakery(), 1, 1, 1);

    /** (2x + y) / (x + y + 1) with y at most 5 tends to 2 as x grows. */
    private static final Problem ASYMPTOTIC = over(maximize(of(2, 1), of(-INF, 0, 1, 5)), 1, 1, 1);

    /** (3x + y) / (y + 1) with y at most 5 grows with x. */
    private static final Problem ENDLESS = over(maximize(of(3, 1), of(-INF, 0, 1, 5)), 0, 1, 1);

    /** 1 / (x - 1) with x from 0 to 3. */
    private static final Problem POLE =
            over(minimize(of(0), of(0, 1, 3)).offset(1).build(), 1, -1);

    static List<String> methods() {
        return FractionalMethodsTest.METHODS;
    }

    @Test
    void isSolvedWithNoMethodNamed() {
        for (Result result : List.of(solve(MARGIN), solve(MARGIN, "simplex"), solve(MARGIN, "vertex=true"))) {
            assertOptimal(result, 4);
            assertThat(result.solver()).startsWith("simplex:fractional-");
            assertThat(result.message()).isEmpty();
            assertThat(result.basis().orElseThrow().columns()).containsExactly(Basis.State.AT_LOWER, Basis.State.BASIC);
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aBoundThatIsNotAttainedIsNoOptimum(String method) {
        Result result = solve(ASYMPTOTIC, method);

        assertThat(result.status()).isEqualTo(Status.IMPRECISE);
        assertThat(result.bound()).hasValue(2);
        assertThat(result.feasible()).isTrue();
        assertThat(printed(ASYMPTOTIC, result))
                .contains("comes ever closer to 2 as 'x1' rises without end")
                .doesNotContain("best plan so far", "Best plan");
    }

    /** (2x + y + 2) / (x + y + 1) is 2 all along the x axis, and so also in the limit. */
    @ParameterizedTest
    @MethodSource("methods")
    void aPlanThatTiesWithTheLimitIsOptimal(String method) {
        assertOptimal(solve(ASYMPTOTIC.toBuilder().offset(2).build(), method), 2);
    }

    /** The numerator 0.1 x + 0.2 y - 0.3 is 0 but for rounding, and that must not make a gain of raising z. */
    @ParameterizedTest
    @MethodSource("methods")
    void anOptimumOfZeroSurvivesRounding(String method) {
        Problem.Builder numerator = minimize(of(0.1, 0.2, 0), of(1, 1, 0, 0, INF), of(1, 0, 1, 0, INF));

        assertOptimal(solve(over(numerator.offset(-0.3).build(), 0, 0, 1, 1), method), 0);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anUnboundedRatioHasARayAndItsNumeratorIsRepaired(String method) {
        for (Problem problem : List.of(ENDLESS, Ratios.negated(ENDLESS))) {
            Result result = solve(problem, method);

            assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
            assertThat(result.ray().orElseThrow().toArray()).containsExactly(1, 0);
            Repair repair = result.repair().orElseThrow();
            assertThat(repair.costShifts().toArray())
                    .containsExactly(of(-problem.cost().get(0), 0), within(1e-7));
            assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective().orElseThrow()).isCloseTo(5.0 / 6, within(1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, -3})
    void aDenominatorThatReachesZeroIsShownWhereItDoes(double offset) {
        Problem problem = over(POLE, 1, offset);

        Result result = solve(problem);

        assertThat(result.status()).isEqualTo(Status.IMPRECISE);
        assertThat(result.plan().orElseThrow().get(0)).isCloseTo(-offset, within(1e-9));
        assertThat(result.objective()).isEmpty();
        assertThat(printed(problem, result))
                .contains("does not keep one strict sign", "objective has no value")
                .doesNotContain("NaN");
    }

    /** The bounds alone would let x - 1 be negative, and the small constant is no rounding error. */
    @ParameterizedTest
    @MethodSource("methods")
    void theSignMayRestOnTheRowsOrOnASmallConstant(String method) {
        assertOptimal(
                solve(POLE.toBuilder().rowBounds(Values.of(2), Values.of(3)).build(), method), 0.5);
        assertOptimal(solve(over(POLE, 1, 1e-6), method), 1 / (3 + 1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"repair.metric=l2", "simplex:fractional-direct", "simplex:fractional-substitution"})
    void contradictionsAreExplainedAndRepairedAsInALinearProgram(String choice) {
        Problem linear = Models.shortage().build();
        Result expected = solve(linear, "conflicts=1");

        Result result = solve(over(linear, 1, 2, 1), "conflicts=1", choice);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.conflicts()).isEqualTo(expected.conflicts()).allMatch(Conflict::irreducible);
        Repair repair = result.repair().orElseThrow();
        assertThat(repair.shifts()).isEqualTo(expected.repair().orElseThrow().shifts());
        assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
        // The repair leaves the one plan (16/3, 16/3).
        assertThat(result.objective().orElseThrow()).isCloseTo(128.0 / 51, within(1e-6));
    }

    @Test
    void aRepairThatLetsTheDenominatorVanishSaysSo() {
        Problem problem =
                over(minimize(of(1, 1), of(2, 1, 0, INF), of(-INF, 1, 0, 1)).build(), 0, 1, 0);

        Result result = solve(problem);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.repair().orElseThrow().status()).isEqualTo(Status.IMPRECISE);
        assertThat(result.message()).contains("in the repaired model, the denominator");
    }

    @Test
    void whatCannotTakeARatioRefusesItByName() {
        Problem whole =
                MARGIN.toBuilder().integers(BitSet.valueOf(new long[] {1})).build();
        Sweep sweep = new Sweep(Values.of(1, 0), Values.of(0, 0), 0, 1);
        List<Runnable> refused = List.of(
                () -> solve(whole),
                () -> solve(MARGIN, "penalty"),
                () -> solve(MARGIN, "simplex:dual"),
                () -> solve(MARGIN, "ranges=true"),
                () -> Solving.OPTIMIZER.sweep(MARGIN, sweep, Solving.options(), Monitor.NONE),
                MARGIN::dual);

        assertThat(refused)
                .allSatisfy(call -> assertThatThrownBy(call::run)
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("a fractional objective"));
        assertThatThrownBy(() -> solve(whole, "simplex:fractional-direct")).hasMessageContaining("--relax");
        assertOptimal(solve(whole.relaxed()), 4);
    }

    @Test
    void noFileDropsTheDenominator(@TempDir Path folder) {
        assertThatThrownBy(() ->
                        Solving.OPTIMIZER.write(MARGIN, folder.resolve("ratio.mps"), Solving.options(), Monitor.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a fractional objective");
    }

    /** The prices are tiny here only because the denominator is large. */
    @ParameterizedTest
    @MethodSource("methods")
    void aReportShowsTheRatiosPathAndPrices(String method) {
        Problem problem = over(MARGIN, 1e9, 1e9, 1e9);
        History history = new History(problem, Monitor.NONE);

        Result result = Solving.OPTIMIZER.solve(problem, Solving.options(method), history);

        assertThat(HtmlReport.of(Outcome.of("margin", Duration.ZERO, problem, result), history))
                .contains("class=\"region c2\"", "class=\"dot c0\"", "objective = 4e-9", "6.666667e-11")
                .doesNotContain("NaN");
    }

    private static Solution optimum(double[] plan, double... duals) {
        return Solution.of(Status.OPTIMAL).withPlan(Values.of(plan)).withDuals(Values.of(duals));
    }

    static Stream<Object[]> lies() {
        Solution endless = Solution.of(Status.UNBOUNDED).withPlan(Values.of(0, 0));
        // x / (x + 1e-6) is all but flat from 1000 on, and yet far lower at 0.
        Problem flat = over(minimize(of(1, 1), of(-INF, 1, 0, 1000)).build(), 1, 0, 1e-6);
        return Stream.of(
                new Object[] {"the numerator's optimum", MARGIN, optimum(of(3, 3), 1.4, 0.8)},
                new Object[] {"the same, over the denominator", MARGIN, optimum(of(3, 3), 0.2, 0.8 / 7)},
                new Object[] {"duals that are no derivatives", MARGIN, optimum(of(0, 4), 1.0 / 3, 0)},
                new Object[] {
                    "a false certificate",
                    MARGIN,
                    Solution.of(Status.INFEASIBLE).withFarkas(Values.of(-1, -1))
                },
                new Object[] {"a plateau", flat, optimum(of(1000, 0), 0)},
                new Object[] {"far along the asymptote", ASYMPTOTIC, optimum(of(1e9, 0), 0)},
                new Object[] {"where the gap rounds to 0", ASYMPTOTIC, optimum(of(1e18, 0), 0)},
                new Object[] {"the numerator's ray", ASYMPTOTIC, endless.withRay(Values.of(1, 0))},
                new Object[] {
                    "a limit that plans beat",
                    ASYMPTOTIC.toBuilder().offset(3).build(),
                    optimum(of(0, 5), 0).withRay(Values.of(1, 0))
                },
                new Object[] {
                    "a bound with no proof",
                    MARGIN,
                    optimum(of(0, 0), 0, 0).withBound(1).withRay(Values.of(1, 0))
                },
                new Object[] {"the best of one branch", POLE, optimum(of(3), -0.25)});
    }

    private static Result told(Problem problem, Solution claim, String... words) {
        Engine engine = new ClassPathEngine().create();
        engine.addSolver(new ScriptedSolver("scripted", 1000, (given, monitor) -> claim));
        return engine.solve(problem, Solving.options(words).with("scaling", "false"), Monitor.NONE);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lies")
    void aLieIsCaught(String name, Problem problem, Solution lie) {
        Result asked = told(problem, lie, "scripted");
        Result chosen = told(problem, lie);
        Result honest = solve(problem);

        assertThat(asked.status()).isEqualTo(Status.IMPRECISE);
        assertThat(asked.bound()).isEmpty();
        assertThat(chosen.status()).isEqualTo(honest.status());
        assertThat(chosen.objective()).isEqualTo(honest.objective());
    }

    @Test
    void theTruthPassesOnlyWithTheProofOfTheSign() {
        Solution truth = optimum(of(0, 4), 1.0 / 15, 0);

        assertOptimal(told(MARGIN, truth, "scripted"), 4);
        assertThat(new Verifier(MARGIN).check(truth).status()).isEqualTo(Status.IMPRECISE);
    }

    /** The only solver there is says that x - 1 is least at 3. */
    @Test
    void aLieAboutTheSignIsCaught() {
        Engine engine = new Engine();
        engine.addSolver(new ScriptedSolver(
                "scripted",
                1,
                (given, monitor) ->
                        optimum(of(3), Values.filled(given.rows(), -0.25).toArray())));

        Result result = engine.solve(POLE, Solving.options("presolve=false"), Monitor.NONE);

        assertThat(result.status()).isEqualTo(Status.IMPRECISE);
        assertThat(result.message()).contains("could not be proven");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void stopsAtItsIterationLimit(String method) {
        Problem problem = over(
                maximize(of(3, 3, 3), of(-INF, 1, 0, 0, 1), of(-INF, 0, 1, 0, 1), of(-INF, 0, 0, 1, 1)), 1, 1, 1, 9);

        assertThat(solve(problem, method, "pivots=1").status()).isEqualTo(Status.LIMIT);
    }
}
