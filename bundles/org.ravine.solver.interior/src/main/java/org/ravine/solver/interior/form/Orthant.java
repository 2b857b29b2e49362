package org.ravine.solver.interior.form;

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
    public static double radius(double[] v, double[] step) {
        double sum = 0;
        for (int j = 0; j < v.length; j++) {
            sum += (step[j] / v[j]) * (step[j] / v[j]);
        }
        return 1 / Math.sqrt(sum);
    }
}
