package org.ravine.solver.block.shard;

import org.jspecify.annotations.Nullable;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;

/** The products of one x with the matrices T of many blocks, most of which share theirs. */
final class Linking {
    /** A multiplier or a sum below this share of the largest or of its terms is rounding. */
    private static final double NOISE = 1e-13;

    private final double[] x;
    private @Nullable SparseMatrix matrix;
    private double[] product = new double[0];

    Linking(double[] x) {
        this.x = x;
    }

    /** T x. */
    @SuppressWarnings("ReferenceEquality") // comparing would cost as much as multiplying
    double[] times(SparseMatrix linking) {
        if (linking != matrix) {
            matrix = linking;
            product = new double[linking.rows()];
            linking.multiply(x, product);
        }
        return product;
    }

    /** The slope -T'u, in the user's units, for multipliers u of the rows of a recourse. */
    static double[] slope(SparseMatrix linking, Recourse recourse, double[] u) {
        double least = NOISE * Vectors.largest(u);
        double[] slope = new double[linking.columns()];
        for (int j = 0; j < slope.length; j++) {
            double sum = 0;
            double terms = 0;
            for (int k = linking.start(j), end = linking.start(j + 1); k < end; k++) {
                int i = linking.index(k);
                double term =
                        Math.abs(u[i]) > least ? linking.value(k) * u[i] / recourse.unit[recourse.columns + i] : 0;
                sum -= term;
                terms += Math.abs(term);
            }
            slope[j] = Math.abs(sum) > NOISE * terms ? sum : 0;
        }
        return slope;
    }
}
