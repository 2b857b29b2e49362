package org.ravine.solver.integer.search;

import java.util.Arrays;
import org.ravine.solver.integer.model.Domain;

/** Bounds that were found at a node by other means than propagation, and that its descendants must be told. */
final class Deductions {
    static final Deductions NONE = new Deductions(0);

    /** 2j for a lower bound of column j, and 2j + 1 for an upper one. */
    private int[] which;

    private double[] value;
    private int count;

    Deductions(int room) {
        which = new int[room];
        value = new double[room];
    }

    /** Records a bound, and applies it. */
    void add(Domain domain, int column, boolean isUpper, double bound) {
        if (count == which.length) {
            which = Arrays.copyOf(which, 2 * count + 4);
            value = Arrays.copyOf(value, which.length);
        }
        which[count] = 2 * column + (isUpper ? 1 : 0);
        value[count++] = bound;
        domain.tighten(column, isUpper, bound);
    }

    void apply(Domain domain) {
        for (int k = 0; k < count; k++) {
            domain.tighten(which[k] >> 1, (which[k] & 1) == 1, value[k]);
        }
    }

    void clear() {
        count = 0;
    }

    /** A copy with no spare room. */
    Deductions compact() {
        Deductions copy = count == 0 ? NONE : new Deductions(count);
        if (count > 0) {
            System.arraycopy(which, 0, copy.which, 0, count);
            System.arraycopy(value, 0, copy.value, 0, count);
            copy.count = count;
        }
        return copy;
    }

    int bytes() {
        return count == 0 ? 0 : 56 + 12 * count;
    }
}
