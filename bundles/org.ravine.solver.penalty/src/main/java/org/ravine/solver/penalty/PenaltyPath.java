package org.ravine.solver.penalty;

import org.ravine.api.PenaltyFunction;
import org.ravine.linalg.dense.Vectors;
import org.ravine.path.Path;
import org.ravine.path.Point;
import org.ravine.path.StartingPoint;

/**
 * The minimizers of c'x + ω Σ h(violation, λ), as λ grows. With slacks w and multipliers y they solve
 *
 * <pre>
 * constraint + εy = w,    A'y = c,    (w, y) on the curve of h,    ε = 1/(κωλ).
 * </pre>
 *
 * <p>The term εy lets a constraint be violated, so the path exists even if the problem has no interior or no plan.
 */
final class PenaltyPath implements Path {
    /** ω starts at this many ordinary multipliers. */
    private static final double WEIGHT = 100;
    /**
     * It grows to stay this far above the largest multiplier. Past ω h'(0) a multiplier can only double in a step,
     * which is too slow for models whose duals are far above their costs, and for Farkas certificates.
     */
    private static final double HEADROOM = 10;

    private static final int MAX_STEPS = 30;

    private final PenaltyCurve curve;
    private final double[] ratio;
    private double omega;
    private double lambda;
    /** The derivative of the log of the mean target by ln λ, as last seen. */
    private double slope = -1;

    PenaltyPath(PenaltyFunction h, StartingPoint start) {
        curve = new PenaltyCurve(h);
        ratio = new double[start.point.w.length];
        omega = WEIGHT * start.sizes.multiplier();
        lambda = WEIGHT / start.sizes.value();
    }

    @Override
    public double epsilon() {
        return 1 / (curve.kappa() * omega * lambda);
    }

    /**
     * Finds the point of the path beside an iterate. Each inequality gets the product of the point on its curve that
     * has its present ratio w / y, and λ is chosen so that these products have the iterate's mean.
     */
    @Override
    public void locate(Point point, double meanProduct, double[] target) {
        if (target.length == 0) {
            lambda *= 1e4; // equalities have no curve, and any λ is within one step
            return;
        }
        for (int k = 0; k < ratio.length; k++) {
            ratio[k] = point.w[k] / point.y[k];
        }
        omega = Math.max(omega, HEADROOM * Vectors.largest(point.y));
        curve.setLambda(lambda);
        double excess = Math.log(aim(target) / meanProduct);
        for (int step = 0; step < MAX_STEPS && Math.abs(excess) > 0.05; step++) {
            double change = Math.max(-10, Math.min(10, -excess / slope));
            lambda *= Math.exp(change);
            double next = Math.log(aim(target) / meanProduct);
            slope = Math.min(-0.1, (next - excess) / change);
            excess = next;
        }
        double rest = Math.exp(-excess);
        for (int k = 0; k < target.length; k++) {
            target[k] *= rest;
        }
    }

    /** Sets the targets for the present λ, and returns their mean. */
    private double aim(double[] target) {
        double ratioUnit = lambda * omega;
        double productUnit = omega / lambda;
        double sum = 0;
        for (int k = 0; k < target.length; k++) {
            target[k] = productUnit * curve.product(ratioUnit * ratio[k]);
            sum += target[k];
        }
        return sum / target.length;
    }
}
