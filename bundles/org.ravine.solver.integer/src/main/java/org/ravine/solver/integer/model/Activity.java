package org.ravine.solver.integer.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

/** The least and the most that a row can be within some bounds, and what its limits then imply for each column. */
public final class Activity {
    /** The sums of the finite terms. */
    public double least;

    public double most;

    /** The numbers of infinite terms. */
    public int openBelow;

    public int openAbove;

    /** The sums of the finite terms' sizes, which rounding errors are relative to. */
    private double sizeBelow;

    private double sizeAbove;

    public void measure(int[] index, double[] value, int count, double[] lower, double[] upper) {
        least = 0;
        most = 0;
        openBelow = 0;
        openAbove = 0;
        sizeBelow = 0;
        sizeAbove = 0;
        for (int k = 0; k < count; k++) {
            double a = value[k];
            double low = a * (a > 0 ? lower : upper)[index[k]];
            double high = a * (a > 0 ? upper : lower)[index[k]];
            if (low == NEGATIVE_INFINITY) {
                openBelow++;
            } else {
                least += low;
                sizeBelow += Math.abs(low);
            }
            if (high == POSITIVE_INFINITY) {
                openAbove++;
            } else {
                most += high;
                sizeAbove += Math.abs(high);
            }
        }
    }

    /** Whether the row surely cannot lie between two limits. */
    public boolean misses(double lower, double upper, double unit) {
        double scale = Math.min(1, unit);
        return (openBelow == 0 && least - upper > 1e-7 * Math.max(scale, Math.abs(upper)) + 1e-11 * sizeBelow)
                || (openAbove == 0 && lower - most > 1e-7 * Math.max(scale, Math.abs(lower)) + 1e-11 * sizeAbove);
    }

    /** Whether the row meets one of its limits wherever the columns are. */
    public boolean keeps(double limit, boolean isUpper, double unit) {
        double slack = 1e-10 * Math.min(1, unit) + 1e-14 * Math.abs(limit);
        return isUpper ? openAbove == 0 && most <= limit + slack : openBelow == 0 && least >= limit - slack;
    }

    /**
     * The bound on a column that one limit of the row implies, if the other columns do their best. It is an upper one
     * if the limit is upper and the entry positive, or both are not, and it is NaN if there is none.
     */
    public double implied(double entry, double lower, double upper, double limit, boolean isUpper) {
        double own = entry * (entry > 0 == isUpper ? lower : upper);
        int open = (isUpper ? openBelow : openAbove) - (Double.isInfinite(own) ? 1 : 0);
        if (open > 0 || Double.isInfinite(limit)) {
            return Double.NaN;
        }
        return (limit - ((isUpper ? least : most) - (Double.isInfinite(own) ? 0 : own))) / entry;
    }

    /** The size of the numbers that such a bound is the difference of, in the column's units. */
    public double size(double entry, double limit, boolean isUpper) {
        return (Math.abs(limit) + (isUpper ? sizeBelow : sizeAbove)) / Math.abs(entry);
    }

    /**
     * Makes an implied bound safe, and returns the present one unless the new one is enough of a gain. Small gains
     * could go on for ever.
     */
    public static double improve(
            boolean isUpper, double implied, double size, double lower, double upper, boolean whole) {
        return isUpper
                ? improveUpper(implied, size, upper, lower, whole)
                : 0.0 - improveUpper(-implied, size, -lower, -upper, whole);
    }

    private static double improveUpper(double implied, double size, double present, double opposite, boolean whole) {
        double range = present - opposite;
        double bound = Math.max(opposite, whole ? Numbers.floor(implied, Numbers.WHOLE + 1e-11 * size) : implied);
        if (!(bound < present) || Math.abs(bound) > 1e8 || (!whole && size > 1e6 * Math.max(1, Math.abs(bound)))) {
            return present;
        } else if (!whole && bound - opposite <= 1e-14 * size) {
            return opposite;
        } else if (!whole && size > 16 * Math.abs(bound)) {
            bound += 4e-16 * size; // the next row may magnify what a cancellation has lost
        }
        double enough = whole && range <= 1000 ? 0 : 0.05 * Math.max(1e-3, Math.min(range, Math.abs(present)));
        return Double.isInfinite(present) || present - bound > enough ? bound : present;
    }
}
