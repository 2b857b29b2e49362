package org.ravine.solver.interior.form;

import org.ravine.linalg.dense.Vectors;

/** An iterate of a {@link StandardForm}: the plan x, the duals u, and g, which is c - A'u once they are feasible. */
public final class Pair {
    public final double[] x;
    public final double[] u;
    public final double[] g;

    public Pair(double[] x, double[] u, double[] g) {
        this.x = x;
        this.u = u;
        this.g = g;
    }

    /** The pair of zeros. */
    public Pair(StandardForm form) {
        this(new double[form.columns], new double[form.rows], new double[form.columns]);
    }

    /** A copy in which x and g are so many times as far from the boundary. */
    public Pair times(double factor) {
        Pair copy = new Pair(x.clone(), u.clone(), g.clone());
        Vectors.scale(copy.x, factor);
        Vectors.scale(copy.g, factor);
        return copy;
    }
}
