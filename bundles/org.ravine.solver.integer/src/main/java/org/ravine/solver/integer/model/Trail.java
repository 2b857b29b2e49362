package org.ravine.solver.integer.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The changes of bounds since the root, in order, each with its cause. A <em>bound</em> is named 2j for the lower one
 * of column j, and 2j + 1 for its upper one.
 */
final class Trail {
    static final int NONE = -1;

    int length;
    int[] bound = new int[64];
    double[] before = new double[64];
    double[] after = new double[64];

    /** The side of a row that forced each change, or the nogood. With neither, it was decided from outside. */
    int[] side = new int[64];

    Nogoods.@Nullable Nogood[] nogood = new Nogoods.Nogood[64];

    /** The last decision up to each change. */
    int[] start = new int[64];

    /** The last earlier change of the same bound, and the last change of each. */
    private int[] previous = new int[64];

    private final int[] latest;

    Trail(int columns) {
        latest = new int[2 * columns];
        Arrays.fill(latest, NONE);
    }

    void push(int which, double from, double to, int rowSide, Nogoods.@Nullable Nogood clause) {
        if (length == bound.length) {
            bound = Arrays.copyOf(bound, 2 * length);
            before = Arrays.copyOf(before, 2 * length);
            after = Arrays.copyOf(after, 2 * length);
            side = Arrays.copyOf(side, 2 * length);
            nogood = Arrays.copyOf(nogood, 2 * length);
            start = Arrays.copyOf(start, 2 * length);
            previous = Arrays.copyOf(previous, 2 * length);
        }
        bound[length] = which;
        before[length] = from;
        after[length] = to;
        side[length] = rowSide;
        nogood[length] = clause;
        start[length] = length == 0 || isDecision(length) ? length : start[length - 1];
        previous[length] = latest[which];
        latest[which] = length++;
    }

    /** Drops the last change, and returns where it stood. */
    int pop() {
        length--;
        latest[bound[length]] = previous[length];
        return length;
    }

    boolean isDecision(int entry) {
        return side[entry] == NONE && nogood[entry] == null;
    }

    /** The change that a bound owed its value to just before some entry, or NONE if it had the root's. */
    int lastBefore(int which, int entry) {
        int at = latest[which];
        while (at >= entry) {
            at = previous[at];
        }
        return at;
    }

    /** The first change that made a bound at least as tight as a value, or NONE if the root's is. */
    int firstReaching(int which, double value) {
        int at = latest[which];
        while (at != NONE && ((which & 1) == 1 ? before[at] <= value : before[at] >= value)) {
            at = previous[at];
        }
        return at;
    }
}
