package org.ravine.engine.presolve;

import java.util.Arrays;

/** Finds the rows, or the columns, that are multiples of each other. */
final class ParallelLines {
    /** What to do with a line that is {@code ratio} times an earlier one. */
    interface Merger {
        /** Returns whether it removed the copy. */
        boolean merge(Workspace work, int kept, int copy, double ratio);
    }

    /** A line is compared with at most this many others, which bounds the work when few can be merged. */
    private static final int MAX_TRIES = 8;

    private static final long MIX = 0x9E3779B97F4A7C15L;

    private final Workspace work;
    private final Axis axis;
    private final Axis across;
    private final double[] scattered;

    ParallelLines(Workspace work, Axis axis, Axis across) {
        this.work = work;
        this.axis = axis;
        this.across = across;
        scattered = new double[across.count()];
    }

    void mergeAll(Merger merger) {
        int[] hash = new int[axis.count()];
        int[] earlier = new int[axis.count()];
        int[] bucket = new int[2 * Integer.highestOneBit(axis.count() + 1)];
        Arrays.fill(bucket, Axis.END);
        for (int line = 0; line < axis.count(); line++) {
            if (axis.size[line] == 0) {
                continue;
            }
            hash[line] = hash(line);
            int slot = hash[line] & (bucket.length - 1);
            boolean merged = false;
            for (int other = bucket[slot], tries = 0;
                    other != Axis.END && tries < MAX_TRIES && !merged;
                    other = earlier[other], tries++) {
                double ratio = hash[other] == hash[line] ? ratio(other, line) : 0;
                merged = ratio != 0 && merger.merge(work, other, line, ratio);
            }
            if (!merged) {
                earlier[line] = bucket[slot];
                bucket[slot] = line;
            }
        }
    }

    /** Depends neither on the order of the entries nor on a common factor. */
    private int hash(int line) {
        double scale = 1 / work.largest(axis, line);
        long sum = 0;
        for (int e = axis.first(line); e != Axis.END; e = axis.next(e)) {
            long term =
                    (((long) across.line(e) << 32) + Float.floatToRawIntBits((float) Math.abs(work.value(e) * scale)))
                            * MIX;
            sum += (term ^ (term >>> 29)) * MIX;
        }
        return (int) (sum >>> 32);
    }

    /** The factor that turns one line into the other, or 0. */
    private double ratio(int kept, int copy) {
        if (axis.size[kept] != axis.size[copy]) {
            return 0;
        }
        for (int e = axis.first(kept); e != Axis.END; e = axis.next(e)) {
            scattered[across.line(e)] = work.value(e);
        }
        double ratio = work.value(axis.first(copy)) / scattered[across.line(axis.first(copy))];
        for (int e = axis.first(copy); e != Axis.END && ratio != 0; e = axis.next(e)) {
            ratio = Workspace.sum(work.value(e), -ratio * scattered[across.line(e)]) == 0 ? ratio : 0;
        }
        for (int e = axis.first(kept); e != Axis.END; e = axis.next(e)) {
            scattered[across.line(e)] = 0;
        }
        return ratio;
    }
}
