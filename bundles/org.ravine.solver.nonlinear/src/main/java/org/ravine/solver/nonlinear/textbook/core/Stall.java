package org.ravine.solver.nonlinear.textbook.core;

/** Notices that a method gets no further: neither its value nor its measure has set a record for a while. */
public final class Stall {
    private final int patience;
    private double leastValue = Double.POSITIVE_INFINITY;
    private double leastMeasure = Double.POSITIVE_INFINITY;
    private int idle;

    public Stall(int patience) {
        this.patience = patience;
    }

    /** Patient enough for a simplex to shrink from its first edge down to rounding. */
    public static Stall patient(int variables) {
        return new Stall(200 + 20 * Math.min(variables, 1000));
    }

    /** Takes in one iteration. */
    public boolean isReached(double value, double measure) {
        idle = value < leastValue || measure < leastMeasure ? 0 : idle + 1;
        leastValue = value < leastValue ? value : leastValue;
        leastMeasure = measure < leastMeasure ? measure : leastMeasure;
        return idle > patience;
    }
}
