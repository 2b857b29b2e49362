package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.SmallIntegerModels.whole;
import static org.ravine.tests.Solving.assertOptimal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.SolverService;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** The textbook's discrete methods against brute force, on awkward numbers, and at their limits. */
class DiscreteMethodsTest {
    private static final int MODELS = Integer.getInteger("models", 2000);

    private static final SolverService SOLVER = ServiceLoader.load(SolverService.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(solver -> solver.id().equals("integer"))
            .findFirst()
            .orElseThrow();

    @Target(ElementType.METHOD)
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(strings = {"branch-and-bound", "gomory", "balas", "dynamic-programming"})
    private @interface ForEachMethod {}

    private static Result solve(Problem problem, String method, String... settings) {
        return Solving.OPTIMIZER.solve(
                problem,
                Solving.options(settings).withSolver("integer:" + method).with("repair", "false"),
                Monitor.NONE);
    }

    private static Problem random(Random random, String method) {
        return switch (method) {
            case "balas" -> SmallIntegerModels.general(random, random.nextInt(1, 10), true);
            case "dynamic-programming" -> SmallIntegerModels.allocation(random);
            default -> {
                boolean isBinary = random.nextInt(4) == 0;
                Problem pure = SmallIntegerModels.general(random, random.nextInt(2, isBinary ? 8 : 5), isBinary);
                BitSet integers = pure.integers();
                integers.set(pure.columns() - 1, method.equals("gomory") || random.nextBoolean());
                yield pure.toBuilder().integers(integers).build();
            }
        };
    }

    private static Options randomRules(Random random, String method) {
        return Solving.options(
                "integer:" + method,
                "node-rule=" + (random.nextBoolean() ? "least-bound" : "last-solved"),
                "variable-rule="
                        + List.of("largest-fraction", "lowest-index", "largest-cost")
                                .get(random.nextInt(3)));
    }

    /** The solver is called without the engine, whose check could hide a false claim. */
    @ForEachMethod
    void randomModelsHaveTheVerdictOfBruteForce(String method) {
        int infeasible = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Problem boxed = random(random, method);
            double best = SmallIntegerModels.bruteForce(boxed);
            boolean opens = !method.equals("balas") && random.nextInt(3) == 0;
            Problem problem = opens ? SmallIntegerModels.withBoundsAsRows(random, boxed) : boxed;
            Solution claim = SOLVER.solve(problem, randomRules(random, method), Monitor.NONE);
            assertThat(claim.status()).as("seed %d", seed).isEqualTo(best == INF ? Status.INFEASIBLE : Status.OPTIMAL);
            assertThat(planValue(problem, claim)).as("seed %d", seed).isCloseTo(best, within(1e-4 * size(best)));
            assertThat(boundValue(problem, claim)).as("seed %d", seed).isLessThanOrEqualTo(best + 1e-8);
            infeasible += best == INF ? 1 : 0;
        }
        assertThat(infeasible).isBetween(MODELS / 20, MODELS / 2);
    }

    private static double size(double value) {
        return value == INF ? 0 : Math.max(1, Math.abs(value));
    }

    private static double planValue(Problem problem, Solution claim) {
        return claim.plan()
                .map(x -> SmallIntegerModels.valueIfFeasible(problem, x.toArray()))
                .orElse(INF);
    }

    private static double boundValue(Problem problem, Solution claim) {
        return problem.sense().sign() * claim.bound().orElseThrow();
    }

    /** Ends a solve at one of its polls, and notes what was reported until then. */
    private static final class Interruption implements Monitor {
        private final boolean runsOutOfMemory;
        private final int sign;
        private int polls;
        private double incumbent = INF;
        private double bound = -INF;

        Interruption(Problem problem, int polls, boolean runsOutOfMemory) {
            this.polls = polls;
            this.runsOutOfMemory = runsOutOfMemory;
            sign = problem.sense().sign();
        }

        @Override
        public boolean shouldStop() {
            if (--polls < 0 && runsOutOfMemory) {
                throw new OutOfMemoryError();
            }
            return polls < 0;
        }

        @Override
        public void search(long iteration, long nodes, double value, double limit, double gap) {
            incumbent = Double.isNaN(value) ? INF : sign * value;
            bound = Math.max(bound, sign * limit);
        }
    }

    @ForEachMethod
    void aStopOrALackOfMemoryLeavesTheBestPlanAndATrueBound(String method) {
        int bounded = 0;
        for (int seed = 0; seed < MODELS / 8; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Problem problem = random(random, method);
            double best = SmallIntegerModels.bruteForce(problem);
            Options options = randomRules(random, method);
            Interruption never = new Interruption(problem, Integer.MAX_VALUE, false);
            SOLVER.solve(problem, options, never);
            int polls = random.nextInt(Integer.MAX_VALUE - never.polls);
            Interruption monitor = new Interruption(problem, polls, seed % 2 == 0);
            Solution claim = SOLVER.solve(problem, options, monitor);
            assertThat(boundValue(problem, claim)).as("seed %d", seed).isBetween(monitor.bound - 1e-8, best + 1e-8);
            assertThat(planValue(problem, claim)).as("seed %d", seed).isLessThanOrEqualTo(monitor.incumbent + 1e-8);
            assertThat(claim.status()).isEqualTo(monitor.runsOutOfMemory ? Status.LIMIT : Status.CANCELLED);
            bounded += Double.isFinite(boundValue(problem, claim)) ? 1 : 0;
        }
        assertThat(bounded).isGreaterThan(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"branch-and-bound", "balas"})
    void theNodeLimitLeavesAPlan(String method) {
        double[] even = of(12, 14, 18, 22, 26, 34, 38, 46, 58, 62);
        double[] row = of(151, 12, 14, 18, 22, 26, 34, 38, 46, 58, 62, INF);
        Result result = solve(whole(Models.minimize(even, row), 1), method, "nodes=40", "node-rule=last-solved");
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.message()).contains("40 nodes");
        assertThat(result.feasible()).isTrue();
    }

    /** Even weights cannot make an odd sum, but one weight is odd and dear, so no relaxation sees that. */
    private static Problem stubborn(int items) {
        Random random = new Random(1);
        double[] row =
                random.ints(items + 2, 10_000, 99_999).mapToDouble(w -> 2.0 * w).toArray();
        double[] cost = random.ints(items, 1, 100).asDoubleStream().toArray();
        row[0] = 50_000.0 * items + 1;
        row[items + 1] = row[0];
        row[1] = 1;
        cost[0] = 1e6;
        return whole(Models.minimize(cost, row), 1);
    }

    @ParameterizedTest
    @CsvSource({"branch-and-bound, the active nodes", "gomory, the exact tableau", "dynamic-programming, the tables"})
    void whatOutgrowsItsRoomEndsAsALimit(String method, String what) {
        Result result = solve(stubborn(method.equals("gomory") ? 100 : 30), method, "memory=1");
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.message()).startsWith(what);
    }

    @Test
    void aWideGapEndsTheSearchWithoutAVerdict() {
        Problem knapsack = whole(Models.minimize(of(-10, -8, -7), of(-INF, 9, 8, 8, 16)), 1);
        Result result = solve(knapsack, "branch-and-bound", "gap=0.9");
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.message()).contains("the gap that was asked for");
        assertThat(result.feasible()).isTrue();
    }

    @ForEachMethod
    void roundedDataMakeNoModelInfeasible(String method) {
        for (double[] row : List.of(
                of(1, 0.333333333333, 0.333333333333, 0.333333333333, 1),
                of(0.6, 0.1, 0.2, 0.1 + 0.2, 0.6),
                of(4 * Math.PI, Math.PI, Math.PI, 2 * Math.PI, 4 * Math.PI))) {
            assertOptimal(solve(whole(Models.minimize(of(1, 2, 3), row), 1), method), 6);
        }
    }

    /** The engine's relative tolerance would let both items in. */
    @ForEachMethod
    void largeWholeDataAreExact(String method) {
        assertOptimal(solve(whole(Models.minimize(of(-2, -3), of(-INF, 5e9, 5e9 + 1, 1e10)), 1), method), -3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"branch-and-bound", "gomory"})
    void farBoundsSwallowNoDigits(String method) {
        Problem problem = whole(Models.minimize(of(-1, -1), of(-INF, 2, 0, 7), of(-INF, 1, 3, 10)), 1).toBuilder()
                .columnBounds(Values.filled(2, -1e18), Values.filled(2, 1e18))
                .build();
        assertOptimal(solve(problem, method), -5);
    }

    /** The relaxation opens the plant by 5 / M, which is whole within any tolerance. */
    @ParameterizedTest
    @ValueSource(doubles = {1e7, 1e9, 1e12, 1e15})
    void aValueBesideABigCoefficientIsNotTakenForWhole(double big) {
        Problem.Builder plant = Models.minimize(of(100, 1, 30), of(-INF, -big, 1, 0, 0), of(5, 0, 1, 1, INF))
                .integers(BitSet.valueOf(new long[] {1}))
                .columnBounds(Values.filled(3, 0), Values.of(1, INF, INF));
        assertOptimal(solve(plant.build(), "branch-and-bound"), 105);
        plant.objective(Sense.MINIMIZE, Values.of(100, 1, 10));
        assertOptimal(solve(plant.build(), "branch-and-bound"), 50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"branch-and-bound", "gomory", "dynamic-programming"})
    void aRayNeedsAWholePlan(String method) {
        Problem.Builder some = Models.minimize(of(0, 0, -1), of(8, 3, 5, 0, 8));
        assertThat(solve(whole(some, INF), method).status()).isEqualTo(Status.UNBOUNDED);
        Problem.Builder none = Models.minimize(of(0, 0, -1), of(7, 3, 5, 0, 7));
        assertThat(solve(whole(none, INF), method).status()).isEqualTo(Status.INFEASIBLE);
        Problem.Builder demand = Models.minimize(of(1, -1), of(7, 3, 5, INF));
        assertThat(solve(whole(demand, INF), method).status()).isEqualTo(Status.UNBOUNDED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"branch-and-bound", "gomory", "dynamic-programming"})
    void variablesWithoutBoundsMeetADemand(String method) {
        assertOptimal(solve(whole(Models.minimize(of(4, 6), of(101, 3, 5, INF)), INF), method), 122);
        assertOptimal(solve(whole(Models.minimize(of(4, 6), of(-INF, -3, -5, -101)), INF), method), 122);
    }

    private static void assertRefused(Problem problem, String method, String cause, String... settings) {
        assertThatThrownBy(() -> solve(problem, method, settings))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("integer:" + method + " does not take this model: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aRefusalNamesWhatIsAtFault() {
        Problem bakery = whole(Models.bakery().toBuilder(), INF);
        Problem mixed =
                bakery.toBuilder().integers(BitSet.valueOf(new long[] {1})).build();
        for (String method : List.of("gomory", "balas", "dynamic-programming")) {
            assertRefused(mixed, method, "'x2' is continuous");
            assertRefused(Models.bakery(), method, "'x1' is continuous");
        }
        assertRefused(mixed, "branch-and-bound", "no integer variable 'x2'", "priorities=x1,x2");
        assertRefused(bakery, "balas", "'x1' can be above 1");
        String recursion = "dynamic-programming";
        assertRefused(bakery, recursion, "'r1' and 'r2' both limit a resource");
        assertRefused(whole(Models.minimize(of(1, 1), of(1, 2, -3, 1)), INF), recursion, "'x2' can lower it");
        Problem.Builder shared =
                Models.minimize(of(1, 1, 1), of(1, 1, 1, 0, 1), of(1, 0, 1, 1, 1), of(-INF, 2, 3, 4, 6));
        assertRefused(whole(shared, 1), recursion, "'x2' is in two choice rows, 'r1' and 'r2'");
        Problem.Builder digits = Models.minimize(of(-1, -1), of(-INF, Math.PI, Math.E, 1e6));
        assertRefused(whole(digits, INF), recursion, "'r1' has more than 18 digits");
    }

    /** Presolve leaves nothing of this model, so no pivot is needed. */
    @Test
    void aLinearProgramIsPresolvedAndGetsDuals() {
        Problem problem = Models.minimize(of(2), of(3, 1, INF)).build();
        Result result = solve(problem, "branch-and-bound");
        assertOptimal(result, 6);
        assertThat(result.duals().orElseThrow().toArray()).containsExactly(2);
        assertThat(result.iterations()).isZero();
        assertThat(solve(problem, "branch-and-bound", "presolve=false").iterations())
                .isPositive();
    }
}
