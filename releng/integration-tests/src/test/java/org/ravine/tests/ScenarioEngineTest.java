package org.ravine.tests;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.Conflict;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.SolverService;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.Engine;
import org.ravine.report.History;
import org.ravine.report.HtmlReport;
import org.ravine.report.JsonOutput;
import org.ravine.report.Outcome;

/** Samples, repairs, conflicts and output for models with scenarios, whichever solver gives the verdict. */
class ScenarioEngineTest {
    private static final Engine ENGINE = engine((problem, monitor) -> TwoStage.solve(problem));
    /** A demand that is uniform from 0 to 8. It is best to build 6, for 6 + 4 + 4 * 0.25. */
    private static final Problem VAST = TwoStage.plant(9, POSITIVE_INFINITY, 1L << 40, s -> s / 0x1p37);
    /** The demands are 0 to 9.9, out of order, and nine of them are above the budget. */
    private static final Problem POOR = TwoStage.plant(9, 0, 100, s -> s * 37 % 100 / 10.0);

    private static Engine engine(BiFunction<Problem, Monitor, Solution> script) {
        Engine engine = new Engine();
        ServiceLoader.load(SolverService.class).forEach(engine::addSolver);
        ServiceLoader.load(PenaltyFunction.class).forEach(engine::addPenalty);
        engine.addSolver(new ScriptedSolver("whole", 0, script));
        return engine;
    }

    private static Result solve(Problem problem, String... settings) {
        return ENGINE.solve(problem, Solving.options(settings).withSolver("whole"), Monitor.NONE);
    }

    private static List<String> moved(Result result) {
        return result.repair().orElseThrow().shifts().stream()
                .map(shift -> shift.limit().name(result.problem()))
                .toList();
    }

    private static List<String> names(Result result, Conflict conflict) {
        return conflict.members().stream()
                .map(member -> member.limit().name(result.problem()))
                .toList();
    }

    @Test
    void tooManyScenariosAskForASample() {
        assertThatThrownBy(() -> solve(VAST))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("1099511627776 scenarios", "--set scenarios=N");
    }

    @Test
    void aSampleIsRepeatableAndNeverOptimal() {
        Result result = solve(VAST, "scenarios=200");
        assertThat(result.status()).isEqualTo(Status.IMPRECISE);
        assertThat(result.feasible()).isFalse();
        Result.Estimate estimate = result.estimate().orElseThrow();
        assertThat(estimate.lower()).isBetween(9.0, 11.0);
        assertThat(estimate.upper()).isBetween(11.0, 13.0);
        assertThat(solve(VAST, "scenarios=200").estimate()).contains(estimate);
        assertThat(solve(VAST, "scenarios=200", "seed=2").objective()).isNotEqualTo(result.objective());
        assertThat(Solving.printed(VAST, result))
                .contains("with 95% confidence, the true optimum is between", "200 drawn with the seed 1")
                .contains("1099511627776 scenarios of 2 variables and 2 constraints", "Plan for the sample")
                .doesNotContain("no feasible plan");
        StringWriter json = new StringWriter();
        JsonOutput.print(Outcome.of("m", Duration.ZERO, VAST, result), false, new PrintWriter(json));
        assertThat(json.toString())
                .contains(
                        "\"scenarios\":1099511627776",
                        "\"estimate\":{\"scenarios\":200,\"seed\":1,\"confidence\":0.95");
    }

    @Test
    void theIntervalHoldsTheOptimumForMostSeeds() {
        long hits = IntStream.range(0, 20)
                .mapToObj(seed ->
                        solve(VAST, "scenarios=20", "seed=" + seed).estimate().orElseThrow())
                .filter(estimate -> estimate.lower() <= 11 && 11 <= estimate.upper())
                .count();
        assertThat(hits).isGreaterThanOrEqualTo(18);
    }

    @Test
    void aPlanThatFailsInAFreshScenarioLeavesOneEndOpen() {
        Result result = solve(TwoStage.plant(9, 0, 1L << 40, s -> s / 0x1p37), "scenarios=5");
        assertThat(result.estimate().orElseThrow().lower()).isBetween(0.0, 12.0);
        assertThat(result.estimate().orElseThrow().upper()).isEqualTo(POSITIVE_INFINITY);
        assertThat(result.message()).contains("the plan fails in a scenario outside the sample");
    }

    @Test
    void anySampleWithoutAPlanProvesInfeasibility() {
        List<Result> results = IntStream.range(0, 8)
                .mapToObj(seed -> solve(POOR, "scenarios=8", "seed=" + seed))
                .toList();
        assertThat(results).allSatisfy(result -> {
            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(moved(result)).contains("budget");
            assertThat(result.message()).contains("may need more repair");
        });
        assertThat(results).anySatisfy(result -> assertThat(result.message()).contains("a further one has none"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"l2", "l1", "count"})
    void theRepairIsThatOfTheExpandedProgram(String metric) {
        String[] settings = {"repair.metric=" + metric, "repair.weights=budget=3.5"};
        Result result = solve(POOR, settings);
        Result flat = Solving.solve(POOR.expanded(), settings);
        Repair repair = result.repair().orElseThrow();
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
        assertThat(repair.size().isLeast()).isTrue();
        assertThat(repair.size().norm())
                .isCloseTo(flat.repair().orElseThrow().size().norm(), within(1e-6));
        assertThat(result.plan().orElseThrow().size()).isEqualTo(1);
        assertThat(result.problem().scenarios().orElseThrow().count()).isPositive();
        Solving.assertOptimal(
                Solving.solve(repair.problem().expanded()), result.objective().orElseThrow());
    }

    @Test
    void aBareNameProtectsEveryScenarioAndAFullOneJustItsOwn() {
        assertThat(moved(solve(POOR, "repair.protect=demand,capacity"))).containsExactly("budget");
        // The scenario 28 has the demand 9.9.
        assertThat(moved(solve(POOR, "repair.protect=budget,capacity@28")))
                .hasSize(17)
                .contains("demand@28")
                .doesNotContain("capacity@28");
        assertThatThrownBy(() -> solve(POOR, "repair.protect=demand@101")).hasMessageContaining("'demand@101'");
        Result impossible = solve(POOR, "repair.protect=budget,capacity,demand@28");
        assertThat(impossible.repair()).isEmpty();
        assertThat(impossible.message()).contains("contradicts itself: budget, capacity@28, demand@28");
    }

    @Test
    void conflictsAreFoundInOneScenarioAfterAnother() {
        Result result = solve(POOR, "repair=false", "conflicts=20", "repair.protect=budget");
        assertThat(result.conflicts()).hasSize(9).allMatch(Conflict::irreducible);
        assertThat(result.conflicts().stream().map(conflict -> names(result, conflict)))
                .contains(List.of("budget", "capacity@28", "demand@28", "buy@28"));
        assertThat(result.farkas().orElseThrow().size())
                .isEqualTo(result.problem().rows());
    }

    @Test
    void anUnboundedBlockShowsItsRayAndGetsNewCosts() {
        Problem open = TwoStage.plant(
                9,
                new TwoStage.Rule(
                        4,
                        s -> TwoStage.scenario(
                                0.25,
                                TwoStage.block(1, POSITIVE_INFINITY)
                                        .objective(Sense.MINIMIZE, Values.of(1, s == 2 ? -2 : 5))
                                        .build())));
        Result result = solve(open);
        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.repair().orElseThrow().costSize().norm()).isCloseTo(0.5, within(1e-7));
        assertThat(Solving.printed(open, result)).containsPattern("buy@3 +\\+1").contains("move 1 cost");
        Result sampled = solve(open, "scenarios=50");
        assertThat(sampled.status()).isEqualTo(Status.IMPRECISE);
        assertThat(sampled.message()).contains("proves nothing");
        assertThat(sampled.ray()).isEmpty();
    }

    @Test
    void thePlanAtAStopIsStillChecked() {
        AtomicBoolean isSolved = new AtomicBoolean();
        Engine engine = engine((problem, monitor) -> {
            Solution best = TwoStage.solve(problem).withStatus(Status.CANCELLED);
            isSolved.set(true);
            while (!monitor.shouldStop()) {
                Thread.onSpinWait();
            }
            return best;
        });
        Monitor stopper = new Monitor() {
            @Override
            public boolean shouldStop() {
                return isSolved.get();
            }
        };
        Result result = engine.solve(TwoStage.plant(9, 0, 2, s -> 4), Solving.options("whole"), stopper);
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.feasible()).isTrue();
        assertThat(result.bound().orElseThrow()).isCloseTo(8, within(1e-9));
    }

    @Test
    void aFileHoldsTheSampleOrTheRepairWrittenOut(@TempDir Path folder) {
        Path file = folder.resolve("out.mps");
        Solving.OPTIMIZER.write(VAST, file, Solving.options("scenarios=30"), Monitor.NONE);
        Solving.assertOptimal(
                Solving.solve(Solving.OPTIMIZER.read(file)),
                solve(VAST, "scenarios=30").objective().orElseThrow());
        Result result = solve(POOR, "scenarios=90");
        Problem repaired = result.repair().orElseThrow().problem();
        Solving.OPTIMIZER.write(repaired, file, Solving.options("scenarios=90"), Monitor.NONE);
        Problem read = Solving.OPTIMIZER.read(file);
        assertThat(IntStream.range(1, read.columns()).mapToObj(read.columnLabels()::name))
                .hasSize(180)
                .allMatch(name -> name.matches("(make|buy)@\\d+"));
        Solving.assertOptimal(Solving.solve(read), result.objective().orElseThrow());
    }

    @Test
    void integersInBlocksCountAndCanBeDropped() {
        Problem block =
                TwoStage.block(1, 1).integers(BitSet.valueOf(new long[] {1})).build();
        Problem whole = TwoStage.plant(9, new TwoStage.Rule(2, s -> TwoStage.scenario(0.5, block)));
        assertThat(whole.features()).containsExactlyInAnyOrder(Feature.INTEGER, Feature.SCENARIOS);
        assertThat(whole.relaxed().expanded().features()).isEmpty();
        assertThatThrownBy(() -> Solving.solve(whole, "simplex")).hasMessageContainingAll("--relax", "ravine convert");
    }

    @Test
    void whatNeedsOneProgramIsRefusedAndNoRegionIsDrawn() {
        Problem small = TwoStage.block(1, 1)
                .rowBounds(Values.filled(2, NEGATIVE_INFINITY), Values.of(1, 2))
                .scenarios(new TwoStage.Rule(0, s -> TwoStage.scenario(1, POOR)))
                .build();
        assertThatThrownBy(() -> solve(small, "ranges=true")).hasMessageContaining("scenario blocks");
        assertThatThrownBy(small::dual).hasMessageContaining("scenario blocks");
        Result result = solve(small, "vertex=true");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.message()).contains("no vertex was sought");
        assertThat(HtmlReport.of(Outcome.of("m", Duration.ZERO, small, result), new History(small, Monitor.NONE)))
                .contains("This is the first stage")
                .doesNotContain("In the plane");
    }
}
