package org.ravine.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;

/** The vertices and extreme rays of a tiny feasible set, by Cramer's rule on every choice of limits. */
final class Corners {
    final List<double[]> vertices = new ArrayList<>();
    final List<double[]> rays = new ArrayList<>();

    /** Whether the set has no whole line in it, and so is spanned by its vertices and rays. */
    boolean isPointed;

    /** Each limit as a'x - b ≥ 0, with -b last. In (x, 1) for a plan and (r, 0) for a ray, the set is a cone. */
    private final List<double[]> sides = new ArrayList<>();

    private final int size;

    /** The data must be small whole numbers, so that all the arithmetic is exact. */
    Corners(Problem problem) {
        size = problem.columns();
        SparseMatrix byRows = problem.matrix().transpose();
        for (int i = 0; i < problem.rows(); i++) {
            double[] row = new double[size];
            for (int k = byRows.start(i); k < byRows.start(i + 1); k++) {
                row[byRows.index(k)] = byRows.value(k);
            }
            add(row, problem.rowLower().get(i), problem.rowUpper().get(i));
        }
        for (int j = 0; j < size; j++) {
            double[] unit = new double[size];
            unit[j] = 1;
            add(unit, problem.columnLower().get(j), problem.columnUpper().get(j));
        }
        double[] last = new double[size + 1];
        last[size] = 1;
        sides.add(last);
        choose(0, List.of());
    }

    private void add(double[] line, double lower, double upper) {
        for (int sign = -1; sign <= 1; sign += 2) {
            double[] side = Arrays.copyOf(line, size + 1);
            side[size] = -(sign > 0 ? lower : upper);
            Vectors.scale(side, sign);
            if (Double.isFinite(side[size])) {
                sides.add(side);
            }
        }
    }

    private void choose(int from, List<double[]> chosen) {
        if (chosen.size() == size) {
            meet(chosen);
            return;
        }
        for (int k = from; k < sides.size(); k++) {
            choose(
                    k + 1,
                    Stream.concat(chosen.stream(), Stream.of(sides.get(k))).toList());
        }
    }

    private void meet(List<double[]> chosen) {
        double[] edge = new double[size + 1];
        Arrays.setAll(edge, j -> (j % 2 == 0 ? 1 : -1) * determinant(without(chosen, j)));
        isPointed |= edge[size] != 0;
        for (int turn = 0; turn < 2 && Vectors.largest(edge) > 0; turn++) {
            if (sides.stream().allMatch(side -> Vectors.dot(side, edge) >= 0)) {
                (edge[size] > 0 ? vertices : rays).add(edge.clone());
            }
            Vectors.scale(edge, -1);
        }
    }

    private static List<double[]> without(List<double[]> rows, int column) {
        return rows.stream()
                .map(row -> IntStream.range(0, row.length)
                        .filter(j -> j != column)
                        .mapToDouble(j -> row[j])
                        .toArray())
                .toList();
    }

    private static double determinant(List<double[]> rows) {
        double sum = rows.isEmpty() ? 1 : 0;
        for (int j = 0; j < rows.size(); j++) {
            sum += (j % 2 == 0 ? 1 : -1) * rows.get(0)[j] * determinant(without(rows.subList(1, rows.size()), j));
        }
        return sum;
    }
}
