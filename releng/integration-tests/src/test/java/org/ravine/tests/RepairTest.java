package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.InputException;
import org.ravine.api.Limit;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Stage;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

class RepairTest {
    private static final Problem SHORTAGE = Models.shortage().build();

    private static double[] shifts(Result result, Limit.Owner owner) {
        Repair repair = result.repair().orElseThrow(() -> new AssertionError(result.message()));
        double[] shifts = new double
                [owner == Limit.Owner.CONSTRAINT
                        ? repair.problem().rows()
                        : repair.problem().columns()];
        repair.shifts().stream()
                .filter(shift -> shift.limit().owner() == owner)
                .forEach(shift -> shifts[shift.limit().index()] += shift.amount());
        return shifts;
    }

    private static void assertRowShifts(Result result, double... expected) {
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(shifts(result, Limit.Owner.CONSTRAINT)).containsExactly(expected, within(1e-7));
        assertThat(result.repair().orElseThrow().size().isLeast()).isTrue();
        assertThat(result.repair().orElseThrow().status()).isEqualTo(Status.OPTIMAL);
    }

    @Property(tries = 400, seed = "1")
    void recoversAPlantedRepairAndItsBestPlan(@ForAll long seed) {
        Random random = new Random(seed);
        int rows = 1 + random.nextInt(25);
        double[] weights =
                random.ints(rows, -1, 2).mapToDouble(e -> Math.pow(2, e)).toArray();
        Models.Contradiction planted = Models.contradictory(random, rows, 1 + random.nextInt(25), weights);
        String list = IntStream.range(0, rows)
                .mapToObj(i -> "r" + (i + 1) + "=" + weights[i])
                .collect(Collectors.joining(","));

        Result result = solve(planted.problem(), "repair.weights=" + list, "penalty=h" + (1 + random.nextInt(3)));

        assertRowShifts(result, planted.shifts());
        Repair repair = result.repair().orElseThrow();
        assertThat(repair.shifts()).hasSize((int)
                Arrays.stream(planted.shifts()).filter(r -> r != 0).count());
        double norm = Math.sqrt(IntStream.range(0, rows)
                .mapToDouble(i -> Math.pow(weights[i] * planted.shifts()[i], 2))
                .sum());
        assertThat(repair.size().bound()).isBetween(norm * (1 - 1e-7), norm * (1 + 1e-12));
        assertThat(result.feasible()).isFalse();
        assertThat(result.objective().orElseThrow()).isCloseTo(planted.objective(), within(1e-5));
        Solving.assertOptimal(solve(repair.problem()), planted.objective());
    }

    /** A shift y/w² with w = 1/√|y| is 1, so the planted y are the weights of an l1 repair that moves each row by 1. */
    @Property(tries = 150, seed = "2")
    void recoversThePlantedLeastSum(@ForAll long seed) {
        int rows = 1 + new Random(seed).nextInt(20);
        double[] ones = Values.filled(rows, 1).toArray();
        double[] y = Models.contradictory(new Random(seed), rows, 12, ones).shifts();
        double[] roots =
                Arrays.stream(y).map(v -> v == 0 ? 1 : Math.sqrt(Math.abs(v))).toArray();
        Problem problem =
                Models.contradictory(new Random(seed), rows, 12, roots).problem();
        String list = IntStream.range(0, rows)
                .mapToObj(i -> "r" + (i + 1) + "=" + Math.max(1, Math.abs(y[i])))
                .collect(Collectors.joining(","));

        Repair repair = solve(problem, "repair.metric=l1", "repair.weights=" + list)
                .repair()
                .orElseThrow();

        assertThat(repair.size().norm())
                .isCloseTo(Arrays.stream(y).map(Math::abs).sum(), within(1e-7));
        assertThat(repair.size().isLeast()).isTrue();
    }

    @Property(tries = 200, seed = "3")
    void boundsAnUnboundedModelAndNoLessWill(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = Models.unbounded(
                random,
                Models.planted(random, 1 + random.nextInt(15), 1 + random.nextInt(15))
                        .problem());

        Result result = solve(problem);

        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.ray()).isPresent();
        assertThat(result.feasible()).isTrue();
        Repair repair = result.repair().orElseThrow();
        assertThat(repair.costSize().isLeast()).isTrue();
        Solving.assertOptimal(solve(repair.problem()), result.objective().orElseThrow());
        double[] nearly = problem.cost().toArray();
        Vectors.add(nearly, 0.999, repair.costShifts().toArray());
        assertThat(solve(
                                problem.toBuilder()
                                        .objective(problem.sense(), Values.of(nearly))
                                        .build(),
                                "repair=false")
                        .status())
                .isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void leastSquaresSpreadsTheShortage() {
        Result result = solve(SHORTAGE);

        assertRowShifts(result, -4.0 / 3, 4.0 / 3, 4.0 / 3);
        assertThat(result.objective().orElseThrow()).isCloseTo(8 * 16.0 / 3, within(1e-7));
        assertThat(result.repair().orElseThrow().solver()).isEqualTo("penalty:composite");
    }

    @Test
    void theDualsAreThoseOfAVertexAndNotAnyMultipleOfTheCertificate() {
        assertThat(solve(SHORTAGE).duals().orElseThrow().toArray()).containsExactly(of(0, 3, 5), within(1e-9));
    }

    @Test
    void shiftsThatAreShortNumbersComeOutExactly() {
        Result result = solve(minimize(of(1), of(5, 1, INF), of(-INF, 1, 2)).build());

        assertThat(shifts(result, Limit.Owner.CONSTRAINT)).containsExactly(-1.5, 1.5);
    }

    @Test
    void theShiftIsLeastInTheUsersUnits() {
        Result result =
                solve(minimize(of(1), of(5000, 1000, INF), of(-INF, 1, 2)).build());

        assertRowShifts(result, -3000.0 / 1_000_001, 3e6 / 1_000_001);
    }

    @Test
    void protectsByNameFamilyAndPattern() {
        assertRowShifts(solve(SHORTAGE, "repair.protect=demand"), 0, 2, 2);
        assertRowShifts(solve(SHORTAGE, "repair.protect=plant"), -4, 0, 0);
        assertRowShifts(solve(SHORTAGE, "repair.protect=plant[a,1], de?a*"), 0, 0, 4);
    }

    @Test
    void relativeShiftsGoByTheSquareOfTheLimit() {
        double share = 4.0 / (144 + 16 + 16);

        assertRowShifts(solve(SHORTAGE, "repair.relative=true"), -144 * share, 16 * share, 16 * share);
    }

    @Test
    void theLeastSumMovesTheCheapestLimitAlone() {
        assertRowShifts(solve(SHORTAGE, "repair.metric=l1", "repair.weights=*=2,plant[b,1]=1"), 0, 0, 4);
    }

    @Test
    void boundsMoveOnlyIfAllowed() {
        Problem problem = minimize(of(1), of(5, 1, INF))
                .columnBounds(Values.of(0), Values.of(2))
                .build();

        assertRowShifts(solve(problem), -3);
        Result moved = solve(problem, "repair.bounds=true");
        assertRowShifts(moved, -1.5);
        assertThat(shifts(moved, Limit.Owner.VARIABLE)).containsExactly(1.5);
        assertRowShifts(solve(problem, "repair.bounds=true", "repair.protect=x1"), -3);
    }

    @Test
    void namesProtectedConstraintsThatContradictEachOther() {
        Result result = solve(SHORTAGE, "repair.protect=*");

        assertThat(result.repair()).isEmpty();
        assertThat(result.message()).endsWith("contradicts itself: demand, plant[a,1], plant[b,1]");
    }

    @Test
    void crossedBoundsAreNamedUnlessTheyMayMove() {
        Problem problem =
                minimize(of(1)).columnBounds(Values.of(5), Values.of(3)).build();

        assertThat(solve(problem).message()).contains("no repair", "the lower bound of x1, the upper bound of x1");
        Result moved = solve(problem, "repair.bounds=true");
        assertThat(moved.repair().orElseThrow().shifts())
                .extracting(Repair.Shift::amount)
                .containsExactly(-1.0, 1.0);
        assertThat(moved.objective().orElseThrow()).isEqualTo(4);
    }

    @Test
    void theCrossedLimitsOfAConstraintMeet() {
        Result result = solve(minimize(of(1, 2), of(9, 1, 1, 5)).build());

        assertThat(result.repair().orElseThrow().shifts())
                .extracting(Repair.Shift::amount)
                .containsExactly(-2.0, 2.0);
        assertThat(result.objective().orElseThrow()).isCloseTo(7, within(1e-9));
    }

    @Test
    void aModelThatIsBothGetsBoth() {
        Result result = solve(minimize(of(1, -3, -1), of(5, 1, 0, 0, INF), of(-INF, 1, 0, 0, 3), of(0, 0, 1, -1, 0))
                .build());

        assertRowShifts(result, -1, 1, 0);
        assertThat(result.ray().orElseThrow().toArray()).containsExactly(of(0, 1, 1), within(1e-9));
        assertThat(result.repair().orElseThrow().costShifts().toArray()).containsExactly(of(0, 2, 2), within(1e-9));
    }

    @Test
    void aProtectedCostStays() {
        Problem problem = minimize(of(-3, -1), of(0, 1, -1, 0)).build();

        assertThat(solve(problem, "repair.protect=x1")
                        .repair()
                        .orElseThrow()
                        .costShifts()
                        .toArray())
                .containsExactly(of(0, 4), within(1e-7));
        assertThat(solve(problem, "repair.protect=x*").message()).contains("protected variables alone");
    }

    @Test
    void anIntegerModelGetsTheLeastSum() {
        BitSet both = new BitSet();
        both.set(0, 2);

        Result result = solve(Models.shortage().integers(both).build());

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        Repair repair = result.repair().orElseThrow();
        assertThat(repair.metric()).isEqualTo("l1");
        assertThat(repair.size().norm()).isCloseTo(4, within(1e-7));
        assertThat(Arrays.stream(result.plan().orElseThrow().toArray())).allMatch(x -> x == Math.rint(x));
    }

    @Test
    void nothingIsRepairedWithoutAProofOrAgainstTheUsersWish() {
        assertThat(solve(SHORTAGE, "repair=false").repair()).isEmpty();
        assertThat(solve(SHORTAGE, "penalty", "presolve=false", "iterations=0").repair())
                .isEmpty();
        assertThat(solve(Models.bakery()).repair()).isEmpty();
    }

    @Test
    void aStopDuringTheRepairKeepsTheVerdict() {
        AtomicBoolean stop = new AtomicBoolean();
        Monitor impatient = new Monitor() {
            @Override
            public void stage(Stage stage) {
                stop.set(stage != Stage.SOLVE);
                while (stop.get() && !Thread.currentThread().isInterrupted()) {
                    Thread.onSpinWait();
                }
            }

            @Override
            public boolean shouldStop() {
                return stop.get();
            }
        };

        Result result = Solving.OPTIMIZER.solve(SHORTAGE, Solving.options(), impatient);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.repair()).isEmpty();
        assertThat(result.message()).isEqualTo("after the verdict, the solve was stopped on request");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "repair.protect=demnd|no constraint or variable is called 'demnd'",
                "repair.weights=demand|is not of the form NAME=WEIGHT",
                "repair.weights=demand=0|the weight of demand must be a number from",
                "repair.metric=l3|must be l2 or l1"
            })
    void refusesAWrongOption(String setting, String message) {
        assertThatThrownBy(() -> solve(SHORTAGE, setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** A second stage would be the solve of the whole model, which hides any fault of the first. */
    @Property(tries = 200, seed = "9")
    void findsTheBestPlanOnTheFaceThatTheMultipliersName(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = Models.contradictory(random, 15, 15);
        List<Stage> stages = new ArrayList<>();
        Result result = Solving.OPTIMIZER.solve(problem, Options.defaults().withSolver("penalty"), new Monitor() {
            @Override
            public void stage(Stage stage) {
                stages.add(stage);
            }
        });

        Repair repair = result.repair().orElseThrow();
        assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Collections.frequency(stages, Stage.BEST_PLAN))
                .isEqualTo(Collections.frequency(stages, Stage.REPAIR));
        Solving.assertOptimal(
                Solving.OPTIMIZER.solve(repair.problem(), Options.defaults().withSolver("simplex"), Monitor.NONE),
                result.objective().orElseThrow());
    }
}
