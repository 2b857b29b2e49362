package org.ravine.solver.nonlinear.textbook.algebra;

import java.util.Optional;
import org.ravine.linalg.dense.Vectors;

/** Solves dense symmetric systems that are positive definite. */
public final class Cholesky {
    /** A smaller share of a diagonal entry is what rounding leaves of a zero pivot. */
    private static final double PIVOT = 4e-15;

    private Cholesky() {}

    /**
     * Solves (H + shift D) p = b, where D holds the largest magnitude of each row of H, or 1 if that is 0. The result
     * is empty unless the matrix is positive definite.
     */
    public static Optional<double[]> solve(double[][] h, double shift, double[] b, Runnable poll) {
        int n = b.length;
        double[][] lower = new double[n][];
        double[] p = b.clone();
        for (int i = 0; i < n; i++) {
            poll.run();
            double[] row = new double[i + 1];
            lower[i] = row;
            for (int j = 0; j < i; j++) {
                row[j] = (h[i][j] - Vectors.dot(j, row, 0, lower[j], 0)) / lower[j][j];
            }
            double largest = Vectors.largest(h[i]);
            double pivot = h[i][i] + shift * (largest == 0 ? 1 : largest) - Vectors.dot(i, row, 0, row, 0);
            if (!(pivot > PIVOT * Math.abs(h[i][i]))) {
                return Optional.empty();
            }
            row[i] = Math.sqrt(pivot);
            p[i] = (p[i] - Vectors.dot(i, row, 0, p, 0)) / row[i];
        }
        for (int i = n - 1; i >= 0; i--) {
            p[i] /= lower[i][i];
            for (int j = 0; j < i; j++) {
                p[j] -= p[i] * lower[i][j];
            }
        }
        return Optional.of(p).filter(Points::isFinite);
    }
}
