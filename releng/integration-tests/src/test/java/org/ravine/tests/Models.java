package org.ravine.tests;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Denominator;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/** Small models of our own, written out or generated with a known answer. */
final class Models {
    static final double INF = POSITIVE_INFINITY;

    /** A market split in MathProg. Any choice is a plan, and no search ends in the time of a test. */
    static final String ENDLESS_SEARCH = """
            set I := 1..7; set J := 1..60;
            param a{I, J} := floor(Uniform(0, 100));
            var x{J} binary; var over{I} >= 0; var under{I} >= 0;
            minimize miss: sum{i in I} (over[i] + under[i]) + sum{j in J} x[j];
            s.t. split{i in I}: sum{j in J} a[i, j] * x[j] + under[i] - over[i] = floor(sum{j in J} a[i, j] / 2);
            """;

    private Models() {}

    /** A program with its optimal value, and a plan that has it. */
    record Planted(Problem problem, double objective, Values plan) {}

    /** Minimizes the costs over nonnegative x; each row is its lower limit, its coefficients and its upper limit. */
    static Problem.Builder minimize(double[] cost, double[]... rows) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < cost.length; j++) {
                entries.add(i, j, rows[i][j + 1]);
            }
        }
        return Problem.builder(entries.build(rows.length, cost.length))
                .objective(Sense.MINIMIZE, Values.of(cost))
                .rowBounds(
                        Values.of(Stream.of(rows).mapToDouble(row -> row[0]).toArray()),
                        Values.of(Stream.of(rows)
                                .mapToDouble(row -> row[cost.length + 1])
                                .toArray()));
    }

    static Problem maximize(double[] cost, double[]... rows) {
        return minimize(cost, rows).objective(Sense.MAXIMIZE, Values.of(cost)).build();
    }

    static double[] of(double... numbers) {
        return numbers;
    }

    /** Maximizes 3x + 5y with x + 3y at most 12 and 2x + y at most 9: 24, at (3, 3), with duals 1.4 and 0.8. */
    static Problem bakery() {
        return minimize(of(0, 0), of(-INF, 1, 3, 12), of(-INF, 2, 1, 9))
                .objective(Sense.MAXIMIZE, Values.of(3, 5))
                .build();
    }

    /**
     * Draws a plan and multipliers first, and then limits and costs that make them optimal. The matrix has short,
     * parallel and dependent lines, so that every presolve rule meets every other.
     */
    static Planted planted(Random random, int rows, int columns) {
        double[][] a = matrix(random, rows, columns);
        double[] x = random.ints(columns, -3, 6).asDoubleStream().toArray();
        double[] activity = Stream.of(a).mapToDouble(row -> Vectors.dot(row, x)).toArray();
        double[][] bounds = limitsAround(random, x);
        double[][] limits = limitsAround(random, activity);
        Sense sense = Sense.values()[random.nextInt(2)];
        double[] cost = new double[columns];
        SparseMatrix matrix = SparseMatrix.ofRows(a);
        matrix.multiplyTransposed(limits[2], cost);
        Arrays.setAll(cost, j -> sense.sign() * (cost[j] + bounds[2][j]));
        Problem problem = Problem.builder(matrix)
                .objective(sense, Values.of(cost))
                .offset(7)
                .columnBounds(Values.of(bounds[0]), Values.of(bounds[1]))
                .rowBounds(Values.of(limits[0]), Values.of(limits[1]))
                .build();
        return new Planted(problem, 7 + Vectors.dot(cost, x), Values.of(x));
    }

    private static double[][] matrix(Random random, int rows, int columns) {
        double[][] a = new double[rows][columns];
        int longest = 2 + random.nextInt(7);
        for (int i = 0; i < rows; i++) {
            if (i > 1 && random.nextInt(8) == 0) {
                Vectors.add(a[i], random.nextBoolean() ? 2 : -1, a[random.nextInt(i)]);
                Vectors.add(a[i], random.nextInt(2), a[random.nextInt(i)]);
                continue;
            }
            for (int entries = random.nextInt(longest + 1); entries > 0; entries--) {
                a[i][random.nextInt(columns)] = random.nextInt(9) - 4;
            }
        }
        for (int j = 1; j < columns; j++) {
            int original = random.nextInt(8 * j);
            for (int i = 0; i < rows && original < j; i++) {
                a[i][j] = -2 * a[i][original];
            }
        }
        return a;
    }

    /** Lower limits, upper limits, and multipliers that are 0 unless their limit is active. */
    private static double[][] limitsAround(Random random, double[] values) {
        double[][] result = new double[3][values.length];
        double[] distances = {0, 0, 2, INF, INF};
        for (int k = 0; k < values.length; k++) {
            result[0][k] = values[k] - distances[random.nextInt(distances.length)];
            result[1][k] = values[k] + distances[random.nextInt(distances.length)];
            result[2][k] = (result[0][k] == values[k] ? random.nextInt(3) : 0)
                    - (result[1][k] == values[k] ? random.nextInt(3) : 0);
        }
        return result;
    }

    /** Adds a row that asks for an objective one better than the optimum. */
    static Problem infeasible(Planted planted) {
        Problem p = planted.problem();
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < p.columns(); j++) {
            for (int k = p.matrix().start(j); k < p.matrix().start(j + 1); k++) {
                entries.add(p.matrix().index(k), j, p.matrix().value(k));
            }
            entries.add(p.rows(), j, p.sense().sign() * p.cost().get(j));
        }
        return Problem.builder(entries.build(p.rows() + 1, p.columns()))
                .objective(p.sense(), p.cost())
                .columnBounds(p.columnLower(), p.columnUpper())
                .rowBounds(
                        append(p.rowLower(), -INF),
                        append(p.rowUpper(), p.sense().sign() * (planted.objective() - p.offset()) - 1))
                .build();
    }

    private static Values append(Values values, double last) {
        return Values.of(DoubleStream.concat(Arrays.stream(values.toArray()), DoubleStream.of(last))
                .toArray());
    }

    /** Draws a direction, lifts every limit in its way, and makes the costs improve along it. */
    static Problem unbounded(Random random, Problem p) {
        double[] ray = random.ints(p.columns(), -1, 2).asDoubleStream().toArray();
        ray[0] = 1;
        double[] moved = new double[p.rows()];
        p.matrix().multiply(ray, moved);
        double[] cost = p.cost().toArray();
        cost[0] -= Vectors.dot(cost, ray) + p.sense().sign();
        return p.toBuilder()
                .objective(p.sense(), Values.of(cost))
                .columnBounds(lifted(p.columnLower(), ray, -1), lifted(p.columnUpper(), ray, 1))
                .rowBounds(lifted(p.rowLower(), moved, -1), lifted(p.rowUpper(), moved, 1))
                .build();
    }

    private static Values lifted(Values limits, double[] change, int side) {
        return Values.of(IntStream.range(0, change.length)
                .mapToDouble(k -> side * change[k] > 0 ? side * INF : limits.get(k))
                .toArray());
    }

    /** The same problem with each row and column in other units, up to a thousand times larger or smaller. */
    static Problem rescaled(Random random, Problem p) {
        double[] row = random.doubles(p.rows(), -3, 3).map(e -> Math.pow(10, e)).toArray();
        double[] column =
                random.doubles(p.columns(), -3, 3).map(e -> Math.pow(10, e)).toArray();
        double[] inverse = Arrays.stream(column).map(c -> 1 / c).toArray();
        Problem.Builder builder = Problem.builder(times(p.matrix(), row, column));
        p.hessian().ifPresent(q -> builder.hessian(times(q, column, column)));
        p.denominator().ifPresent(d -> builder.denominator(new Denominator(times(d.cost(), column), d.offset())));
        return builder.objective(p.sense(), times(p.cost(), column))
                .offset(p.offset())
                .columnBounds(times(p.columnLower(), inverse), times(p.columnUpper(), inverse))
                .rowBounds(times(p.rowLower(), row), times(p.rowUpper(), row))
                .build();
    }

    private static SparseMatrix times(SparseMatrix matrix, double[] row, double[] column) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < column.length; j++) {
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                entries.add(matrix.index(k), j, matrix.value(k) * row[matrix.index(k)] * column[j]);
            }
        }
        return entries.build(row.length, column.length);
    }

    private static Values times(Values values, double[] factors) {
        return Values.of(IntStream.range(0, factors.length)
                .mapToDouble(k -> values.get(k) * factors[k])
                .toArray());
    }

    /** A contradictory problem with the signed least shift of each row, and the best objective under it. */
    record Contradiction(Problem problem, double[] shifts, double objective, Values plan) {}

    /**
     * Draws a plan and a Farkas vector y, and sets the limits so that the plan misses each row by y/w² and leans on the
     * bounds that A'y points at. Those are the optimality conditions of the least squares. Many other limits are met
     * exactly, with no multiplier, which is the hard case for a path.
     */
    static Contradiction contradictory(Random random, int rows, int columns, double[] weights) {
        SparseMatrix matrix = SparseMatrix.ofRows(matrix(random, rows, columns));
        double[] x = random.ints(columns, -3, 6).asDoubleStream().toArray();
        double[] y = IntStream.range(0, rows)
                .mapToDouble(i -> i == 0 ? 2 : random.nextInt(3) == 0 ? random.nextInt(7) - 3 : 0)
                .toArray();
        double[] activity = new double[rows];
        double[] priced = new double[columns];
        matrix.multiply(x, activity);
        matrix.multiplyTransposed(y, priced);
        double[][] bounds = limitsAround(random, x);
        double[][] limits = limitsAround(random, activity);
        double[] shifts = new double[rows];
        for (int i = 0; i < rows; i++) {
            shifts[i] = -y[i] / (weights[i] * weights[i]) + 0.0;
            if (y[i] != 0) {
                double limit = activity[i] - shifts[i];
                double other = random.nextBoolean() ? limit : Math.signum(y[i]) * INF;
                limits[0][i] = Math.min(limit, other);
                limits[1][i] = Math.max(limit, other);
            }
        }
        for (int j = 0; j < columns; j++) {
            bounds[0][j] = priced[j] < 0 ? x[j] : bounds[0][j];
            bounds[1][j] = priced[j] > 0 ? x[j] : bounds[1][j];
        }
        double[] cost = new double[columns];
        matrix.multiplyTransposed(limits[2], cost);
        Vectors.add(cost, 1, bounds[2]);
        Problem problem = Problem.builder(matrix)
                .objective(Sense.MINIMIZE, Values.of(cost))
                .columnBounds(Values.of(bounds[0]), Values.of(bounds[1]))
                .rowBounds(Values.of(limits[0]), Values.of(limits[1]))
                .build();
        return new Contradiction(problem, shifts, Vectors.dot(cost, x), Values.of(x));
    }

    /** Divides the objective by d0 + d'x, where d0 comes last. */
    static Problem over(Problem problem, double... divisor) {
        return problem.toBuilder()
                .denominator(new Denominator(
                        Values.of(Arrays.copyOf(divisor, problem.columns())), divisor[problem.columns()]))
                .build();
    }

    /** Two products must make 12 between them, but each has a plant of capacity 4. The first earns 3, the second 5. */
    static Problem.Builder shortage() {
        return minimize(of(0, 0), of(12, 1, 1, INF), of(-INF, 1, 0, 4), of(-INF, 0, 1, 4))
                .objective(Sense.MAXIMIZE, Values.of(3, 5))
                .rowLabels(Labels.of(List.of("demand", "plant[a,1]", "plant[b,1]")))
                .columnLabels(Labels.of(List.of("first", "second")));
    }

    /** Every supplier sends all it has, and every consumer gets what it asks. The routes go supplier by supplier. */
    static Problem transportation(double[][] costs, double[] supply, double[] demand) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < supply.length * demand.length; j++) {
            entries.add(j / demand.length, j, 1).add(supply.length + j % demand.length, j, 1);
        }
        Values amounts = Values.of(
                Stream.of(supply, demand).flatMapToDouble(Arrays::stream).toArray());
        return Problem.builder(entries.build(amounts.size(), supply.length * demand.length))
                .objective(
                        Sense.MINIMIZE,
                        Values.of(
                                Stream.of(costs).flatMapToDouble(Arrays::stream).toArray()))
                .rowBounds(amounts, amounts)
                .build();
    }

    /** A contradictory problem of random size, whose rows all weigh 1. */
    static Problem contradictory(Random random, int mostRows, int mostColumns) {
        int rows = 1 + random.nextInt(mostRows);
        return contradictory(
                        random,
                        rows,
                        1 + random.nextInt(mostColumns),
                        Values.filled(rows, 1).toArray())
                .problem();
    }
}
