package org.ravine.linalg.indefinite;

import java.util.Arrays;

/** The columns of L and the inverses of the blocks of D, in the order in which they were eliminated. */
final class Factor {
    private final int[] unknown;
    private final int[] start;

    /** The inverse of D. An entry below the diagonal ties a pivot to the next one. */
    private final double[] diagonal;

    private final double[] below;
    private int[] index = new int[64];
    private double[] value = new double[64];
    private int pivots;
    private int positive;
    private int negative;

    Factor(int size) {
        unknown = new int[size];
        start = new int[size + 1];
        diagonal = new double[size];
        below = new double[size];
    }

    void clear() {
        pivots = 0;
        positive = 0;
        negative = 0;
    }

    /** Counts an eigenvalue of D by its sign. */
    void count(double eigenvalue) {
        positive += eigenvalue > 0 ? 1 : 0;
        negative += eigenvalue < 0 ? 1 : 0;
    }

    /** Appends the column of one pivot, whose multipliers are those from {@code from} up to {@code to}. */
    void append(int pivot, double inverse, double tie, int[] unknowns, double[] multipliers, int from, int to) {
        int end = start[pivots];
        if (end + to - from > index.length) {
            index = Arrays.copyOf(index, Math.addExact(end + end / 2, to - from));
            value = Arrays.copyOf(value, index.length);
        }
        for (int k = from; k < to; k++) {
            if (multipliers[k] != 0) {
                index[end] = unknowns[k];
                value[end++] = multipliers[k];
            }
        }
        unknown[pivots] = pivot;
        diagonal[pivots] = inverse;
        below[pivots] = tie;
        start[++pivots] = end;
    }

    Inertia inertia() {
        return new Inertia(positive, negative, unknown.length - positive - negative);
    }

    /** Replaces a right-hand side by the solution. The unknown of a zero pivot is 0. */
    void solve(double[] x) {
        for (int p = 0; p < pivots; p++) {
            double entry = x[unknown[p]];
            for (int k = start[p], end = start[p + 1]; k < end; k++) {
                x[index[k]] -= value[k] * entry;
            }
        }
        for (int p = 0; p < pivots; p += below[p] == 0 ? 1 : 2) {
            double own = x[unknown[p]];
            x[unknown[p]] = diagonal[p] * own;
            if (below[p] != 0) {
                double partner = x[unknown[p + 1]];
                x[unknown[p]] += below[p] * partner;
                x[unknown[p + 1]] = below[p] * own + diagonal[p + 1] * partner;
            }
        }
        for (int p = pivots - 1; p >= 0; p--) {
            double sum = 0;
            for (int k = start[p], end = start[p + 1]; k < end; k++) {
                sum += value[k] * x[index[k]];
            }
            x[unknown[p]] -= sum;
        }
    }
}
