package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.assertOptimal;
import static org.ravine.tests.Solving.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/** What a user of branch and cut sees: verdicts, limits and progress. */
class BranchAndCutTest {
    private record Report(long nodes, double incumbent, double bound, double gap) {}

    /** Keeps the reports, and asks for a stop after some number of nodes. */
    private static final class Watcher implements Monitor {
        final List<Report> reports = new ArrayList<>();
        private final long nodes;
        private volatile boolean isTired;

        Watcher(long nodes) {
            this.nodes = nodes;
        }

        @Override
        public void search(long iteration, long examined, double incumbent, double bound, double gap) {
            reports.add(new Report(examined, incumbent, bound, gap));
            isTired = examined >= nodes;
        }

        @Override
        public boolean shouldStop() {
            return isTired;
        }
    }

    private static Problem whole(Problem.Builder builder, int columns) {
        BitSet first = new BitSet();
        first.set(0, columns);
        return builder.integers(first).build();
    }

    /** A knapsack in several dimensions whose profits follow its weights, so that the bounds are weak. */
    private static Problem knapsack(int items, int dimensions) {
        Random random = new Random(items);
        double[][] rows = new double[dimensions][items + 2];
        double[] profit = random.ints(items, 0, 500).asDoubleStream().toArray();
        for (double[] row : rows) {
            row[0] = -INF;
            for (int j = 0; j < items; j++) {
                row[j + 1] = 1 + random.nextInt(1000);
                row[items + 1] += row[j + 1] / 2;
                profit[j] += row[j + 1];
            }
        }
        return whole(
                Models.maximize(profit, rows).toBuilder()
                        .columnBounds(Values.filled(items, 0), Values.filled(items, 1)),
                items);
    }

    private static void assertCutShort(Result result, Status status, String message) {
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.message()).contains(message);
        assertThat(result.feasible()).isTrue();
        assertThat(result.bound().orElseThrow())
                .isFinite()
                .isGreaterThan(result.objective().orElseThrow());
    }

    @Test
    void isTheDefaultForIntegerModels() {
        Result result = solve(whole(Models.maximize(of(3, 5), of(-INF, 1, 3, 11), of(-INF, 2, 1, 9)).toBuilder(), 2));

        assertOptimal(result, 21);
        assertThat(result.solver()).isEqualTo("integer:branch-and-cut");
        assertThat(result.plan()).contains(Values.of(2, 3));
        assertThat(result.bound()).hasValue(21);
    }

    @Test
    void theNodeLimitLeavesAPlanAndABound() {
        assertCutShort(solve(knapsack(80, 12), "nodes=20"), Status.LIMIT, "node limit");
    }

    @Test
    void aCancelLeavesAPlanAndABound() {
        Result result = Solving.OPTIMIZER.solve(knapsack(200, 20), Solving.options(), new Watcher(10));

        assertCutShort(result, Status.CANCELLED, "on request");
    }

    @Test
    void aLimitBeforeAnyPlanStillGivesTheBound() {
        Result result = solve(knapsack(80, 12), "nodes=1", "heuristics=false", "cuts=false", "repair=false");

        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.feasible()).isFalse();
        assertThat(result.bound().orElseThrow()).isFinite();
    }

    @Test
    void openNodesThatFillTheirMemoryEndAsALimit() {
        assertCutShort(solve(knapsack(100, 8), "memory=1", "gap=0", "cuts=false"), Status.LIMIT, "memory");
    }

    @Test
    void aFullHeapEndsAsALimitWithThePlanSoFar() {
        Monitor exhausting = new Monitor() {
            private boolean hasThrown;

            @Override
            public void search(long iteration, long nodes, double incumbent, double bound, double gap) {
                if (nodes > 5 && !hasThrown) {
                    hasThrown = true;
                    throw new OutOfMemoryError("as if the tree had grown too large");
                }
            }
        };

        assertCutShort(
                Solving.OPTIMIZER.solve(knapsack(80, 12), Solving.options(), exhausting), Status.LIMIT, "memory");
    }

    @Test
    void aWideGapEndsEarlyAndIsNotCalledOptimal() {
        Result result = solve(knapsack(80, 12), "gap=0.05");

        assertCutShort(result, Status.LIMIT, "gap");
        assertThat(result.residuals().orElseThrow().gap()).isBetween(1e-4, 0.05);
    }

    @Test
    void theIncumbentAndTheBoundCloseInOnTheOptimum() {
        Watcher watcher = new Watcher(Long.MAX_VALUE);
        Result result = Solving.OPTIMIZER.solve(knapsack(25, 4), Solving.options("gap=0"), watcher);
        List<Report> reports = watcher.reports.stream()
                .filter(report -> !Double.isNaN(report.gap()))
                .toList();

        double best = result.objective().orElseThrow();
        assertThat(reports).hasSizeGreaterThan(5);
        assertThat(reports).extracting(Report::nodes).isSorted();
        assertThat(reports).extracting(Report::incumbent).isSorted().endsWith(best);
        assertThat(reports).extracting(report -> -report.bound()).isSorted().endsWith(-best);
        assertThat(reports)
                .allSatisfy(report ->
                        assertThat(report.gap()).isCloseTo(report.bound() / report.incumbent() - 1, within(1e-12)));
    }

    @Test
    void aRunRepeatsToTheLastPivot() {
        Result first = solve(knapsack(30, 5));
        Result second = solve(knapsack(30, 5));

        assertThat(second.plan()).isEqualTo(first.plan());
        assertThat(second.iterations()).isEqualTo(first.iterations());
    }

    @Test
    void aFeasibleStartIsTheFirstIncumbent() {
        double[] start = new double[80];
        start[3] = 1;
        Problem problem = knapsack(80, 12).toBuilder().start(Values.of(start)).build();

        Result result = solve(problem, "nodes=1", "heuristics=false", "cuts=false");

        assertThat(result.objective()).hasValue(Vectors.dot(problem.cost().toArray(), start));
    }

    @Test
    void anEndlessRelaxationIsUnboundedOnlyWithAPlan() {
        Problem open = whole(Models.minimize(of(-1, 0, 0), of(1, 3, -5, 0, 1), of(1, 0, 0, 2, 5)), 3);
        Problem empty = whole(Models.minimize(of(-1, 0, 0), of(-INF, 3, -5, 0, 1), of(0.5, 0, 0, 2, 1.5)), 3);

        for (String presolve : List.of("presolve=true", "presolve=false")) {
            assertThat(solve(open, presolve, "repair=false").status()).isEqualTo(Status.UNBOUNDED);
            assertThat(solve(empty, presolve, "repair=false").status()).isEqualTo(Status.INFEASIBLE);
        }
    }

    @Test
    void anOddSumOfEvenTermsIsRefutedThoughNoColumnHasAnUpperBound() {
        Problem problem = whole(Models.minimize(of(1, 1, 1), of(0.7, 0.2, -0.4, 0.6, 0.7)), 3);

        assertThat(solve(problem, "repair=false").status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void boundsWithNoWholeNumberBetweenThemAreRefuted() {
        Problem problem = whole(Models.minimize(of(1)).columnBounds(Values.of(0.2), Values.of(0.8)), 1);

        assertThat(solve(problem, "repair=false").status()).isEqualTo(Status.INFEASIBLE);
    }

    /** The switch would carry the whole demand at 3e-9, which any tolerance takes for 0. */
    @Test
    void aBigEntryLetsNothingPassAClosedSwitch() {
        Problem problem = whole(Models.minimize(of(50, 1, 30), of(-INF, -1e9, 1, 0, 0), of(3, 0, 1, 1, INF)), 1);

        assertOptimal(solve(problem), 53);
        assertOptimal(solve(problem, "presolve=false", "cuts=false", "heuristics=false"), 53);
    }

    /** Eliminating a column with no upper bound must leave its equation open on that side. */
    @Test
    void aSlackWithNoBoundLeavesAnInequality() {
        Problem problem = whole(Models.minimize(of(-3, -2, 0), of(7.5, 2, 3, 1, 7.5), of(-INF, 1, -1, 0, 2)), 2);

        assertOptimal(solve(problem), -8);
    }

    @Test
    void cutsProveALotSizingPlanAtTheRoot() {
        int periods = 12;
        Random random = new Random(1);
        double[][] rows = new double[2 * periods][3 * periods + 2];
        double[] cost = new double[3 * periods];
        for (int t = 0; t < periods; t++) {
            rows[t][0] = 20 + random.nextInt(60);
            rows[t][3 * periods + 1] = rows[t][0];
            rows[t][1 + periods + t] = 1;
            rows[t][1 + 2 * periods + t] = -1;
            rows[t][2 * periods + t] += t > 0 ? 1 : 0;
            rows[periods + t][0] = -INF;
            rows[periods + t][1 + t] = -1000;
            rows[periods + t][1 + periods + t] = 1;
            cost[t] = 150;
            cost[2 * periods + t] = 1;
        }
        Problem problem = whole(Models.minimize(cost, rows), periods);

        assertOptimal(
                solve(problem, "nodes=1"),
                solve(problem, "integer:branch-and-bound").objective().orElseThrow());
        assertThat(solve(problem, "nodes=1", "cuts=false", "heuristics=false").status())
                .isEqualTo(Status.LIMIT);
    }

    /** 0.3 / 0.1 is a little under 3, which is the only value that the sum of the binaries can give x. */
    @Test
    void aBoundOneDigitShortOfAWholeNumberKeepsThatNumber() {
        Problem.Builder builder = Models.minimize(
                        of(1, 2, 3, 4, 5, 1), of(0, 1, 1, 1, 1, 1, -1, 0), of(-INF, 0, 0, 0, 0, 0, 0.1, 0.3))
                .columnBounds(Values.of(0, 0, 0, 0, 0, 2.5), Values.of(1, 1, 1, 1, 1, INF));

        assertOptimal(solve(whole(builder, 5)), 9);
    }

    @Test
    void largeAmountsThatCancelLeaveNoContradiction() {
        Problem.Builder builder = Models.minimize(of(1, 0, 0), of(5000000000.3, 0, 1, 1, 5000000000.3))
                .columnBounds(Values.of(1, 5000000000.1, 0.2), Values.of(2, 5000000000.1, 0.2));

        assertOptimal(solve(whole(builder, 1)), 1);
    }

    /** In floating point, 200000.001 - 200000 is under 0.001 by 1e-11, which the next row makes a whole unit of y. */
    @Test
    void aCancellationIsNotMagnifiedByTheNextRow() {
        for (double factor : of(1e3, 1e5, 1e7)) {
            Problem.Builder builder = Models.minimize(
                            of(-1, 0, 0), of(-INF, 0, 1, 1, 200000.001), of(-INF, 1, -factor, 0, 0))
                    .columnBounds(Values.of(0, 0, 200000), Values.filled(3, INF));

            assertOptimal(solve(whole(builder, 1)), -factor / 1000);
        }
    }

    @Test
    void aSlightCostCountsOverALongRange() {
        Problem problem = whole(
                Models.minimize(of(-0.001, 1e6, 2e6, 3e6), of(-INF, 1, -1, 1, 1, 1e10), of(1, 0, 1, 1, 1, INF)), 4);

        assertOptimal(solve(problem, "gap=0"), -9000000.001);
        assertOptimal(solve(problem, "gap=0", "presolve=false"), -9000000.001);
        assertOptimal(solve(problem, "gap=0", "integer:branch-and-bound"), -9000000.001);
    }

    @Test
    void aNearThirdIsNotRoundedToAThird() {
        Problem.Builder builder = Models.minimize(of(-1, 0), of(-INF, 0.3333333333, -1, -0.00001))
                .columnBounds(Values.of(0, 0), Values.of(4e6, 1e6));

        assertThat(solve(whole(builder, 2), "gap=0").plan()).contains(Values.of(3e6, 1e6));
    }

    /** No two of seven items fit in one of six equal bins, though their fractions do. */
    @Test
    void equalBinsAreNotTriedInEveryOrder() {
        int bins = 6;
        int items = bins + 1;
        SparseMatrix.Builder entries = SparseMatrix.builder();
        int width = items * bins;
        for (int j = 0; j < width; j++) {
            entries.add(j / bins, j, 1).add(items + j % bins, j, 51 + j / bins);
        }
        Problem.Builder builder = Problem.builder(entries.build(items + bins, width))
                .columnBounds(Values.filled(width, 0), Values.filled(width, 1))
                .rowBounds(
                        Values.filled(items, 1).extended(items + bins, -INF),
                        Values.filled(items, 1).extended(items + bins, 100));
        Problem problem = whole(builder, width);

        assertThat(solve(problem, "cuts=false", "nodes=1", "repair=false").status())
                .isEqualTo(Status.INFEASIBLE);
        assertThat(solve(problem, "cuts=false", "nodes=1", "repair=false", "symmetry=false")
                        .status())
                .isEqualTo(Status.LIMIT);
    }

    /** One step of the dual method here passes thousands of breakpoints. */
    @Test
    void aLongKnapsackTakesItsBestItems() {
        int items = 6000;
        Random random = new Random(2);
        double[] profit = random.doubles(items, 1, 2).toArray();
        double[] row = Values.filled(items + 2, 1).toArray();
        row[0] = -INF;
        row[items + 1] = 2500.5;
        Problem.Builder builder =
                Models.maximize(profit, row).toBuilder().columnBounds(Values.filled(items, 0), Values.filled(items, 1));

        Result result = solve(whole(builder, items), "gap=0", "nodes=1");

        assertOptimal(result, Arrays.stream(profit).sorted().skip(items - 2500).sum());
    }

    @Test
    void aLargeConstantDoesNotWidenTheGap() {
        Problem plain = knapsack(20, 3);
        double best = solve(plain, "gap=0").objective().orElseThrow();

        Result result = solve(plain.toBuilder().offset(1e9).build());

        assertThat(result.objective().orElseThrow() - 1e9).isCloseTo(best, within(1e-4 * best));

        Result byTheBook = solve(plain.toBuilder().offset(1e12).build(), "integer:branch-and-bound");

        assertThat(byTheBook.objective().orElseThrow() - 1e12).isCloseTo(best, within(1e-4 * best));
    }

    @Test
    void rangesAreRefusedWithAWayOut() {
        assertThatThrownBy(() -> solve(knapsack(5, 1), "ranges=true")).hasMessageContaining("--relax");
    }
}
