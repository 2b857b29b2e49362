package org.ravine.tests;

import static org.ravine.tests.Models.INF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/**
 * A random minimization that is small enough for brute force. Its integer columns come first, and then two continuous
 * ones, which may be fixed. All data are whole or halves, so that the enumeration is exact.
 *
 * @param corners for each choice of the integers, the corners of what is left for the continuous columns
 */
record Enumerable(Problem problem, List<double[]> corners) {
    static Enumerable draw(Random random) {
        int continuous = Math.max(0, random.nextInt(4) - 1);
        boolean binary = random.nextBoolean();
        int integers = (binary ? 11 - 2 * continuous : 6 - continuous) - random.nextInt(3);
        int width = integers + 2;
        double[] lower = new double[width];
        double[] upper = new double[width];
        double[] inside = new double[width];
        for (int j = 0; j < integers + continuous; j++) {
            lower[j] = binary || random.nextInt(3) > 0 ? 0 : random.nextInt(5) - 3;
            int range = j >= integers ? 1 + random.nextInt(30) : binary ? 1 : 1 + random.nextInt(3);
            upper[j] = lower[j] + range;
            inside[j] = lower[j] + random.nextInt(range + 1);
        }
        double[][] rows = new double[1 + random.nextInt(7)][];
        Arrays.setAll(rows, i -> row(random, integers, inside));
        if (random.nextInt(5) == 0) {
            int from = random.nextInt(integers - 1);
            Arrays.stream(rows).forEach(row -> row[from + 2] = row[from + 1]);
        }
        double[] cost = new double[width];
        int spread = random.nextInt(10) == 0 ? 1 : 20;
        Arrays.setAll(cost, j -> random.nextInt(2 * spread) - spread);
        BitSet whole = new BitSet();
        whole.set(0, integers);
        Problem problem = Models.minimize(cost, rows)
                .columnBounds(Values.of(lower), Values.of(upper))
                .integers(whole)
                .offset(random.nextInt(5) / 2.0)
                .build();
        List<double[]> corners = new ArrayList<>();
        enumerate(problem, rows, new double[width], 0, corners);
        return new Enumerable(problem, corners);
    }

    /** A knapsack, a clique, a variable bound or any row, with limits that a given point mostly meets. */
    private static double[] row(Random random, int integers, double[] inside) {
        double[] a = new double[inside.length];
        int shape = random.nextInt(5);
        for (int entries = shape == 0 ? 0 : 2 + random.nextInt(2 * a.length); entries > 0; entries--) {
            a[random.nextInt(shape < 3 ? integers : a.length)] = switch (shape) {
                case 1 -> 1 + random.nextInt(25);
                case 2 -> random.nextInt(6) == 0 ? -1 : 1;
                default -> (random.nextInt(31) - 15) / (shape - 2.0);
            };
        }
        if (shape == 0) {
            a[random.nextInt(integers)] = -1 - random.nextInt(40);
            a[integers + 1 - random.nextInt(3)] += 1 + random.nextInt(2);
        }
        double activity = Vectors.dot(a, inside) + (random.nextInt(12) == 0 ? random.nextInt(7) - 3 : 0);
        double[] row = new double[a.length + 2];
        System.arraycopy(a, 0, row, 1, a.length);
        int sides = shape == 0 ? 0 : random.nextInt(8);
        row[0] = sides < 4 ? -INF : activity - (sides == 7 ? 0 : random.nextInt(6) / 2.0);
        row[a.length + 1] = sides == 4 || sides == 5 ? INF : activity + (sides == 7 ? 0 : random.nextInt(6) / 2.0);
        return row;
    }

    private static void enumerate(Problem problem, double[][] rows, double[] x, int j, List<double[]> corners) {
        if (j == x.length - 2) {
            addCorners(problem, rows, x, corners);
            return;
        }
        for (x[j] = problem.columnLower().get(j); x[j] <= problem.columnUpper().get(j); x[j]++) {
            enumerate(problem, rows, x, j + 1, corners);
        }
    }

    /** Cuts each pair of the lines p u + q v = r that bound the two continuous columns. */
    private static void addCorners(Problem problem, double[][] rows, double[] x, List<double[]> corners) {
        int u = x.length - 2;
        List<double[]> halves = new ArrayList<>(List.of(
                Models.of(1, 0, problem.columnUpper().get(u)),
                Models.of(-1, 0, -problem.columnLower().get(u)),
                Models.of(0, 1, problem.columnUpper().get(u + 1)),
                Models.of(0, -1, -problem.columnLower().get(u + 1))));
        for (double[] row : rows) {
            double fixed = Vectors.dot(u, row, 1, x, 0);
            halves.add(Models.of(row[u + 1], row[u + 2], row[u + 3] - fixed));
            halves.add(Models.of(-row[u + 1], -row[u + 2], fixed - row[0]));
        }
        if (halves.stream().anyMatch(h -> h[0] == 0 && h[1] == 0 && h[2] < 0)) {
            return;
        }
        halves.removeIf(h -> h[2] == INF || (h[0] == 0 && h[1] == 0));
        for (int first = 0; first < halves.size(); first++) {
            double[] g = halves.get(first);
            for (double[] h : halves.subList(0, first)) {
                double determinant = g[0] * h[1] - g[1] * h[0];
                x[u] = (g[2] * h[1] - g[1] * h[2]) / determinant;
                x[u + 1] = (g[0] * h[2] - g[2] * h[0]) / determinant;
                boolean isNew = corners.isEmpty() || !Arrays.equals(x, corners.get(corners.size() - 1));
                if (determinant != 0 && isNew && meetsAll(halves, x[u], x[u + 1])) {
                    corners.add(x.clone());
                }
            }
        }
    }

    private static boolean meetsAll(List<double[]> halves, double u, double v) {
        for (double[] half : halves) {
            if (half[0] * u + half[1] * v > half[2] + 1e-10) {
                return false;
            }
        }
        return true;
    }

    /** Empty if there is no plan. */
    OptionalDouble optimum() {
        double[] cost = problem.cost().toArray();
        return corners.stream()
                .mapToDouble(x -> problem.offset() + Vectors.dot(cost, x))
                .min();
    }

    /**
     * A model with the same optimum, written as people and generators write them: with slack columns, repeated rows, a
     * free column for the objective, bounds as rows, and other units.
     */
    Problem disguised(Random random) {
        int width = problem.columns();
        int total = width + problem.rows() + 1;
        double[] lower = problem.columnLower().extended(total, 0).toArray();
        double[] upper = problem.columnUpper().extended(total, INF).toArray();
        double[] cost = problem.cost().extended(total, 0).toArray();
        List<double[]> rows = rowsWithSlacks(random, total);
        if (random.nextInt(3) == 0) {
            double[] row = new double[total + 2];
            System.arraycopy(cost, 0, row, 1, width);
            row[0] = random.nextBoolean() ? 0 : -INF;
            row[total] = -1;
            rows.add(row);
            Arrays.fill(cost, 0);
            cost[total - 1] = 1;
            lower[total - 1] = -INF;
        }
        double digits = random.nextInt(4);
        for (int j = 0; j < total; j++) {
            if (random.nextInt(8) == 0) {
                double[] row = new double[total + 2];
                row[0] = lower[j];
                row[j + 1] = 1;
                row[total + 1] = upper[j];
                rows.add(row);
                lower[j] = -INF;
                upper[j] = INF;
            }
            double unit = problem.isInteger(j) ? 1 : Math.pow(10, digits * (2 * random.nextDouble() - 1));
            cost[j] *= unit;
            lower[j] /= unit;
            upper[j] /= unit;
            for (double[] row : rows) {
                row[j + 1] *= unit;
            }
        }
        rows.forEach(row -> Vectors.scale(row, Math.pow(10, digits * (2 * random.nextDouble() - 1))));
        return Models.minimize(cost, rows.toArray(new double[0][]))
                .columnBounds(Values.of(lower), Values.of(upper))
                .integers(problem.integers())
                .offset(problem.offset())
                .build();
    }

    private List<double[]> rowsWithSlacks(Random random, int total) {
        SparseMatrix byRows = problem.matrix().transpose();
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < problem.rows(); i++) {
            double[] row = new double[total + 2];
            for (int k = byRows.start(i); k < byRows.start(i + 1); k++) {
                row[byRows.index(k) + 1] = byRows.value(k);
            }
            row[0] = problem.rowLower().get(i);
            row[total + 1] = problem.rowUpper().get(i);
            if (row[0] == -INF && random.nextInt(4) == 0) {
                row[problem.columns() + i + 1] = 1;
                row[0] = row[total + 1];
            } else if (random.nextInt(6) == 0) {
                double[] twin = row.clone();
                twin[0] = -INF;
                row[total + 1] = INF;
                rows.add(twin);
            }
            rows.add(row);
        }
        return rows;
    }
}
