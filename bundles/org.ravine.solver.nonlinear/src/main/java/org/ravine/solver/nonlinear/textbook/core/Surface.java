package org.ravine.solver.nonlinear.textbook.core;

/** A function to minimize over a box. Arrays that are passed or returned are never changed afterwards. */
public interface Surface {
    Bounds box();

    /** Positive infinity where the function is undefined, so that such a point is worse than any other. */
    double value(double[] x);

    double[] gradient(double[] x);

    double[][] hessian(double[] x);

    /** The gradient, with 0 for each variable that it presses against a bound. At a minimum, this vanishes. */
    default double[] freeGradient(double[] x) {
        double[] g = gradient(x).clone();
        for (int j = 0; j < g.length; j++) {
            g[j] = box().blocks(x, j, -g[j]) ? 0 : g[j];
        }
        return g;
    }
}
