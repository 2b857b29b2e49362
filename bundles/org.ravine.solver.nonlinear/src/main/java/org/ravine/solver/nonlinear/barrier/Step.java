package org.ravine.solver.nonlinear.barrier;

import java.util.Arrays;

/** A Newton direction for the unknowns and the constraints' multipliers. Those of the bounds follow from it. */
final class Step {
    private final Iterate from;
    private final double mu;

    /** The change of v, and then of y. */
    private final double[] change;

    Step(Iterate from, double mu, double[] change) {
        this.from = from;
        this.mu = mu;
        this.change = change;
    }

    /** From the linearization of z (v - lower) = μ. */
    private double ofLower(int u) {
        return (mu - from.zLower[u] * change[u]) / (from.v[u] - from.lower[u]) - from.zLower[u];
    }

    private double ofUpper(int u) {
        return (mu + from.zUpper[u] * change[u]) / (from.upper[u] - from.v[u]) - from.zUpper[u];
    }

    /** The share of the way to a bound that a step may go. */
    private double fraction() {
        return Math.max(0.99, 1 - Math.max(mu, 1e-12));
    }

    /** The longest step, up to 1, that keeps the unknowns inside their bounds. */
    double primalLimit() {
        double length = 1;
        for (int u = 0; u < from.v.length; u++) {
            double room = change[u] < 0 ? from.v[u] - from.lower[u] : from.upper[u] - from.v[u];
            length = shortened(length, room, -Math.abs(change[u]));
        }
        return length;
    }

    /** The same for the bounds' multipliers. */
    double dualLimit() {
        double length = 1;
        for (int u = 0; u < from.v.length; u++) {
            length = shortened(shortened(length, from.zLower[u], ofLower(u)), from.zUpper[u], ofUpper(u));
        }
        return length;
    }

    private double shortened(double length, double room, double rate) {
        return rate < 0 ? Math.min(length, fraction() * room / -rate) : length;
    }

    /** The derivative of the barrier function along the direction. */
    double slope() {
        double slope = 0;
        for (int u = 0; u < from.v.length; u++) {
            slope += from.barrierSlope(u, mu) * change[u];
        }
        return slope;
    }

    /** The largest change of an unknown, relative to its size, or to its distance from a bound if that is less. */
    double size() {
        double size = 0;
        for (int u = 0; u < from.v.length; u++) {
            double v = from.v[u];
            double room = Math.min(1, Math.min(v - from.lower[u], from.upper[u] - v));
            size = Math.max(size, Math.abs(change[u]) / (Math.abs(v) + room));
        }
        return size;
    }

    /** Sets the unknowns of a trial point. Rounding must not put one on its bound. */
    void movePrimal(double length, Iterate to) {
        for (int u = 0; u < to.v.length; u++) {
            double moved = from.v[u] + length * change[u];
            to.v[u] = Math.max(Math.nextUp(to.lower[u]), Math.min(Math.nextDown(to.upper[u]), moved));
        }
    }

    /** Sets its multipliers: those of the constraints by the primal length, and those of the bounds by their own. */
    void moveDual(double primalLength, double dualLength, Iterate to) {
        Arrays.setAll(to.y, i -> from.y[i] + primalLength * change[to.v.length + i]);
        Arrays.setAll(to.zLower, u -> from.zLower[u] + dualLength * ofLower(u));
        Arrays.setAll(to.zUpper, u -> from.zUpper[u] + dualLength * ofUpper(u));
        to.restrainMultipliers(mu);
    }
}
