package org.ravine.solver.interior.form;

import org.ravine.api.SparseMatrix;

/** The pair min c'x, A x = b, x ≥ 0 and max b'u, g = c - A'u ≥ 0. Nothing changes its arrays. */
public final class StandardForm {
    public final SparseMatrix matrix;
    public final double[] b;
    public final double[] c;
    public final int rows;
    public final int columns;

    public StandardForm(SparseMatrix matrix, double[] b, double[] c) {
        this.matrix = matrix;
        this.b = b;
        this.c = c;
        rows = b.length;
        columns = c.length;
    }

    /** Stores b - A x. */
    public void residual(double[] x, double[] result) {
        matrix.multiply(x, result);
        for (int i = 0; i < rows; i++) {
            result[i] = b[i] - result[i];
        }
    }

    /** Stores g(u) = c - A'u. */
    public void reducedCosts(double[] u, double[] result) {
        matrix.multiplyTransposed(u, result);
        for (int j = 0; j < columns; j++) {
            result[j] = c[j] - result[j];
        }
    }
}
