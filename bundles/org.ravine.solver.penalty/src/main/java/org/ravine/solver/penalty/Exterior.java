package org.ravine.solver.penalty;

import org.ravine.api.Options;
import org.ravine.linalg.dense.Vectors;
import org.ravine.path.Program;
import org.ravine.path.Sizes;

/**
 * The smooth exterior penalty in the extended space: Newton's method on
 *
 * <pre>
 * w - ε₁y + t = 0,    w y = ε₂,    c + Σ a y = 0.
 * </pre>
 *
 * <p>A step is shortened only to keep w and y positive. After one that needed little of that, ε falls.
 */
final class Exterior extends PaperIteration {
    private static final double TO_BOUNDARY = 0.99;
    private static final double LONG_STEP = 0.7;

    private final Epsilons epsilon;
    private final Convergence convergence;
    private final double[] w;
    private final double[] dw;
    private final double[] dy;

    /** The multipliers as the step would leave them if x stood still. */
    private final double[] predicted;

    Exterior(Program program, NormalEquations equations, double[] start, Sizes sizes, Options options) {
        super(program, equations, start);
        epsilon = new Epsilons(sizes, options);
        convergence = new Convergence(options);
        w = new double[t.length];
        dw = new double[t.length];
        dy = new double[t.length];
        predicted = new double[t.length];
        for (int k = 0; k < t.length; k++) {
            w[k] = Math.max(sizes.value(), -t[k]);
            y[k] = sizes.value() * sizes.multiplier() / w[k];
        }
    }

    @Override
    boolean step() {
        double first = epsilon.first();
        for (int k = 0; k < t.length; k++) {
            weight[k] = y[k] / (w[k] + first * y[k]);
            predicted[k] = y[k] + weight[k] * (epsilon.second() / y[k] + t[k] - first * y[k]);
        }
        equations.solve(x, weight, predicted, dx, dt);
        for (int k = 0; k < t.length; k++) {
            dy[k] = predicted[k] - y[k] + weight[k] * dt[k];
            dw[k] = epsilon.second() / y[k] - w[k] - w[k] / y[k] * dy[k];
        }
        double length = Math.min(longestStep(w, dw, TO_BOUNDARY), longestStep(y, dy, TO_BOUNDARY));
        Vectors.add(w, length, dw);
        Vectors.add(y, length, dy);
        move(length);
        return length < LONG_STEP || epsilon.lower() || !convergence.isReached(Vectors.norm(dx));
    }
}
