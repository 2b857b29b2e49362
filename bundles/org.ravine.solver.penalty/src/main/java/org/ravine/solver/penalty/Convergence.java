package org.ravine.solver.penalty;

import static java.lang.Double.POSITIVE_INFINITY;

import org.ravine.api.Options;

/** Decides when a function with fixed parameters has been minimized. */
final class Convergence {
    /** Below this share of its largest value, a gradient that no longer halves is rounding. */
    private static final double NEAR_ROUNDING = 1e-7;

    private final double tolerance;
    private double largest;
    private double last = POSITIVE_INFINITY;

    Convergence(Options options) {
        tolerance = options.get(PaperOptions.GRADIENT);
    }

    /** Takes the norm of the gradient after each step. */
    boolean isReached(double norm) {
        largest = Math.max(largest, norm);
        boolean stuck = norm < NEAR_ROUNDING * largest && norm > last / 2;
        last = norm;
        return norm <= tolerance || stuck;
    }
}
