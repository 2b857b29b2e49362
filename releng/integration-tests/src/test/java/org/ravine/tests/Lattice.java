package org.ravine.tests;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/** Small integer models, and the truth about them from a look at every point. */
final class Lattice {
    private Lattice() {}

    /** A few variables in a box, whose bounds may be fractions, under rows that have little room between them. */
    static Problem random(Random random) {
        int columns = 2 + random.nextInt(3);
        double[][] rows = new double[2 + random.nextInt(5)][columns + 2];
        double[] centre = random.doubles(columns, 0, 2).toArray();
        int spread = 1 + 2 * random.nextInt(3);
        for (double[] row : rows) {
            double activity = 0;
            for (int j = 0; j < columns; j++) {
                row[j + 1] = random.nextInt(4) == 0 ? 0 : random.nextInt(9) - 4;
                activity += row[j + 1] * centre[j];
            }
            double limit = Math.rint(2 * activity + spread * random.nextGaussian()) / 2;
            int kind = random.nextInt(6);
            row[0] = kind < 2 ? -Models.INF : limit;
            row[columns + 1] = kind < 2 || kind == 4 ? limit : kind == 5 ? limit + 0.5 : Models.INF;
        }
        double[] cost = random.ints(columns, -5, 6).asDoubleStream().toArray();
        return Models.minimize(cost, rows)
                .objective(Sense.values()[random.nextInt(2)], Values.of(cost))
                .columnBounds(
                        Values.of(random.ints(columns, -2, 2)
                                .mapToDouble(k -> k / 2.0)
                                .toArray()),
                        Values.of(random.ints(columns, 3, 7)
                                .mapToDouble(k -> k / 2.0)
                                .toArray()))
                .integers(all(columns))
                .build();
    }

    static BitSet all(int columns) {
        BitSet all = new BitSet();
        all.set(0, columns);
        return all;
    }

    /** The whole points within the bounds, once those are wider by a margin. */
    static List<double[]> points(Problem problem, int margin) {
        List<double[]> points = List.of(new double[problem.columns()]);
        for (int j = 0; j < problem.columns(); j++) {
            List<double[]> longer = new ArrayList<>();
            int last = (int) Math.floor(problem.columnUpper().get(j)) + margin;
            for (int value = (int) Math.ceil(problem.columnLower().get(j)) - margin; value <= last; value++) {
                for (double[] point : points) {
                    double[] copy = point.clone();
                    copy[j] = value;
                    longer.add(copy);
                }
            }
            points = longer;
        }
        return points;
    }

    /** The finite limits of the rows, and then of the variables. */
    static List<Limit> limits(Problem problem) {
        List<Limit> limits = new ArrayList<>();
        for (Limit.Owner owner : Limit.Owner.values()) {
            for (int k = 0; k < (owner == Limit.Owner.CONSTRAINT ? problem.rows() : problem.columns()); k++) {
                limits.add(new Limit(owner, k, Limit.Side.LOWER));
                limits.add(new Limit(owner, k, Limit.Side.UPPER));
            }
        }
        limits.removeIf(limit -> Double.isInfinite(limit.value(problem)));
        return limits;
    }

    /** How far a point is from meeting a limit. */
    static double miss(Problem problem, Limit limit, double[] point) {
        double[] values = point;
        if (limit.owner() == Limit.Owner.CONSTRAINT) {
            values = new double[problem.rows()];
            problem.matrix().multiply(point, values);
        }
        double over = values[limit.index()] - limit.value(problem);
        double miss = limit.side() == Limit.Side.UPPER ? over : -over;
        return miss > 1e-9 ? miss : 0;
    }

    static boolean meets(Problem problem, List<Limit> limits, double[] point) {
        return limits.stream().allMatch(limit -> miss(problem, limit, point) == 0);
    }

    /** The best objective, if there is a plan. */
    static OptionalDouble optimum(Problem problem) {
        List<Limit> limits = limits(problem);
        DoubleStream values = points(problem, 0).stream()
                .filter(point -> meets(problem, limits, point))
                .mapToDouble(point -> Vectors.dot(problem.cost().toArray(), point));
        return problem.sense() == Sense.MINIMIZE ? values.min() : values.max();
    }

    /** A problem with no costs, and with only some of the limits and of the integer variables of another. */
    static Problem only(Problem problem, List<Limit> limits, List<Integer> integers) {
        BiFunction<Limit.Owner, Limit.Side, Values> side = (owner, which) ->
                Values.of(IntStream.range(0, owner == Limit.Owner.CONSTRAINT ? problem.rows() : problem.columns())
                        .mapToObj(k -> new Limit(owner, k, which))
                        .mapToDouble(limit -> limits.contains(limit)
                                ? limit.value(problem)
                                : which == Limit.Side.LOWER ? -Models.INF : Models.INF)
                        .toArray());
        BitSet whole = new BitSet();
        integers.forEach(whole::set);
        return Problem.builder(problem.matrix())
                .rowBounds(
                        side.apply(Limit.Owner.CONSTRAINT, Limit.Side.LOWER),
                        side.apply(Limit.Owner.CONSTRAINT, Limit.Side.UPPER))
                .columnBounds(
                        side.apply(Limit.Owner.VARIABLE, Limit.Side.LOWER),
                        side.apply(Limit.Owner.VARIABLE, Limit.Side.UPPER))
                .integers(whole)
                .build();
    }
}
