package org.ravine.solver.integer.model;

import org.ravine.linalg.dense.Vectors;

/** A constraint lower ≤ a'x ≤ upper. Nothing changes its arrays. */
public final class Row {
    public final int[] index;
    public final double[] value;
    public final double lower;
    public final double upper;

    /** The activity is a whole multiple of this in every plan; 0 if no such number is known. */
    public final double step;

    public final double norm;

    /**
     * The size below which a violation counts as absolute. It is the user's 1, or the largest entry if that is less,
     * and is scaled with the row, so that a big entry hides nothing that the check of a plan would see.
     */
    public final double unit;

    public Row(int[] index, double[] value, double lower, double upper, Kind[] kind) {
        this(index, value, lower, upper, kind, value.length == 0 ? 1 : Math.min(1, Vectors.largest(value)));
    }

    public Row(int[] index, double[] value, double lower, double upper, Kind[] kind, double unit) {
        this.unit = unit;
        this.index = index;
        this.value = value;
        this.lower = lower;
        this.upper = upper;
        boolean whole = true;
        for (int k = 0; k < index.length && whole; k++) {
            whole = kind[index[k]] != Kind.CONTINUOUS;
        }
        step = whole ? Numbers.divisor(value, value.length) : 0;
        norm = Vectors.norm(value);
    }

    public int size() {
        return index.length;
    }

    public double activity(double[] x) {
        double sum = 0;
        for (int k = 0; k < index.length; k++) {
            sum += value[k] * x[index[k]];
        }
        return sum;
    }
}
