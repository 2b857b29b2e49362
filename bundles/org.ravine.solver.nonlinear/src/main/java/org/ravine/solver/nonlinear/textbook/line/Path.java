package org.ravine.solver.nonlinear.textbook.line;

import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Halt;
import org.ravine.solver.nonlinear.textbook.core.Surface;

/** The points x + t p. A variable that meets its bound stays there, so the path bends along the box. */
final class Path {
    /** The relative distance at which a search takes a fall for endless. */
    private static final double HORIZON = 1e15;

    private final Surface surface;
    private final double[] x;
    private final double[] p;

    /** The step that moves some variable by its own size, or by 1 if that is more. Infinite if nothing moves. */
    final double unit;

    Path(Surface surface, double[] x, double[] p) {
        this.surface = surface;
        this.x = x;
        this.p = p;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < x.length; j++) {
            least = Math.min(least, Math.max(1, Math.abs(x[j])) / Math.abs(p[j]));
        }
        unit = least;
    }

    double[] at(double t) {
        return surface.box().clamp(Vectors.along(x, t, p));
    }

    double value(double t) {
        return surface.value(at(t));
    }

    /**
     * The derivative to the right, at a point of the path. A variable that has come uphill to its bound still counts,
     * since the minimum then lies before the bend.
     */
    double slope(double[] point) {
        double[] g = surface.gradient(point);
        double sum = 0;
        for (int j = 0; j < g.length; j++) {
            double rate = p[j] == 0 ? 0 : g[j] * p[j];
            if (surface.box().blocks(point, j, p[j])) {
                rate = point[j] != x[j] && rate > 0 ? rate : 0;
            }
            sum += rate;
        }
        return sum;
    }

    /** Ends the run if the objective has fallen all the way to a point that is out of sight. */
    void requireInSight(double t) {
        double[] point = at(t);
        if (!(Vectors.largest(point) <= HORIZON) && !(Vectors.largest(point) <= 2 * Vectors.largest(x))) {
            throw Halt.endless(Points.minus(point, x));
        }
    }
}
