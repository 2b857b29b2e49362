package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Limit;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.Engine;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.simplex.SimplexSolver;

/** The metric count for linear programs. */
class CountRepairTest {
    private static final String COUNT = "repair.metric=count";

    /** One floor of 10 under three caps near 1. The floor's units are so small that l1 would move the caps. */
    private static final Problem OUTLIER = minimize(
                    of(-1), of(1e10, 1e9, INF), of(-INF, 1, 1), of(-INF, 1, 2), of(-INF, 1, 3))
            .build();

    private static List<String> moved(Problem problem, Result result) {
        return result.repair().orElseThrow().shifts().stream()
                .map(shift -> shift.limit().name(problem))
                .toList();
    }

    /** Half planes in a box, of which many contradict each other. */
    private static Problem halfPlanes(Random random, int rows) {
        double[][] lines = new double[rows][];
        for (int i = 0; i < rows; i++) {
            double limit = random.nextInt(9) - 5;
            lines[i] = of(random.nextInt(5) == 0 ? limit : -INF, random.nextInt(7) - 3, random.nextInt(7) - 3, limit);
        }
        return minimize(of(random.nextInt(5) - 2, random.nextInt(5) - 2), lines)
                .columnBounds(Values.of(-20, -20), Values.of(20, 20))
                .build();
    }

    /** Some best point is where two of the lines meet, both for the count and for the shifts of any one set. */
    private static List<double[]> corners(Problem problem) {
        List<double[]> lines = new ArrayList<>();
        double[][] columns = {new double[problem.rows()], new double[problem.rows()]};
        problem.matrix().multiply(of(1, 0), columns[0]);
        problem.matrix().multiply(of(0, 1), columns[1]);
        for (Limit limit : Lattice.limits(problem)) {
            int k = limit.index();
            lines.add(
                    limit.owner() == Limit.Owner.CONSTRAINT
                            ? of(columns[0][k], columns[1][k], limit.value(problem))
                            : of(1 - k, k, limit.value(problem)));
        }
        List<double[]> corners = new ArrayList<>();
        for (double[] a : lines) {
            for (double[] b : lines) {
                double determinant = a[0] * b[1] - a[1] * b[0];
                corners.add(of((a[2] * b[1] - a[1] * b[2]) / determinant, (a[0] * b[2] - a[2] * b[0]) / determinant));
            }
        }
        corners.removeIf(x -> !(Math.abs(x[0]) <= 20 && Math.abs(x[1]) <= 20));
        return corners;
    }

    /** The weighted count and the weighted sum of the least repair. */
    private static double[] bruteForce(Problem problem, double[] weights) {
        List<Limit> limits = Lattice.limits(problem).stream()
                .filter(limit -> limit.owner() == Limit.Owner.CONSTRAINT)
                .toList();
        return corners(problem).stream()
                .map(x -> of(
                        limits.stream()
                                .mapToDouble(
                                        limit -> weights[limit.index()] * Math.signum(Lattice.miss(problem, limit, x)))
                                .sum(),
                        limits.stream()
                                .mapToDouble(limit -> weights[limit.index()] * Lattice.miss(problem, limit, x))
                                .sum()))
                .min(Comparator.<double[]>comparingDouble(sums -> sums[0]).thenComparingDouble(sums -> sums[1]))
                .orElseThrow();
    }

    @Property(tries = 100, seed = "1")
    void theCountTheShiftsAndThePlanAreThoseOfBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = halfPlanes(random, 5 + random.nextInt(10));
        double[] weights = random.ints(problem.rows(), 4, random.nextBoolean() ? 5 : 14)
                .mapToDouble(k -> k / 4.0)
                .toArray();
        double[] least = bruteForce(problem, weights);
        Assume.that(least[0] > 0);

        Result result = solve(
                problem,
                COUNT,
                IntStream.range(0, weights.length)
                        .mapToObj(i -> problem.rowLabels().name(i) + "=" + weights[i])
                        .collect(Collectors.joining(",", "repair.weights=", "")));

        Repair repair = result.repair().orElseThrow();
        assertThat(repair.size().norm()).isEqualTo(least[0]);
        assertThat(repair.size().isLeast()).isTrue();
        assertThat(repair.shifts().stream()
                        .mapToDouble(shift -> weights[shift.limit().index()] * Math.abs(shift.amount()))
                        .sum())
                .isCloseTo(least[1], within(1e-6 * least[1]));
        assertThat(result.message()).doesNotContain("repair");
        assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
        List<Limit> limits = Lattice.limits(repair.problem());
        assertThat(result.objective().orElseThrow())
                .isCloseTo(
                        corners(repair.problem()).stream()
                                .filter(x -> Lattice.meets(repair.problem(), limits, x))
                                .mapToDouble(x -> Vectors.dot(problem.cost().toArray(), x))
                                .min()
                                .orElseThrow(),
                        within(1e-5));
    }

    @Test
    void oneLimitMovesHoweverFarItMust() {
        Result result = solve(OUTLIER, COUNT);

        assertThat(moved(OUTLIER, solve(OUTLIER, "repair.metric=l1"))).containsExactly("r2", "r3", "r4");
        assertThat(moved(OUTLIER, result)).containsExactly("r1");
        assertThat(result.repair().orElseThrow().shifts().get(0).amount()).isEqualTo(-9e9);
        assertThat(Solving.printed(OUTLIER, result))
                .contains("Least repair: move 1 limit", "count of limits that move is 1, and no smaller");
    }

    @Test
    void weightsAndProtectionDecideWhatMoves() {
        assertThat(moved(OUTLIER, solve(OUTLIER, COUNT, "repair.weights=r1=2.9")))
                .containsExactly("r1");
        assertThat(moved(OUTLIER, solve(OUTLIER, COUNT, "repair.weights=r1=3.1")))
                .hasSize(3);
        assertThat(moved(OUTLIER, solve(OUTLIER, COUNT, "repair.protect=r1"))).hasSize(3);
        assertThat(solve(OUTLIER, COUNT, "repair.protect=r1,r3").message()).endsWith("itself: r1, r3");
    }

    @Test
    void relativeShiftsOnlyBreakTheTie() {
        Problem problem = minimize(of(1), of(1000, 100, INF), of(-INF, 1, 4)).build();

        assertThat(moved(problem, solve(problem, COUNT))).containsExactly("r2");
        Result relative = solve(problem, COUNT, "repair.relative=true");
        assertThat(moved(problem, relative)).containsExactly("r1");
        assertThat(relative.repair().orElseThrow().size()).isEqualTo(new Repair.Size(1, 1, true));
    }

    @Test
    void ofTwoCrossedBoundsOnlyOneMoves() {
        Problem problem = minimize(of(1), of(-INF, 1, 2))
                .columnBounds(Values.of(5), Values.of(3))
                .build();

        assertThat(solve(problem, COUNT, "repair.bounds=true")
                        .repair()
                        .orElseThrow()
                        .shifts())
                .containsExactly(new Repair.Shift(new Limit(Limit.Owner.VARIABLE, 0, Limit.Side.LOWER), -3));
    }

    /** Each of three rays needs 1000 x1 and one other variable, so l1 would move the three other costs. */
    @Test
    void anUnboundedModelGetsTheFewestCostsChanged() {
        Problem problem =
                minimize(of(0, -1, -2, -3), of(0, 1000, -1, -1, -1, INF)).build();

        Repair repair = solve(problem, COUNT).repair().orElseThrow();

        assertThat(repair.costShifts().toArray()).containsExactly(of(3000, 0, 0, 0), within(1e-6));
        assertThat(repair.costSize()).isEqualTo(new Repair.Size(1, 1, true));
        assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void withNoIntegerSolverThereIsAVerdictAndAHint() {
        Engine engine = new Engine();
        engine.addSolver(new SimplexSolver());

        Result result = engine.solve(OUTLIER, Solving.options(COUNT), Monitor.NONE);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.repair()).isEmpty();
        assertThat(result.message()).contains("0-1 problems", "repair.metric=l1");
    }

    @Test
    void aSearchThatEndsEarlyHasATrueBound() {
        Problem problem = halfPlanes(new Random(1), 40);
        double least = bruteForce(problem, Values.filled(40, 1).toArray())[0];

        Result result = solve(problem, COUNT, "nodes=25");

        Repair repair = result.repair().orElseThrow();
        assertThat(least).isBetween(repair.size().bound(), repair.size().norm());
        assertThat(repair.size().isLeast()).isFalse();
        assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Solving.printed(problem, result)).contains("not proven least", "A repair: move", "is not below");
    }

    @Test
    void aStopKeepsTheBestRepairSoFar() {
        Problem problem = halfPlanes(new Random(1), 40);
        Monitor impatient = new Monitor() {
            private volatile boolean isSearching;

            @Override
            public void search(long iteration, long nodes, double incumbent, double bound, double gap) {
                isSearching = true;
                while (!Thread.currentThread().isInterrupted()) {
                    LockSupport.park();
                }
            }

            @Override
            public boolean shouldStop() {
                return isSearching;
            }
        };

        Result result = Solving.OPTIMIZER.solve(problem, Solving.options(COUNT), impatient);

        Repair repair = result.repair().orElseThrow();
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(repair.size()).isEqualTo(new Repair.Size(repair.shifts().size(), 1, false));
        assertThat(Lattice.meets(
                        repair.problem(),
                        Lattice.limits(repair.problem()),
                        result.plan().orElseThrow().toArray()))
                .isTrue();
    }
}
