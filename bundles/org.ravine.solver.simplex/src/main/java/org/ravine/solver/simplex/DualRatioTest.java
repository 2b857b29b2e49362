package org.ravine.solver.simplex;

import static java.lang.Double.POSITIVE_INFINITY;

import org.ravine.linalg.lu.SparseVector;

/**
 * Chooses the entering variable of the dual method. As the duals move, the reduced costs reach 0 one after another. A
 * variable with two bounds need not stop the step there: it can flip to its other bound, as long as the leaving
 * variable is still infeasible afterwards. Among breakpoints within the tolerance of each other, the largest pivot is
 * taken, as Harris proposed.
 */
final class DualRatioTest {
    /** A longer step is given up for a pivot that is this many times better. */
    private static final double STABILITY = 10;

    /** A breakpoint must count as within the step that it set itself, whatever the rounding. */
    private static final double SLACK = 1 + 1e-14;

    private static final int MANY = 1000;

    /** The variables that the step passes come first. */
    final int[] variable;

    int flips;

    private final Tableau t;

    /** The rate at which each candidate's reduced cost nears 0, and its distance from 0. */
    private final double[] rate;

    private final double[] room;
    private final int[] groupEnd;
    private int count;

    DualRatioTest(Tableau tableau) {
        t = tableau;
        variable = new int[t.state.length];
        rate = new double[variable.length];
        room = new double[variable.length];
        groupEnd = new int[variable.length + 1];
    }

    /** The entering variable for the present row, or NONE if no move mends the leaving one's excess. */
    int choose(double excess, double leastPivot, double tolerance) {
        double reach = collect(Math.signum(excess), leastPivot, tolerance);
        int near = narrow(Math.abs(excess), reach);
        double mended = Math.min(tolerance, Math.abs(excess) / 2);
        int groups = 0;
        int passed = near > MANY ? leap(near, Math.abs(excess) - 2 * mended) : 0;
        double slope = Math.abs(excess) - relief(0, passed);
        groupEnd[0] = passed;
        if (passed > 0) {
            reach = reach(passed, near, tolerance);
        }
        while (slope > mended && passed < near) {
            int end = gather(passed, near, reach);
            slope -= relief(passed, end);
            passed = end;
            groupEnd[++groups] = end;
            reach = reach(passed, near, tolerance);
        }
        return slope > mended ? Candidates.NONE : stablest(groups);
    }

    /** The longest step that leaves a stretch of the candidates within the tolerance. */
    private double reach(int from, int to, double tolerance) {
        double reach = POSITIVE_INFINITY;
        for (int k = from; k < to; k++) {
            reach = Math.min(reach, (room[k] + tolerance) / rate[k]);
        }
        return reach;
    }

    /**
     * Brings forward breakpoints that the step surely passes, by bisection, and counts them. Taking a long run of them
     * one group at a time would be quadratic.
     */
    private int leap(int near, double excess) {
        int from = 0;
        int to = near;
        double slope = excess;
        for (int tries = 0; tries < 60 && to - from > MANY / 10; tries++) {
            int sample = from + (int) ((to - from) * ((0.618 * (tries + 1)) % 1));
            int end = gather(from, to, Math.max(0, room[sample] / rate[sample]));
            double relief = relief(from, end);
            if (relief < slope && end < near) {
                slope -= relief;
                from = end;
            } else {
                to = end;
            }
        }
        return from;
    }

    /** Lists the candidates, and returns the longest step that leaves all within the tolerance. */
    private double collect(double sign, double leastPivot, double tolerance) {
        double reach = POSITIVE_INFINITY;
        count = 0;
        for (int k = 0; k < t.row.count; k++) {
            int v = t.row.index[k];
            double alpha = sign * t.row.value[v];
            double direction = t.state[v] == Tableau.LOOSE ? Math.signum(alpha) : t.state[v];
            variable[count] = v;
            rate[count] = alpha * direction;
            room[count] = t.d[v] * direction;
            count += SparseVector.exceeds(alpha * direction, leastPivot);
        }
        for (int k = 0; k < count; k++) {
            if (room[k] < -tolerance / 2) {
                room[k] = -tolerance / 2;
            }
            if (room[k] + tolerance < reach * rate[k]) {
                reach = (room[k] + tolerance) / rate[k];
            }
        }
        return reach;
    }

    /** Brings forward the candidates within some step that is surely long enough, so that few are sorted. */
    private int narrow(double excess, double firstReach) {
        int near = 0;
        double slope = excess;
        for (double reach = 10 * firstReach; slope > 0 && near < count; reach *= 10) {
            int end = gather(near, count, reach);
            slope -= relief(near, end);
            near = end;
        }
        return near;
    }

    /** Moves the breakpoints up to a step to the front of a stretch, and returns where they end. */
    private int gather(int from, int to, double reach) {
        int end = from;
        for (int k = from; k < to; k++) {
            if (!(room[k] > reach * rate[k] * SLACK)) {
                swap(k, end++);
            }
        }
        return end;
    }

    private void swap(int a, int b) {
        int v = variable[a];
        double r = rate[a];
        double s = room[a];
        variable[a] = variable[b];
        rate[a] = rate[b];
        room[a] = room[b];
        variable[b] = v;
        rate[b] = r;
        room[b] = s;
    }

    /** How much of the excess goes if a stretch of the candidates flips. */
    private double relief(int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += rate[k] * (t.upper[variable[k]] - t.lower[variable[k]]);
        }
        return sum;
    }

    private int stablest(int groups) {
        double enough = Math.min(1, rate[largest(groupEnd[0], groupEnd[groups])] / STABILITY);
        int group = groups;
        while (rate[largest(groupEnd[group - 1], groupEnd[group])] < enough) {
            group--;
        }
        flips = groupEnd[group - 1];
        return variable[largest(flips, groupEnd[group])];
    }

    private int largest(int from, int to) {
        int best = from;
        for (int k = from + 1; k < to; k++) {
            best = rate[k] > rate[best] ? k : best;
        }
        return best;
    }
}
