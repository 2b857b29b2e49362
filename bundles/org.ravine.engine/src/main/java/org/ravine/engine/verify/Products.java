package org.ravine.engine.verify;

import org.ravine.api.SparseMatrix;

/** A matrix times a vector, with the size of the terms behind each sum, since errors are judged against those. */
final class Products {
    final double[] sum;
    /** For each sum, the largest magnitude among its terms. */
    final double[] largest;

    Products(int size) {
        sum = new double[size];
        largest = new double[size];
    }

    /** A x. */
    static Products byRows(SparseMatrix matrix, double[] x) {
        return new Products(matrix.rows()).addRows(matrix, x);
    }

    /** A'y. */
    static Products byColumns(SparseMatrix matrix, double[] y) {
        return new Products(matrix.columns()).addColumns(matrix, y);
    }

    /** Adds A x. */
    Products addRows(SparseMatrix matrix, double[] x) {
        for (int j = 0; j < matrix.columns(); j++) {
            for (int k = matrix.start(j), end = matrix.start(j + 1); k < end; k++) {
                add(matrix.index(k), matrix.value(k) * x[j]);
            }
        }
        return this;
    }

    /** Adds A'y. */
    Products addColumns(SparseMatrix matrix, double[] y) {
        for (int j = 0; j < matrix.columns(); j++) {
            for (int k = matrix.start(j), end = matrix.start(j + 1); k < end; k++) {
                add(j, matrix.value(k) * y[matrix.index(k)]);
            }
        }
        return this;
    }

    Products copy() {
        Products copy = new Products(sum.length);
        System.arraycopy(sum, 0, copy.sum, 0, sum.length);
        System.arraycopy(largest, 0, copy.largest, 0, sum.length);
        return copy;
    }

    private void add(int index, double term) {
        sum[index] += term;
        largest[index] = Math.max(largest[index], Math.abs(term));
    }
}
