package org.ravine.engine.diagnose;

import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** A Farkas certificate y with the multipliers -A'y that it implies for the bounds. */
final class Multipliers {
    /** A column's sum below this share of its terms is 0, as in the check of a certificate. */
    private static final double NOISE = 1e-11;

    private final Values rows;
    private final double[] columns;

    Multipliers(Problem problem, Values certificate) {
        rows = certificate;
        columns = new double[problem.columns()];
        SparseMatrix matrix = problem.matrix();
        for (int j = 0; j < columns.length; j++) {
            double largest = 0;
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                double term = matrix.value(k) * certificate.get(matrix.index(k));
                columns[j] -= term;
                largest = Math.max(largest, Math.abs(term));
            }
            columns[j] = Math.abs(columns[j]) <= NOISE * largest ? 0 : columns[j];
        }
    }

    /** The multiplier of one limit, which is never negative. */
    double of(Limit limit) {
        double signed = limit.owner() == Limit.Owner.CONSTRAINT ? rows.get(limit.index()) : columns[limit.index()];
        return Math.max(0, limit.side() == Limit.Side.LOWER ? signed : -signed);
    }
}
