package org.ravine.engine.presolve;

/** The numbers from one limit to another; either may be infinite. */
record Interval(double lower, double upper) {
    static Interval of(Axis axis, int line) {
        return new Interval(axis.lower[line], axis.upper[line]);
    }

    Interval times(double factor) {
        return factor > 0 ? new Interval(lower * factor, upper * factor) : new Interval(upper * factor, lower * factor);
    }

    Interval over(double divisor) {
        return divisor > 0
                ? new Interval(lower / divisor, upper / divisor)
                : new Interval(upper / divisor, lower / divisor);
    }

    Interval plus(Interval other) {
        return new Interval(Workspace.sum(lower, other.lower), Workspace.sum(upper, other.upper));
    }

    Interval minus(Interval other) {
        return plus(other.times(-1));
    }

    /** The values v for which {@code rest + factor * v} is in this interval. */
    Interval solvedFor(double factor, double rest) {
        return new Interval(lower - rest, upper - rest).over(factor);
    }

    double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }
}
