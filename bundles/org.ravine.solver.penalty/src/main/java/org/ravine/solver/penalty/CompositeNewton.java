package org.ravine.solver.penalty;

import org.ravine.api.Options;
import org.ravine.api.PenaltyFunction;
import org.ravine.path.Program;
import org.ravine.path.Sizes;

/**
 * The iteration of the composite paper: Newton's method on c'x + ω Σ h(t, λ). From a far start a large λ takes hundreds
 * of steps, so unless it is fixed, it rises in stages.
 */
final class CompositeNewton extends DampedNewton {
    private static final double GROWTH = 4;

    /** A stage ends when Newton's decrement is this share of the error that its minimizer has anyway. */
    private static final double STAGE_END = 0.1;

    /** In stages, ω starts at this many ordinary multipliers, and falls while the gap is this lopsided. */
    private static final double WEIGHT = 100;

    private static final double IMBALANCE = 100;

    private final PenaltyFunction h;
    private final boolean staged;
    private final boolean omegaIsFree;
    private double lambda;
    private double omega;

    CompositeNewton(Program program, NormalEquations equations, double[] start, Sizes sizes, Options options) {
        super(program, equations, start, options);
        h = PenaltySolver.penalty(options);
        staged = options.get(PaperOptions.LAMBDA) == 0;
        omegaIsFree = options.get(PaperOptions.OMEGA) == 0;
        lambda = staged ? 1 / sizes.value() : options.get(PaperOptions.LAMBDA);
        omega = omegaIsFree ? (staged ? WEIGHT * sizes.multiplier() : 1) : options.get(PaperOptions.OMEGA);
    }

    @Override
    boolean step() {
        descend();
        if (!staged) {
            return !hasConverged();
        }
        // The duality gap at a minimizer is Σ y |t|, from the constraints with slack and from the violated ones.
        double inside = 0;
        double outside = 0;
        for (double violation : t) {
            inside += slope(violation) * Math.max(0, -violation);
            outside += slope(violation) * Math.max(0, violation);
        }
        if (decrement <= STAGE_END * inside) {
            lambda *= GROWTH;
            // Under h3 the inside part falls only as ω/√λ, so ω must fall too.
            omega /= omegaIsFree && inside > IMBALANCE * outside ? 2 : 1;
        }
        return true;
    }

    @Override
    double value(double violation) {
        return omega * h.value(violation, lambda);
    }

    @Override
    double slope(double violation) {
        return omega * h.slope(violation, lambda);
    }

    @Override
    double curvature(double violation) {
        return omega * h.curvature(violation, lambda);
    }
}
