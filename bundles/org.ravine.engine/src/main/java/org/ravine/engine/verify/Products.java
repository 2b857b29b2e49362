package org.ravine.engine.verify;

import org.ravine.api.SparseMatrix;

/** A matrix times a vector, with the size of the terms behind each sum, since errors are judged against those. */
final class Products {
    final double[] sum;
    /** For each sum, the largest magnitude among its terms. */
    final double[] largest;

    private Products(int size) {
        sum = new double[size];
        largest = new double[size];
    }

    /** A x. */
    static Products byRows(SparseMatrix matrix, double[] x) {
        Products products = new Products(matrix.rows());
        for (int j = 0; j < matrix.columns(); j++) {
            for (int k = matrix.start(j), end = matrix.start(j + 1); k < end; k++) {
                products.add(matrix.index(k), matrix.value(k) * x[j]);
            }
        }
        return products;
    }

    /** A'y. */
    static Products byColumns(SparseMatrix matrix, double[] y) {
        Products products = new Products(matrix.columns());
        for (int j = 0; j < matrix.columns(); j++) {
            for (int k = matrix.start(j), end = matrix.start(j + 1); k < end; k++) {
                products.add(j, matrix.value(k) * y[matrix.index(k)]);
            }
        }
        return products;
    }

    private void add(int index, double term) {
        sum[index] += term;
        largest[index] = Math.max(largest[index], Math.abs(term));
    }
}
