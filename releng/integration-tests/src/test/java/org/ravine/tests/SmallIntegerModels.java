package org.ravine.tests;

import static org.ravine.tests.Models.INF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** Random integer models that are small enough to try every plan. Their numbers are tenths, thirds or whole. */
final class SmallIntegerModels {
    private SmallIntegerModels() {}

    /** Makes every variable integer, from 0 to a limit. */
    static Problem whole(Problem.Builder builder, double most) {
        int columns = builder.build().columns();
        BitSet all = new BitSet();
        all.set(0, columns);
        return builder.integers(all)
                .columnBounds(Values.filled(columns, 0), Values.filled(columns, most))
                .build();
    }

    /** Variables within -2 to 5, or 0-1, under rows of every kind. */
    static Problem general(Random random, int columns, boolean isBinary) {
        double[] lower = new double[columns];
        double[] upper = new double[columns];
        Arrays.setAll(lower, j -> isBinary ? random.nextInt(12) / 11 : random.nextInt(-4, 3) / 2.0);
        Arrays.setAll(upper, j -> isBinary ? Math.max(lower[j], Math.min(1, random.nextInt(12))) : lower[j] + 4);
        double[][] rows = new double[random.nextInt(5)][];
        Arrays.setAll(rows, i -> row(random, lower, upper));
        return model(random, rows, lower, upper);
    }

    /** One resource row, some choice rows, and some bounds that are written as rows. */
    static Problem allocation(Random random) {
        int columns = random.nextInt(1, 8);
        double[] lower = new double[columns];
        double[] upper = Values.filled(columns, 1).toArray();
        List<double[]> rows = new ArrayList<>();
        for (int j = 0; j < columns; ) {
            int size = Math.min(columns - j, random.nextInt(1, 4));
            double[] row = new double[columns + 2];
            Arrays.fill(row, j + 1, j + 1 + size, 1);
            row[0] = random.nextBoolean() ? 1 : -INF;
            row[columns + 1] = 1;
            lower[j] = size > 1 ? random.nextInt(10) / 9 : random.nextInt(-2, 2);
            upper[j] = size > 1 ? 1 : lower[j] + random.nextInt(columns <= 3 ? 40 : 4);
            if (size > 1 || random.nextInt(5) == 0) {
                rows.add(row);
            }
            j += size;
        }
        rows.add(random.nextInt(rows.size() + 1), row(random, lower, upper));
        return model(random, rows.toArray(double[][]::new), lower, upper);
    }

    /** Its limits are near its value at some point, so that most models have plans. */
    private static double[] row(Random random, double[] lower, double[] upper) {
        double unit = new double[] {1, 1, 0.1, 1.0 / 3, 1000}[random.nextInt(5)];
        double[] row = new double[lower.length + 2];
        double value = random.nextInt(-1, 2) * unit / 2;
        for (int j = 0; j < lower.length; j++) {
            row[j + 1] = random.nextInt(5) == 0 ? 0 : random.nextInt(-5, 10) * unit;
            value += row[j + 1] * Math.rint(lower[j] + random.nextDouble() * (upper[j] - lower[j]));
        }
        value = Math.abs(value) < 1e-9 ? 0 : value;
        int kind = random.nextInt(8);
        row[0] = kind < 3 ? -INF : value - (kind == 7 ? 3 * unit : 0);
        row[lower.length + 1] = kind >= 3 && kind < 6 ? INF : value;
        return row;
    }

    private static Problem model(Random random, double[][] rows, double[] lower, double[] upper) {
        double unit = random.nextBoolean() ? 1 : 0.1;
        double[] cost =
                random.ints(lower.length, -9, 10).mapToDouble(c -> c * unit).toArray();
        return whole(Models.minimize(cost, rows), 1).toBuilder()
                .objective(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE, Values.of(cost))
                .offset(random.nextInt(-3, 4))
                .columnBounds(Values.of(lower), Values.of(upper))
                .build();
    }

    /** The same plans, with some bounds of the variables written as rows, which leaves these open or free. */
    static Problem withBoundsAsRows(Random random, Problem problem) {
        int rows = problem.rows() + problem.columns();
        SparseMatrix.Builder entries = problem.matrix().toBuilder();
        double[] rowLower = problem.rowLower().extended(rows, 0).toArray();
        double[] rowUpper = problem.rowUpper().extended(rows, 0).toArray();
        double[] lower = problem.columnLower().toArray();
        double[] upper = problem.columnUpper().toArray();
        for (int j = 0; j < lower.length; j++) {
            entries.add(problem.rows() + j, j, 1);
            rowLower[problem.rows() + j] = lower[j];
            rowUpper[problem.rows() + j] = upper[j];
            lower[j] = random.nextBoolean() ? lower[j] : -INF;
            upper[j] = random.nextBoolean() ? upper[j] : INF;
        }
        return Problem.builder(entries.build(rows, lower.length))
                .objective(problem.sense(), problem.cost())
                .offset(problem.offset())
                .integers(problem.integers())
                .rowBounds(Values.of(rowLower), Values.of(rowUpper))
                .columnBounds(Values.of(lower), Values.of(upper))
                .build();
    }

    /** The least of the objective times its sign; infinite if there is no plan. The last variable may be continuous. */
    static double bruteForce(Problem problem) {
        return best(problem, new double[problem.columns()], 0);
    }

    private static double best(Problem problem, double[] x, int j) {
        if (j == x.length) {
            return valueIfFeasible(problem, x);
        }
        double best = INF;
        for (double value : candidates(problem, x, j)) {
            x[j] = value;
            best = Math.min(best, best(problem, x, j + 1));
        }
        return best;
    }

    /** A continuous variable is best at a bound, or where a row meets a limit. */
    private static double[] candidates(Problem problem, double[] x, int j) {
        double lower = problem.columnLower().get(j);
        double upper = problem.columnUpper().get(j);
        if (problem.isInteger(j)) {
            return IntStream.rangeClosed((int) Math.ceil(lower), (int) Math.floor(upper))
                    .asDoubleStream()
                    .toArray();
        }
        SparseMatrix matrix = problem.matrix();
        double[] rest = new double[problem.rows()];
        x[j] = 0;
        matrix.multiply(x, rest);
        DoubleStream.Builder values = DoubleStream.builder().add(lower).add(upper);
        for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
            int i = matrix.index(k);
            values.add((problem.rowLower().get(i) - rest[i]) / matrix.value(k));
            values.add((problem.rowUpper().get(i) - rest[i]) / matrix.value(k));
        }
        return values.build().filter(v -> lower <= v && v <= upper).toArray();
    }

    static double valueIfFeasible(Problem problem, double[] x) {
        double[] activity = new double[problem.rows()];
        problem.matrix().multiply(x, activity);
        for (int i = 0; i < activity.length; i++) {
            if (activity[i] < problem.rowLower().get(i) - 1e-7
                    || activity[i] > problem.rowUpper().get(i) + 1e-7) {
                return INF;
            }
        }
        double value = problem.offset();
        for (int j = 0; j < x.length; j++) {
            if (x[j] < problem.columnLower().get(j)
                    || x[j] > problem.columnUpper().get(j)
                    || (problem.isInteger(j) && x[j] != Math.rint(x[j]))) {
                return INF;
            }
            value += problem.cost().get(j) * x[j];
        }
        return problem.sense().sign() * value;
    }
}
