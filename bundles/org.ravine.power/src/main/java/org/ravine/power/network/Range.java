package org.ravine.power.network;

/** Two limits, either of which may be infinite. */
public record Range(double lower, double upper) {
    public static final Range FREE = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static Range exactly(double value) {
        return new Range(value, value);
    }

    public static Range atLeast(double lower) {
        return new Range(lower, Double.POSITIVE_INFINITY);
    }

    public static Range atMost(double upper) {
        return new Range(Double.NEGATIVE_INFINITY, upper);
    }

    public double width() {
        return upper - lower;
    }

    public boolean isFree() {
        return Double.isInfinite(lower) && Double.isInfinite(upper);
    }

    /** The nearest value within the limits. */
    public double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }
}
