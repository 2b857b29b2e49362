package org.ravine.tests;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Scenarios;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.block.BlockSolver;
import org.ravine.solver.block.search.Method;
import org.ravine.solver.block.search.Oracle;
import org.ravine.solver.block.search.RavineDescent;

/** The block methods, held against the simplex method on the expanded program. */
class BlockSolverTest {
    private static final double INF = POSITIVE_INFINITY;

    @ParameterizedTest
    @ValueSource(
            strings = {"auto", "ravine", "ravine-penalty", "l-shaped level=0", "ravine-penalty alone=true copies=3"})
    void agreesWithTheExpandedProgram(String method) {
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (int seed = 0; seed < 40; seed++) {
            seen.add(assertAgrees(RandomStages.of(seed, 6, seed % 3), false, method));
        }
        assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    }

    @Test
    void findsTheBlocksOfAnExpandedProgram() {
        for (int seed = 0; seed < 40; seed++) {
            Problem stages = RandomStages.of(seed, 6, 1);
            if (stages.scenarios().orElseThrow().count().intValue() >= 4) {
                assertAgrees(stages, true, "auto");
            }
        }
    }

    /** The master problem can only put x within its own tolerance of this one's feasibility cuts. */
    @Test
    void reachesAPlanOnABorderThatRoundingBlurs() {
        assertThat(assertAgrees(RandomStages.of(687, 10, 5), false, "auto")).isEqualTo(Status.OPTIMAL);
    }

    private static Status assertAgrees(Problem stages, boolean expand, String method) {
        Problem whole = stages.expanded();
        Result expected = Solving.solve(whole, "simplex", "repair=false");
        Result result = Solving.solve(expand ? whole : stages, ("block:" + method + " repair=false").split(" "));
        assertThat(result.status()).as(result.message()).isEqualTo(expected.status());
        if (expected.status() == Status.OPTIMAL) {
            Solving.assertOptimal(result, expected.objective().orElseThrow());
        }
        return result.status();
    }

    /**
     * Φ = |x - y| - (x + y) / 100 + 5 max(0, x + y - 20). From (3, 0), the one direction that is given leads to the
     * kink (3, 3), and only the floor x = y leads on from there.
     */
    @Test
    void followsTheFloorFromAKinkToTheVertex() {
        List<double[]> vertices = new ArrayList<>();
        Function<Oracle, Method> once = oracle -> lowest -> {
            new RavineDescent(oracle, (best, bound) -> Optional.of(new double[] {0, 1})).step(lowest);
            vertices.add(Vectors.times(oracle.best().x(), oracle.first.unit));
            throw new CancellationException();
        };
        new BlockSolver().search(ravine(), Solving.options(), once).solve(Monitor.NONE);
        assertThat(vertices.get(0)).containsExactly(new double[] {10, 10}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ravine", "ravine-penalty", "l-shaped"})
    void endsOnTheVertexOfANarrowRavine(String method) {
        Result result = Solving.solve(ravine(), "block:" + method);
        Solving.assertOptimal(result, -0.2);
        assertThat(result.plan().orElseThrow().toArray()).containsExactly(new double[] {10, 10}, within(1e-6));
    }

    private static Problem ravine() {
        Problem apart = block(SparseMatrix.ofRows(new double[] {-1, 1}), Values.of(1, 1), 0, 0);
        Problem over = block(SparseMatrix.ofRows(new double[] {-1}), Values.of(5), -INF, 20);
        return Problem.builder(SparseMatrix.builder().build(0, 2))
                .objective(Sense.MINIMIZE, Values.of(-0.01, -0.01))
                .columnBounds(Values.of(0, 0), Values.of(100, 100))
                .start(Values.of(3, 0))
                .scenarios(new RandomStages.Listed(List.of(
                        new Scenarios.Scenario(1, SparseMatrix.ofRows(new double[] {1, -1}), apart),
                        new Scenarios.Scenario(1, SparseMatrix.ofRows(new double[] {1, 1}), over))))
                .build();
    }

    private static Problem block(SparseMatrix matrix, Values cost, double lower, double upper) {
        return Problem.builder(matrix)
                .objective(Sense.MINIMIZE, cost)
                .rowBounds(Values.of(lower), Values.of(upper))
                .build();
    }

    /** Stocks at 1 a unit with no upper bound, against demands 1 to N whose shortfall costs 4. */
    static Problem stocks(int products, int scenarios) {
        return stocks(products, scenarios, 4);
    }

    private static Problem stocks(int products, int scenarios, double penalty) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        IntStream.range(0, products).forEach(j -> entries.add(j, j, 1));
        SparseMatrix identity = entries.build(products, products);
        Problem core = Problem.builder(identity)
                .objective(Sense.MINIMIZE, Values.filled(products, penalty))
                .build();
        List<Scenarios.Scenario> all = new ArrayList<>();
        for (int s = 0; s < scenarios; s++) {
            int first = s;
            double[] demand = IntStream.range(0, products)
                    .mapToDouble(j -> 1 + (first + 3 * j) % scenarios)
                    .toArray();
            Problem block = core.toBuilder()
                    .rowBounds(Values.of(demand), Values.filled(products, INF))
                    .build();
            all.add(new Scenarios.Scenario(1.0 / scenarios, identity, block));
        }
        return Problem.builder(SparseMatrix.builder().build(0, products))
                .objective(Sense.MINIMIZE, Values.filled(products, 1))
                .start(Values.filled(products, 0))
                .scenarios(new RandomStages.Listed(all))
                .build();
    }

    /** The best stock is 8 of 10, and costs 8 + 4 (1 + 2) / 10. A ray for each product would take 60 passes. */
    @Test
    void doesNotCloseAnOpenModelOneVariableAtATime() {
        Result result = Solving.solve(stocks(60, 10), "block");
        Solving.assertOptimal(result, 60 * 9.2);
        assertThat(result.iterations()).isLessThan(50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "ravine", "ravine-penalty"})
    void descendsToAKinkWithOneVerySteepSide(String method) {
        Problem overstocked =
                stocks(4, 7, 1e9).toBuilder().start(Values.of(7, 20, 30, 3)).build();
        Solving.assertOptimal(Solving.solve(overstocked, "block:" + method, "passes=500"), 4 * 7);
    }

    @Test
    void givesTheSameBitsOnAnyThreads() {
        Options options = Solving.options("block:ravine", "shards=5");
        Result one = Solving.OPTIMIZER.solve(stocks(5, 50), options, Monitor.NONE);
        Result more = Solving.OPTIMIZER.solve(stocks(5, 50), options.withThreads(3), Monitor.NONE);
        assertThat(more.plan()).isPresent().isEqualTo(one.plan());
        assertThat(more.iterations()).isEqualTo(one.iterations());
    }

    @Test
    void givesACheckedPlanAndABoundAtALimit() {
        Problem bounded = stocks(8, 10).toBuilder()
                .columnBounds(Values.filled(8, 0), Values.filled(8, 30))
                .build();
        Result result = Solving.solve(bounded, "block", "passes=3");
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.feasible()).isTrue();
        assertThat(8 * 9.2)
                .isStrictlyBetween(
                        result.bound().orElseThrow(), result.objective().orElseThrow());
    }

    @Test
    void takesAHugeFirstStageOnlyWithoutProjections() {
        Problem huge = stocks(3001, 1).toBuilder()
                .columnBounds(Values.filled(3001, 0), Values.filled(3001, 1))
                .build();
        Solving.assertOptimal(Solving.solve(huge, "block"), 3001);
        assertThatThrownBy(() -> Solving.solve(huge, "block:ravine")).hasMessageContaining("3001 linking variables");
    }

    @Test
    void isTheDefaultForScenariosAlone() {
        Problem stages = stocks(2, 4);
        assertThat(Solving.solve(stages).solver()).isEqualTo("block:auto");
        assertThat(Solving.solve(stages.expanded()).solver()).doesNotStartWith("block");
    }
}
