package org.ravine.solver.simplex;

import org.ravine.api.Values;

/** The violations among which pricing chooses. Only the violated ones are looked at, since often there are few. */
final class Candidates {
    static final int NONE = -1;

    /** The squared length of the edge that goes with each candidate. */
    final double[] weight;

    private final double[] squared;
    private final boolean[] listed;
    private final int[] list;
    private int count;

    Candidates(int size) {
        weight = Values.filled(size, 1).toArray();
        squared = new double[size];
        listed = new boolean[size];
        list = new int[size];
    }

    /** Records a violation, which counts only if it is above the tolerance. */
    void set(int candidate, double violation, double tolerance) {
        if (violation <= tolerance) {
            squared[candidate] = 0;
            return;
        }
        squared[candidate] = violation * violation;
        if (!listed[candidate]) {
            listed[candidate] = true;
            list[count++] = candidate;
        }
    }

    /** The candidate whose violation is greatest for the length of its edge, or NONE. */
    int steepest() {
        int best = NONE;
        double merit = 0;
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int candidate = list[k];
            if (squared[candidate] == 0) {
                listed[candidate] = false;
                continue;
            }
            list[kept++] = candidate;
            if (squared[candidate] > merit * weight[candidate]) {
                merit = squared[candidate] / weight[candidate];
                best = candidate;
            }
        }
        count = kept;
        return best;
    }
}
