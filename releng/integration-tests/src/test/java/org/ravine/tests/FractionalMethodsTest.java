package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Solving.assertOptimal;
import static org.ravine.tests.Solving.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.ravine.api.Denominator;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/** Both methods for a ratio, against each other and against computations that share nothing with them. */
class FractionalMethodsTest {
    static final List<String> METHODS = List.of("simplex:fractional-direct", "simplex:fractional-substitution");

    private enum Kind {
        OPTIMAL,
        UNATTAINED,
        UNBOUNDED,
        INFEASIBLE,
        UNDEFINED
    }

    private record Truth(Kind kind, double value) {}

    private static double[] wholes(Random random, int count, int from, int to) {
        return random.ints(count, from, to + 1).asDoubleStream().toArray();
    }

    /** Limits around some values: one-sided, ranged, fixed or missing. */
    private static Values[] limits(Random random, double[] values) {
        double[] distances = {0, 0, 1, 3, INF, INF, INF};
        return IntStream.of(-1, 1)
                .mapToObj(side -> Values.of(Arrays.stream(values)
                        .map(value -> value + side * distances[random.nextInt(distances.length)])
                        .toArray()))
                .toArray(Values[]::new);
    }

    private static Problem tiny(Random random) {
        int columns = 1 + random.nextInt(4);
        double[][] a = new double[1 + random.nextInt(4)][];
        Arrays.setAll(a, i -> wholes(random, columns, -2, 3));
        double[] x = wholes(random, columns, -1, 2);
        Values[] bounds = limits(random, x);
        Values[] rows = limits(
                random,
                Stream.of(a)
                        .mapToDouble(row -> Vectors.dot(row, x) + (random.nextInt(5) == 0 ? 3 : 0))
                        .toArray());
        double[] divisor = wholes(random, columns + 1, -1, 2);
        divisor[columns] = random.nextInt(9);
        for (int j = 0; j < columns; j++) {
            divisor[j] *= bounds[0].get(j) > -INF ? 1 : bounds[1].get(j) < INF ? -1 : 0;
        }
        Vectors.scale(divisor, random.nextBoolean() ? 1 : -1);
        return Models.over(
                Problem.builder(SparseMatrix.ofRows(a))
                        .objective(Sense.values()[random.nextInt(2)], Values.of(wholes(random, columns, -3, 3)))
                        .offset(random.nextInt(7) - 3)
                        .columnBounds(bounds[0], bounds[1])
                        .rowBounds(rows[0], rows[1])
                        .build(),
                divisor);
    }

    /** A ratio whose denominator keeps its sign has its best value at a vertex, or as the limit along a ray. */
    private static Truth truth(Problem problem, Corners corners) {
        if (corners.vertices.isEmpty()) {
            return new Truth(Kind.INFEASIBLE, 0);
        }
        Denominator divisor = problem.denominator().orElseThrow();
        double[] c =
                problem.cost().extended(problem.columns() + 1, problem.offset()).toArray();
        double[] d = divisor.cost().extended(c.length, divisor.offset()).toArray();
        double side = Math.signum(Vectors.dot(d, corners.vertices.get(0)));
        int sense = problem.sense().sign();
        Vectors.scale(c, side * sense);
        Vectors.scale(d, side);
        if (corners.vertices.stream().anyMatch(x -> Vectors.dot(d, x) <= 0)
                || corners.rays.stream().anyMatch(r -> Vectors.dot(d, r) < 0)) {
            return new Truth(Kind.UNDEFINED, 0);
        } else if (corners.rays.stream().anyMatch(r -> Vectors.dot(d, r) == 0 && Vectors.dot(c, r) < 0)) {
            return new Truth(Kind.UNBOUNDED, 0);
        }
        ToDoubleFunction<List<double[]>> least = points -> points.stream()
                .filter(point -> Vectors.dot(d, point) > 0)
                .mapToDouble(point -> Vectors.dot(c, point) / Vectors.dot(d, point))
                .min()
                .orElse(INF);
        double attained = least.applyAsDouble(corners.vertices);
        double approached = least.applyAsDouble(corners.rays);
        return new Truth(
                approached < attained ? Kind.UNATTAINED : Kind.OPTIMAL, sense * Math.min(attained, approached));
    }

    private static void assertTrue(Truth truth, Result result) {
        switch (truth.kind()) {
            case OPTIMAL -> assertOptimal(result, truth.value());
            case UNBOUNDED -> assertThat(result.status()).as(result.message()).isEqualTo(Status.UNBOUNDED);
            case INFEASIBLE -> assertThat(result.status()).as(result.message()).isEqualTo(Status.INFEASIBLE);
            case UNATTAINED -> {
                assertThat(result.status()).isEqualTo(Status.IMPRECISE);
                assertThat(result.message()).contains("never attains");
                assertThat(result.bound().orElseThrow()).isCloseTo(truth.value(), within(1e-9));
            }
            case UNDEFINED -> {
                assertThat(result.status()).isEqualTo(Status.IMPRECISE);
                assertThat(result.message()).contains("does not keep one strict sign");
            }
        }
    }

    @Property(tries = 3000, seed = "1")
    void bothAgreeWithTheVerticesAndRays(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = tiny(random);
        Corners corners = new Corners(problem);
        Assume.that(corners.isPointed);
        Truth truth = truth(problem, corners);
        Statistics.collect(truth.kind());
        Statistics.coverage(cases ->
                Stream.of(Kind.values()).forEach(kind -> cases.check(kind).count(count -> count >= 100)));

        Problem posed = random.nextBoolean() ? problem : Models.rescaled(random, problem);

        for (String method : METHODS) {
            assertTrue(truth, solve(posed, method, "repair=false"));
        }
    }

    /** If an LP has the optimum v, then (its objective - v + f D) / D has the optimum f, for any positive D. */
    private static Problem withValue(Random random, Models.Planted planted, double f) {
        Problem linear = planted.problem();
        double[] d = new double[linear.columns() + 1];
        double[] c = linear.cost().toArray();
        d[c.length] = 1 + random.nextInt(5);
        for (int j = 0; j < c.length; j++) {
            double rate = random.nextInt(4);
            double lower = linear.columnLower().get(j);
            double upper = linear.columnUpper().get(j);
            d[j] = lower > -INF ? rate : upper < INF ? -rate : 0;
            d[c.length] -= d[j] == 0 ? 0 : d[j] * (d[j] > 0 ? lower : upper);
            c[j] += f * d[j];
        }
        return Models.over(
                linear.toBuilder()
                        .objective(linear.sense(), Values.of(c))
                        .offset(linear.offset() - planted.objective() + f * d[c.length])
                        .build(),
                d);
    }

    @Property(tries = 400, seed = "2")
    void bothFindAPlantedOptimumAtAVertex(@ForAll long seed) {
        Random random = new Random(seed);
        double f = (random.nextInt(21) - 10) / 4.0;
        Problem problem = withValue(random, Models.planted(random, 1 + random.nextInt(40), 1 + random.nextInt(40)), f);

        for (String method : METHODS) {
            Result result = solve(problem, method);
            assertOptimal(result, f);
            assertThat(result.basis()).isPresent();
        }
    }

    @Property(tries = 200, seed = "3")
    void aLinearProgramIsARatioOverOne(@ForAll long seed) {
        Random random = new Random(seed);
        Models.Planted planted = Models.planted(random, 1 + random.nextInt(20), 1 + random.nextInt(20));

        for (String method : METHODS) {
            assertOptimal(solve(planted.problem(), method), planted.objective());
            assertThat(solve(Models.infeasible(planted), method, "repair=false").status())
                    .isEqualTo(Status.INFEASIBLE);
        }
    }

    /** Random real data in a box, so that the optimum is one vertex and is not degenerate. */
    private static Problem generic(Random random, int rows, int columns) {
        double[][] a = new double[rows][];
        Arrays.setAll(a, i -> random.doubles(columns, -1, 2).toArray());
        double[] divisor = random.doubles(columns + 1, 0.1, 1).toArray();
        Vectors.scale(divisor, random.nextBoolean() ? 1 : -1);
        return Models.over(
                Problem.builder(SparseMatrix.ofRows(a))
                        .objective(
                                Sense.values()[random.nextInt(2)],
                                Values.of(random.doubles(columns, -5, 5).toArray()))
                        .offset(random.nextDouble())
                        .columnBounds(Values.filled(columns, 0), Values.filled(columns, 2))
                        .rowBounds(
                                Values.of(random.doubles(rows, -2, -1).toArray()),
                                Values.of(random.doubles(rows, 1, 2).toArray()))
                        .build(),
                divisor);
    }

    /** The derivative of the optimum when both limits of a row, or both bounds of a column, move. */
    private static double slope(Problem problem, boolean isRow, int index) {
        double step = 1e-6;
        DoubleUnaryOperator optimum = shift -> {
            UnaryOperator<Values> moved = limits -> Solving.changed(limits, index, limits.get(index) + shift);
            Problem.Builder changed = isRow
                    ? problem.toBuilder().rowBounds(moved.apply(problem.rowLower()), moved.apply(problem.rowUpper()))
                    : problem.toBuilder()
                            .columnBounds(moved.apply(problem.columnLower()), moved.apply(problem.columnUpper()));
            return solve(changed.build()).objective().orElseThrow();
        };
        return (optimum.applyAsDouble(step) - optimum.applyAsDouble(-step)) / (2 * step);
    }

    @Property(tries = 60, seed = "4")
    void dualsAndReducedCostsAreDerivatives(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = generic(random, 2 + random.nextInt(5), 2 + random.nextInt(7));
        double[] byRows = new double[problem.rows()];
        double[] byColumns = new double[problem.columns()];
        Arrays.setAll(byRows, i -> slope(problem, true, i));
        Arrays.setAll(byColumns, j -> slope(problem, false, j));

        for (String method : METHODS) {
            Result result = solve(problem, method);
            assertThat(result.duals().orElseThrow().toArray()).containsExactly(byRows, within(1e-5));
            assertThat(result.reducedCosts().orElseThrow().toArray()).containsExactly(byColumns, within(1e-5));
        }
    }

    @Property(tries = 40, seed = "5")
    void theDirectMethodImprovesTheRatioAtEveryPivot(@ForAll long seed) {
        Problem problem = generic(new Random(seed), 10, 15);
        Denominator divisor = problem.denominator().orElseThrow();
        Denominator dividend = new Denominator(problem.cost(), problem.offset());

        List<Double> values = Solving.record(problem, METHODS.get(0)).plans.stream()
                .map(x -> problem.sense().sign() * dividend.at(x) / divisor.at(x))
                .toList();

        assertThat(values).isSortedAccordingTo(Comparator.reverseOrder());
        assertOptimal(solve(problem, METHODS.get(1)), problem.sense().sign() * values.get(values.size() - 1));
    }
}
