package org.ravine.engine.presolve;

/**
 * A primal and dual point of the minimization, on its way back through postsolve.
 *
 * <p>A ray is a plan of the problem with every finite limit set to 0, and a Farkas certificate is a dual point of the
 * problem with no costs. So the same steps restore them, with the limits and costs weighted by 0.
 */
final class Point {
    final double[] x;
    final double[] y;
    /** The reduced costs, c - A'y. */
    final double[] z;

    private final boolean homogeneous;

    Point(int rows, int columns, boolean homogeneous) {
        x = new double[columns];
        y = new double[rows];
        z = new double[columns];
        this.homogeneous = homogeneous;
    }

    /** A limit or a cost, as it counts for this point. */
    double weighted(double value) {
        return homogeneous && Double.isFinite(value) ? 0 : value;
    }

    Interval weighted(Interval limits) {
        return new Interval(weighted(limits.lower()), weighted(limits.upper()));
    }

    /** Adds to the multiplier of a row, and keeps the reduced costs in step. */
    void addMultiplier(int row, Line entries, double amount) {
        y[row] += amount;
        for (int k = 0; k < entries.index.length; k++) {
            z[entries.index[k]] -= amount * entries.value[k];
        }
    }

    /** The value nearest 0 within {@code own} for which {@code rest + factor * value} is within {@code limits}. */
    double fit(Interval own, double factor, double rest, Interval limits) {
        return weighted(own).clamp(weighted(limits).solvedFor(factor, rest).clamp(0));
    }
}
