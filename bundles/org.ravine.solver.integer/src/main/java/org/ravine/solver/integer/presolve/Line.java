package org.ravine.solver.integer.presolve;

import java.util.Arrays;

/** A row or a column that is being edited. Entries of lines that are gone stay until the next purge. */
final class Line {
    int[] index;
    double[] value;
    int size;
    boolean stale;

    Line(int[] index, double[] value) {
        this.index = index;
        this.value = value;
        size = index.length;
    }

    Line copy() {
        return new Line(Arrays.copyOf(index, size), Arrays.copyOf(value, size));
    }

    Line purge(boolean[] gone) {
        if (stale) {
            int kept = 0;
            for (int k = 0; k < size; k++) {
                if (!gone[index[k]] && value[k] != 0) {
                    index[kept] = index[k];
                    value[kept++] = value[k];
                }
            }
            size = kept;
            stale = false;
        }
        return this;
    }

    double get(int place) {
        int k = find(place);
        return k < size ? value[k] : 0;
    }

    /** Sets an entry. One that becomes 0 goes at the next purge. */
    void set(int place, double entry) {
        int k = find(place);
        if (k == index.length) {
            index = Arrays.copyOf(index, 2 * k + 2);
            value = Arrays.copyOf(value, index.length);
        }
        size = Math.max(size, k + 1);
        index[k] = place;
        value[k] = entry;
        stale |= entry == 0;
    }

    private int find(int place) {
        int k = 0;
        while (k < size && index[k] != place) {
            k++;
        }
        return k;
    }

    double largest() {
        double largest = 0;
        for (int k = 0; k < size; k++) {
            largest = Math.max(largest, Math.abs(value[k]));
        }
        return largest;
    }
}
