package org.ravine.solver.nonlinear.textbook.algebra;

import org.ravine.linalg.dense.Vectors;

/** Arithmetic that leaves its arguments as they are, so that iterates can be kept without a copy. */
public final class Points {
    private Points() {}

    public static double[] minus(double[] a, double[] b) {
        return Vectors.along(a, -1, b);
    }

    public static double[] times(double factor, double[] a) {
        return Vectors.along(new double[a.length], factor, a);
    }

    /** A vector of the given size with 1 on one axis. */
    public static double[] unit(int size, int axis) {
        double[] e = new double[size];
        e[axis] = 1;
        return e;
    }

    public static double distance(double[] a, double[] b) {
        return Vectors.norm(minus(a, b));
    }

    /** The largest magnitude, but at least 1. */
    public static double size(double[] a) {
        return Math.max(1, Vectors.largest(a));
    }

    public static boolean isFinite(double[] a) {
        return Double.isFinite(Vectors.largest(a));
    }
}
