package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/** The metrics l1 and count for models with integer variables. */
class IntegerRepairTest {
    /** Maximizes x with 2x = 1. */
    private static final Problem HALF =
            minimize(of(-1), of(1, 2, 1)).integers(Lattice.all(1)).build();

    /** Options that are drawn at random, with what they mean. */
    private record Terms(Problem problem, double[] rowWeights, boolean relative, boolean boundsMove) {
        static Terms random(Problem problem, Random random) {
            double[] choices = {1, 1, 1, 1, 2, 0.25, 3, INF};
            boolean isWeighted = random.nextBoolean();
            return new Terms(
                    problem,
                    random.ints(problem.rows(), 0, isWeighted ? choices.length : 1)
                            .mapToDouble(k -> choices[k])
                            .toArray(),
                    random.nextInt(4) == 0,
                    random.nextInt(4) == 0 && problem.columns() < 4);
        }

        String[] words(String metric) {
            List<String> weights = new ArrayList<>();
            List<String> kept = new ArrayList<>();
            for (int i = 0; i < rowWeights.length; i++) {
                String name = problem.rowLabels().name(i);
                (rowWeights[i] == INF ? kept : weights).add(rowWeights[i] == INF ? name : name + "=" + rowWeights[i]);
            }
            return new String[] {
                "repair.metric=" + metric,
                "repair.weights=" + String.join(",", weights),
                "repair.protect=" + String.join(",", kept),
                "repair.relative=" + relative,
                "repair.bounds=" + boundsMove
            };
        }

        /** The count and the l1 norm of the shifts that a point needs. */
        double[] measure(List<Limit> limits, double[] point) {
            double[] sums = new double[2];
            for (Limit limit : limits) {
                double miss = Lattice.miss(problem, limit, point);
                double weight =
                        limit.owner() == Limit.Owner.CONSTRAINT ? rowWeights[limit.index()] : boundsMove ? 1 : INF;
                double unit = relative && limit.value(problem) != 0 ? Math.abs(limit.value(problem)) : 1;
                sums[0] += miss == 0 ? 0 : weight;
                sums[1] += miss == 0 ? 0 : weight * miss / unit;
            }
            return sums;
        }
    }

    @Property(tries = 200, seed = "1")
    void theLeastSumIsThatOfBruteForce(@ForAll long seed) {
        compare(new Random(seed), "l1", Comparator.comparingDouble(sums -> sums[1]));
    }

    @Property(tries = 150, seed = "2")
    void theLeastCountAndItsShiftsAreThoseOfBruteForce(@ForAll long seed) {
        compare(
                new Random(seed),
                "count",
                Comparator.<double[]>comparingDouble(sums -> sums[0]).thenComparingDouble(sums -> sums[1]));
    }

    /** Bounds that move let a plan leave any box, so its own measure is held against the best in a wider one. */
    private static void compare(Random random, String metric, Comparator<double[]> order) {
        Problem problem = Stream.generate(() -> Lattice.random(random))
                .filter(model -> Lattice.optimum(model).isEmpty())
                .findFirst()
                .orElseThrow();
        Terms terms = Terms.random(problem, random);
        List<Limit> limits = Lattice.limits(problem);

        Result result = solve(problem, terms.words(metric));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        List<double[]> points = new ArrayList<>(Lattice.points(problem, terms.boundsMove ? 3 : 0));
        result.plan().ifPresent(plan -> points.add(plan.toArray()));
        double[] least =
                points.stream().map(x -> terms.measure(limits, x)).min(order).orElseThrow();
        if (least[0] == INF) {
            assertThat(result.repair()).isEmpty();
            assertThat(result.message()).containsAnyOf("contradicts itself", terms.boundsMove ? "found no" : "itself");
            return;
        }
        Repair repair = result.repair().orElseThrow();
        double[] own = terms.measure(limits, result.plan().orElseThrow().toArray());
        assertThat(own[1]).as(result.message()).isCloseTo(least[1], within(1e-7));
        assertThat(repair.size().norm()).isCloseTo(least[metric.equals("count") ? 0 : 1], within(1e-7));
        assertThat(repair.size().isLeast() || terms.boundsMove)
                .as(result.message())
                .isTrue();
        assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow())
                .isCloseTo(Lattice.optimum(repair.problem()).orElseThrow(), within(1e-7));
    }

    @Property(tries = 20, seed = "3")
    void aMixedModelGetsTheLeastRepairOverTheValuesOfItsIntegerVariable(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = Stream.generate(() -> Lattice.random(random))
                .map(model -> model.toBuilder().integers(Lattice.all(1)).build())
                .filter(model -> !solve(model, "repair=false").feasible())
                .findFirst()
                .orElseThrow();
        String metric = "repair.metric=" + (random.nextBoolean() ? "l1" : "count");
        double least = INF;
        for (int x = (int) Math.ceil(problem.columnLower().get(0));
                x <= problem.columnUpper().get(0);
                x++) {
            Problem fixed = problem.relaxed().toBuilder()
                    .columnBounds(
                            Solving.changed(problem.columnLower(), 0, x), Solving.changed(problem.columnUpper(), 0, x))
                    .build();
            least = Math.min(
                    least,
                    solve(fixed, metric, "simplex")
                            .repair()
                            .orElseThrow()
                            .size()
                            .norm());
        }

        Repair repair = solve(problem, metric).repair().orElseThrow();

        assertThat(repair.size().norm()).isCloseTo(least, within(1e-7));
        assertThat(repair.size().isLeast()).isTrue();
        assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void theDefaultIsTheLeastSumThoughTheRelaxationHasAPlan() {
        Result result = solve(HALF);

        Repair repair = result.repair().orElseThrow();
        assertThat(repair.metric()).isEqualTo("l1");
        assertThat(repair.size()).isEqualTo(new Repair.Size(1, 1, true));
        assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.message()).doesNotContain("repair");
    }

    @Test
    void leastSquaresByNameKeepsTheVerdictAndSaysWhatToAskFor() {
        Result result = solve(HALF, "repair.metric=l2");

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.repair()).isEmpty();
        assertThat(result.message()).contains("no l2 repair", "l1 or count");
    }

    @Test
    void boundsWithNoWholeNumberBetweenThemMoveOnlyIfTheyMay() {
        Problem problem = minimize(of(1), of(-INF, 1, 5))
                .columnBounds(Values.of(0.2), Values.of(0.9))
                .integers(Lattice.all(1))
                .build();

        assertThat(solve(problem).message())
                .contains("no repair", "the lower bound of x1, the upper bound of x1, in whole numbers");
        for (String metric : List.of("l1", "count")) {
            Result result = solve(problem, "repair.bounds=true", "repair.metric=" + metric);
            assertThat(result.repair().orElseThrow().problem().columnUpper()).isEqualTo(Values.of(1));
            assertThat(result.plan()).contains(Values.of(1));
        }
    }

    @Test
    void whatIsProtectedIsBlamedThoughTheRelaxationHasAnotherConflict() {
        Problem problem = minimize(of(0, 0), of(3, 0, 1, INF), of(-INF, 0, 1, 2), of(1, 2, 0, 1))
                .integers(Lattice.all(2))
                .build();

        assertThat(solve(problem, "repair.protect=r3").message()).endsWith("itself: r3, in whole numbers");
    }

    /** The second best shift is larger by a share of 1e-5, which the usual gap of a search would let pass. */
    @Test
    void theSearchLeavesNoGap() {
        double[] sizes = {1009, 1213, 1427, 1619, 1831, 2027, 2239};
        double[] row = DoubleStream.concat(
                        DoubleStream.concat(DoubleStream.of(5000), Arrays.stream(sizes)), DoubleStream.of(5000))
                .toArray();
        double[] far = new double[row.length];
        far[0] = 1e6;
        far[row.length - 1] = INF;
        Problem problem = minimize(new double[sizes.length], row, far)
                .columnBounds(Values.filled(sizes.length, 0), Values.filled(sizes.length, 1))
                .integers(Lattice.all(sizes.length))
                .build();
        double nearest = Lattice.points(problem, 0).stream()
                .mapToDouble(x -> Math.abs(Vectors.dot(sizes, x) - 5000))
                .min()
                .orElseThrow();

        Repair.Size size = solve(problem).repair().orElseThrow().size();

        assertThat(size.norm()).isEqualTo(1e6 + nearest);
        assertThat(size.isLeast()).isTrue();
    }

    @Test
    void tinyWeightsDoNotHideBelowTheTolerancesOfTheSearch() {
        Problem problem = minimize(of(0, 0), of(40, 7, 11, 40), of(-INF, 1, 1, 3))
                .integers(Lattice.all(2))
                .build();

        Repair repair =
                solve(problem, "repair.weights=r1=1e-11,r2=1e-10").repair().orElseThrow();

        assertThat(repair.size().norm()).isCloseTo(7e-11, within(1e-18));
        assertThat(repair.size().isLeast()).isTrue();
    }

    @Test
    void continuousVariablesLeaveNoSpecksOfShifts() {
        Problem problem = minimize(
                        of(1, 1, 1), of(1, 3, 0.7, 0, 1), of(0.3, 0, 0.1, 0.7, 0.3), of(-INF, 0, 1, 0, 1.0 / 3))
                .integers(Lattice.all(1))
                .build();

        Repair repair = solve(problem).repair().orElseThrow();

        assertThat(repair.shifts()).hasSize(1);
        assertThat(repair.size().norm()).isCloseTo(1 - 0.7 / 3, within(1e-9));
        assertThat(repair.size().isLeast()).isTrue();
        assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
    }

    @ParameterizedTest
    @CsvSource({"l1, 4", "count, 1", "l2, 2.828427125"})
    void anUnboundedModelGetsItsCostsRepaired(String metric, double norm) {
        Problem problem =
                minimize(of(-3, -1), of(0, 1, -1, 0)).integers(Lattice.all(2)).build();

        Result result = solve(problem, "repair.metric=" + metric);

        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.repair().orElseThrow().costSize().norm()).isCloseTo(norm, within(1e-6));
        assertThat(result.repair().orElseThrow().costSize().isLeast()).isTrue();
        assertThat(result.repair().orElseThrow().status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aModelThatIsBothGetsBoth() {
        Problem problem =
                minimize(of(0, -1), of(1, 2, 0, 1)).integers(Lattice.all(2)).build();

        Repair repair = solve(problem).repair().orElseThrow();

        assertThat(repair.size().norm()).isEqualTo(1);
        assertThat(repair.costShifts()).isEqualTo(Values.of(0, 1));
        assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
    }

    /** With 2x - 2y = 1 the shift is 1, but each node of a plain search has the bound 0. */
    @Test
    void aSearchThatCannotEndIsCutShortAndClaimsNoMoreThanItKnows() {
        Problem problem = minimize(of(0, 0), of(1, 2, -2, 1), of(-INF, 0, 0, -1))
                .integers(Lattice.all(2))
                .build();

        Result result = solve(problem, "nodes=50", "cuts=false", "presolve=false");

        Repair.Size size = result.repair().orElseThrow().size();
        assertThat(size.norm()).isEqualTo(2);
        assertThat(size.bound()).isCloseTo(1, within(1e-7));
        assertThat(size.isLeast()).isFalse();
        assertThat(result.message()).contains("not proven least");
    }

    @Test
    void aSolverThatProvesNothingStillLeadsToTheLeastRepair() {
        Problem problem = Models.shortage().integers(Lattice.all(2)).build();

        assertThat(solve(problem, "ojalgo").repair().orElseThrow().size()).isEqualTo(new Repair.Size(4, 4, true));
    }
}
