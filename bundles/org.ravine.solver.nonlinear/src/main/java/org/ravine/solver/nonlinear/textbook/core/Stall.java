package org.ravine.solver.nonlinear.textbook.core;

/** Notices that a method gets no further: neither its value nor its measure has set a record for a while. */
public final class Stall {
    private final int patience;
    private final double fall;
    private final double share;
    private double leastValue = Double.MAX_VALUE;
    private double leastMeasure = Double.POSITIVE_INFINITY;
    private int idle;

    /** A record takes a relative fall of the value, or a share of the least measure so far. */
    private Stall(int patience, double fall, double share) {
        this.patience = patience;
        this.fall = fall;
        this.share = share;
    }

    /** Patient enough for a simplex to shrink from its first edge down to rounding. */
    public static Stall patient(int variables) {
        return new Stall(200 + 20 * Math.min(variables, 1000), 0, 1);
    }

    /** For Newton's method, which gains much in every step until rounding ends it. */
    public static Stall brisk() {
        return new Stall(3, 1e-13, 0.5);
    }

    /** Takes in one iteration. */
    public boolean isReached(double value, double measure) {
        idle++;
        if (value < leastValue - fall * Math.abs(leastValue)) {
            leastValue = value;
            idle = 0;
        }
        if (measure < share * leastMeasure) {
            leastMeasure = measure;
            idle = 0;
        }
        return idle > patience;
    }
}
