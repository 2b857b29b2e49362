package org.ravine.solver.interior.affine;

import org.ravine.api.Options;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.interior.form.Iteration;
import org.ravine.solver.interior.form.Orthant;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.Side;

/**
 * The combined algorithm, (47) to (49). Its directions Δx = μ x - X² g(u(μ)) run from that of affine scaling to that of
 * the central path. It takes the one with the longest step until the plan is feasible, and then the one of least gap.
 */
public final class Combined implements Iteration {
    /** The trial values of μ fall by this factor, from the largest |x g|: a greater one would only centre. */
    private static final double SPACING = 2;

    private static final int TRIALS = 10;

    private final Side side;
    private final double gamma;
    private double rho;

    /** Takes the primal side. */
    public Combined(Side side, Options options) {
        this.side = side;
        gamma = AffineOptions.gamma(options);
    }

    @Override
    public boolean step() {
        side.linearize(j -> side.v[j] * side.v[j], true);
        rho = side.restoringShare(this::length);
        side.blend(rho, 0);
        double largest = 0;
        for (int j = 0; j < side.v.length; j++) {
            largest = Math.max(largest, Math.abs(side.v[j] * side.estimate[j]));
        }
        double best = 0;
        double least = criterion(0);
        double mu = Math.min(1, largest);
        for (int trial = 0; trial < TRIALS; trial++, mu /= SPACING) {
            double value = criterion(mu);
            if (value < least) {
                least = value;
                best = mu;
            }
        }
        side.blend(rho, best);
        return side.move(Math.min(1 / rho, length()));
    }

    private double criterion(double mu) {
        side.blend(rho, mu);
        if (!side.isFeasible()) {
            return -length();
        }
        double length = Math.min(1 / rho, length());
        return Vectors.dot(side.v, side.estimate) + length * Vectors.dot(side.step, side.estimate);
    }

    private double length() {
        return Orthant.longStep(side.v, side.step, gamma);
    }

    @Override
    public Pair pair() {
        return side.pair();
    }
}
