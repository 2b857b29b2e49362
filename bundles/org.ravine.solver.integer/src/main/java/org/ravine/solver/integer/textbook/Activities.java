package org.ravine.solver.integer.textbook;

import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;

/** A x, with the sum of the terms' magnitudes in each row, by which its rounding errors grow. */
final class Activities {
    final double[] sums;
    final double[] sizes;

    Activities(SparseMatrix matrix, double[] x) {
        sums = new double[matrix.rows()];
        sizes = new double[matrix.rows()];
        for (int j = 0; j < x.length; j++) {
            for (int k = matrix.start(j); x[j] != 0 && k < matrix.start(j + 1); k++) {
                sums[matrix.index(k)] += matrix.value(k) * x[j];
                sizes[matrix.index(k)] += Math.abs(matrix.value(k) * x[j]);
            }
        }
    }

    /** How far a row is outside its limits; 0 or less if it is within them. */
    double excess(int row, Problem problem) {
        return Math.max(
                problem.rowLower().get(row) - sums[row],
                sums[row] - problem.rowUpper().get(row));
    }
}
