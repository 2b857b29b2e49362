package org.ravine.tests;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** Small two-stage programs of every kind: with or without plans, bounded or not, degenerate, and in odd units. */
final class RandomStages {
    private final SplittableRandom random;
    private final Sense sense;
    private final double[] point;
    private final double[] units;
    private final double decades;

    /** The chance that a row is given a limit that its hidden plan misses. */
    private final double mischief;

    /** The chance that a variable has no bound on one side. */
    private final double openness;

    /** Scenarios that stand in a list. */
    record Listed(List<Scenario> all) implements Scenarios {
        @Override
        public BigInteger count() {
            return BigInteger.valueOf(all.size());
        }

        @Override
        public Scenario get(long index) {
            return all.get((int) index);
        }

        @Override
        public Scenario sample(RandomGenerator generator) {
            throw new UnsupportedOperationException();
        }
    }

    private RandomStages(long seed, int size, double decades) {
        random = new SplittableRandom(seed);
        this.decades = decades;
        sense = random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
        point = wholeNumbers(1 + random.nextInt(size), 0, 5);
        units = units(point.length);
        mischief = random.nextInt(3) == 0 ? 0.03 : 0;
        openness = random.nextInt(3) * 0.2;
    }

    /** Each stage has up to {@code size} variables, whose units differ by up to so many decades from 1. */
    static Problem of(long seed, int size, double decades) {
        return new RandomStages(seed, size, decades).build(size);
    }

    private Problem build(int size) {
        double[][] own = entries(random.nextInt(size / 2 + 1), point.length);
        double[] ownUnits = units(own.length);
        Problem.Builder first = stage(matrix(own, ownUnits, units), point, units);
        limit(first, times(own, point), ownUnits);

        double[] inner = wholeNumbers(1 + random.nextInt(2 * size), 0, 5);
        double[] innerUnits = units(inner.length);
        double[] rowUnits = units(1 + random.nextInt(size));
        double[][] t = entries(rowUnits.length, point.length);
        double[][] w = entries(rowUnits.length, inner.length);
        Problem core = stage(matrix(w, rowUnits, innerUnits), inner, innerUnits).build();
        int kind = random.nextInt(6);
        double[] weights = wholeNumbers(1 + random.nextInt(random.nextBoolean() ? 5 : 40), 1, 9);
        long kinds = random.nextLong();
        List<Scenarios.Scenario> scenarios = new ArrayList<>();
        for (double weight : weights) {
            t = kind == 0 ? entries(rowUnits.length, point.length) : t;
            w = kind == 1 ? entries(rowUnits.length, inner.length) : w;
            Problem.Builder block =
                    kind <= 2 ? stage(matrix(w, rowUnits, innerUnits), inner, innerUnits) : core.toBuilder();
            double[] activity = times(t, point);
            double[] rest = times(w, inner);
            Arrays.setAll(activity, i -> activity[i] + rest[i]);
            limit(block, activity, rowUnits, new SplittableRandom(kind == 3 ? random.nextLong() : kinds));
            double probability = weight / Arrays.stream(weights).sum();
            scenarios.add(new Scenarios.Scenario(probability, matrix(t, rowUnits, units), block.build()));
        }
        return first.scenarios(new Listed(scenarios)).build();
    }

    private Problem.Builder stage(SparseMatrix matrix, double[] plan, double[] unit) {
        double[] cost = wholeNumbers(plan.length, -4, 9);
        double[] lower = new double[plan.length];
        double[] upper = new double[plan.length];
        for (int j = 0; j < plan.length; j++) {
            cost[j] *= sense.sign() * unit[j];
            lower[j] =
                    random.nextDouble() < openness / 3 ? NEGATIVE_INFINITY : random.nextInt(4) == 0 ? -1 / unit[j] : 0;
            upper[j] = random.nextDouble() < openness ? POSITIVE_INFINITY : (plan[j] + random.nextInt(8)) / unit[j];
        }
        return Problem.builder(matrix)
                .objective(sense, Values.of(cost))
                .offset(random.nextInt(3))
                .columnBounds(Values.of(lower), Values.of(upper));
    }

    private void limit(Problem.Builder stage, double[] activity, double[] unit) {
        limit(stage, activity, unit, random);
    }

    private void limit(Problem.Builder stage, double[] activity, double[] unit, SplittableRandom kinds) {
        double[] lower = new double[activity.length];
        double[] upper = new double[activity.length];
        for (int i = 0; i < activity.length; i++) {
            int kind = kinds.nextInt(6);
            double centre = activity[i] + (random.nextDouble() < mischief ? random.nextInt(-30, 30) : 0);
            lower[i] = kind < 2 ? NEGATIVE_INFINITY : (centre - (kind == 5 ? 0 : random.nextInt(9))) * unit[i];
            upper[i] = kind / 2 == 1 ? POSITIVE_INFINITY : (centre + (kind == 5 ? 0 : random.nextInt(9))) * unit[i];
        }
        stage.rowBounds(Values.of(lower), Values.of(upper));
    }

    private double[][] entries(int rows, int columns) {
        double density = Math.min(0.6, 4.0 / columns);
        return Stream.generate(() -> random.doubles(columns)
                        .map(draw -> draw < density ? random.nextInt(-3, 5) : 0)
                        .toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    private static SparseMatrix matrix(double[][] entries, double[] rowUnits, double[] columnUnits) {
        SparseMatrix.Builder matrix = SparseMatrix.builder();
        for (int i = 0; i < rowUnits.length; i++) {
            for (int j = 0; j < columnUnits.length; j++) {
                matrix.add(i, j, entries[i][j] * rowUnits[i] * columnUnits[j]);
            }
        }
        return matrix.build(rowUnits.length, columnUnits.length);
    }

    private static double[] times(double[][] entries, double[] plan) {
        return Arrays.stream(entries)
                .mapToDouble(row -> IntStream.range(0, plan.length)
                        .mapToDouble(j -> row[j] * plan[j])
                        .sum())
                .toArray();
    }

    private double[] wholeNumbers(int count, int least, int most) {
        return random.ints(count, least, most + 1).asDoubleStream().toArray();
    }

    private double[] units(int count) {
        return random.doubles(count, -1, 1)
                .map(share -> Math.pow(10, decades * share))
                .toArray();
    }
}
