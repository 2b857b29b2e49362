package org.ravine.solver.penalty;

import org.ravine.api.Options;
import org.ravine.path.Program;
import org.ravine.path.Sizes;

/**
 * The smooth exterior penalty in x alone. The slack w and the shift u of each constraint are eliminated from
 * c'x - ε₂ Σ ln w + |u|²/2ε₁, where w = u - t, by w² + wt = ε₁ε₂. Newton's method then converges only nearby, so ε
 * starts large, and falls whenever the residual Ψ, which is the gradient, has become small.
 */
final class ReducedExterior extends DampedNewton {
    private static final double NEAR = 0.1;

    private final Epsilons epsilon;
    private final double feedback;

    ReducedExterior(Program program, NormalEquations equations, double[] start, Sizes sizes, Options options) {
        super(program, equations, start, options);
        epsilon = new Epsilons(sizes, options);
        feedback = options.get(PaperOptions.FEEDBACK);
    }

    /** Without a tolerance from the user, Ψ is measured in the inverse Hessian, against the duality gap m ε₂. */
    @Override
    boolean step() {
        descend();
        if (feedback > 0 ? gradientNorm < feedback : decrement < NEAR * t.length * epsilon.second()) {
            return epsilon.lower() || !hasConverged();
        }
        return true;
    }

    /** The usual formula for the root would cancel where a constraint is violated. */
    private double slack(double violation) {
        double product = epsilon.first() * epsilon.second();
        double root = Math.sqrt(violation * violation + 4 * product);
        return violation > 0 ? 2 * product / (violation + root) : (root - violation) / 2;
    }

    @Override
    double value(double violation) {
        double multiplier = slope(violation);
        return epsilon.first() * multiplier * multiplier / 2 - epsilon.second() * Math.log(slack(violation));
    }

    @Override
    double slope(double violation) {
        return epsilon.second() / slack(violation);
    }

    @Override
    double curvature(double violation) {
        double multiplier = slope(violation);
        return multiplier / (slack(violation) + epsilon.first() * multiplier);
    }
}
