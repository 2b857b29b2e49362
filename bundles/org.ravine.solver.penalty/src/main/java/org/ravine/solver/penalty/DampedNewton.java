package org.ravine.solver.penalty;

import static java.lang.Double.POSITIVE_INFINITY;

import org.ravine.api.Options;
import org.ravine.linalg.dense.Vectors;
import org.ravine.path.Program;

/** Newton's method on c'x + Σ φ(t), for a convex φ with two derivatives, with Armijo's rule for the step. */
abstract class DampedNewton extends PaperIteration {
    private static final double ARMIJO = 1e-4;
    private static final int MAX_HALVINGS = 200;

    /** The norm of the gradient before the last step, and the square of its norm in the inverse Hessian. */
    double gradientNorm = POSITIVE_INFINITY;

    double decrement;

    private final boolean damped;
    private final Convergence convergence;

    DampedNewton(Program program, NormalEquations equations, double[] start, Options options) {
        super(program, equations, start);
        damped = options.get(PaperOptions.DAMPING);
        convergence = new Convergence(options);
    }

    abstract double value(double violation);

    abstract double slope(double violation);

    abstract double curvature(double violation);

    /** Makes one step. The multipliers are left as Newton's equations predict them, which is more exact than φ'. */
    final void descend() {
        for (int k = 0; k < t.length; k++) {
            y[k] = slope(t[k]);
            weight[k] = curvature(t[k]);
        }
        equations.solve(x, weight, y, dx, dt);
        gradientNorm = Math.sqrt(Vectors.dot(equations.gradient, equations.gradient));
        decrement = -Vectors.dot(equations.gradient, dx);
        double length = 1;
        for (int halving = 0; damped && halving < MAX_HALVINGS && !isShortEnough(length); halving++) {
            length /= 2;
        }
        for (int k = 0; k < t.length; k++) {
            y[k] += weight[k] * dt[k];
        }
        move(length);
    }

    /**
     * Where the change of the function is lost in rounding, its slope at the end of the step decides (Hager and Zhang).
     */
    private boolean isShortEnough(double length) {
        double rate = -decrement;
        double change = -length * decrement;
        double rounding = 0;
        for (int k = 0; k < t.length; k++) {
            double moved = t[k] + length * dt[k];
            double before = value(t[k]);
            rate += (slope(moved) - y[k]) * dt[k];
            change += value(moved) - before - length * y[k] * dt[k];
            rounding += 8 * Math.ulp(before);
        }
        return change <= -ARMIJO * length * decrement || (change <= rounding && rate <= decrement / 2);
    }

    /** Whether the minimizer for the present parameters has been reached. */
    final boolean hasConverged() {
        for (int k = 0; k < t.length; k++) {
            weight[k] = slope(t[k]);
        }
        return convergence.isReached(equations.measureGradient(weight));
    }
}
