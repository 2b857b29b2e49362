package org.ravine.linalg.newton;

import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;

/** The matrix M = A W A' + E of the normal equations in the rows, with W = D⁻¹. It is never formed. */
final class NormalMatrix {
    final SparseMatrix matrix;
    final double[] weight;
    final double[] rowWeight;
    /** The diagonal of M. */
    final double[] diagonal;

    private final SparseMatrix transpose;
    private final double[] columns;

    NormalMatrix(Blocks blocks) {
        matrix = blocks.matrix();
        transpose = blocks.transpose();
        weight = new double[matrix.columns()];
        rowWeight = new double[matrix.rows()];
        diagonal = new double[matrix.rows()];
        columns = new double[matrix.columns()];
    }

    void set(double[] d, double[] e) {
        System.arraycopy(e, 0, rowWeight, 0, e.length);
        System.arraycopy(e, 0, diagonal, 0, e.length);
        for (int j = 0; j < weight.length; j++) {
            weight[j] = 1 / d[j];
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                diagonal[matrix.index(k)] += weight[j] * matrix.value(k) * matrix.value(k);
            }
        }
    }

    void multiply(double[] y, double[] image) {
        matrix.multiplyTransposed(y, columns);
        for (int j = 0; j < columns.length; j++) {
            columns[j] *= weight[j];
        }
        transpose.multiplyTransposed(columns, image);
        for (int i = 0; i < y.length; i++) {
            image[i] += rowWeight[i] * y[i];
        }
    }

    void divideByDiagonal(double[] y, double[] image) {
        for (int i = 0; i < y.length; i++) {
            image[i] = y[i] / diagonal[i];
        }
    }

    /** The right-hand side g + A W f. */
    void condense(double[] f, double[] g, double[] side) {
        for (int j = 0; j < f.length; j++) {
            columns[j] = weight[j] * f[j];
        }
        transpose.multiplyTransposed(columns, side);
        Vectors.add(side, 1, g);
    }

    /** The columns x = W (A'y - f). */
    void expand(double[] f, double[] y, double[] x) {
        matrix.multiplyTransposed(y, x);
        for (int j = 0; j < x.length; j++) {
            x[j] = weight[j] * (x[j] - f[j]);
        }
    }
}
