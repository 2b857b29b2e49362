package org.ravine.solver.interior.form;

import static java.lang.Double.POSITIVE_INFINITY;

/** Steps from a point v inside the positive orthant. */
public final class Orthant {
    private Orthant() {}

    /** The length at which a step meets the boundary, which may be infinite. */
    public static double reach(double[] v, double[] step) {
        double fastest = 0;
        for (int j = 0; j < v.length; j++) {
            fastest = Math.max(fastest, -step[j] / v[j]);
        }
        return 1 / fastest;
    }

    /** The length at which it leaves Dikin's ellipsoid, Σ (Δv / v)² ≤ 1. */
    private static double radius(double[] v, double[] step) {
        double sum = 0;
        for (int j = 0; j < v.length; j++) {
            sum += (step[j] / v[j]) * (step[j] / v[j]);
        }
        return 1 / Math.sqrt(sum);
    }

    /** The share γ of the way to the boundary. A ray has none, so no variable grows over a million times in a step. */
    public static double longStep(double[] v, double[] step, double gamma) {
        return finite(Math.min(gamma * reach(v, step), 1e6 * radius(v, step)));
    }

    /** The way to the edge of Dikin's ellipsoid. That touches the boundary, which an iterate must not. */
    public static double dikinStep(double[] v, double[] step) {
        return finite(Math.min(radius(v, step), 0.9999 * reach(v, step)));
    }

    /** Any length will do for a step of 0. */
    private static double finite(double length) {
        return length < POSITIVE_INFINITY ? length : 1;
    }
}
