package org.ravine.solver.interior.affine;

import static java.lang.Double.POSITIVE_INFINITY;

import org.ravine.api.Options;
import org.ravine.solver.interior.form.Iteration;
import org.ravine.solver.interior.form.Orthant;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.Side;

/** Dikin's method and its long-step form, (4) to (17), on either side and from any positive start. */
public final class AffineScaling implements Iteration {
    /** A ray has no boundary to stop at. Along one, no variable grows by more than this factor in a step. */
    private static final double MOST_GROWTH = 1e6;

    /** Dikin's ellipsoid touches the boundary, which an iterate must not. */
    private static final double INSIDE = 0.9999;

    /** Below this, every weight is a square. With w = v, a variable that is 0 to all purposes would block for ever. */
    private static final double VANISHED = 1e-13;

    private final Side side;
    private final boolean isDikin;
    private final double gamma;
    private final String rule;
    private final double power;
    private final double cap;
    private final double floor;
    private boolean hasEstimate;

    public AffineScaling(Side side, Options options) {
        this.side = side;
        isDikin = options.get(AffineOptions.STEP).equals("dikin");
        gamma = AffineOptions.gamma(options);
        rule = options.get(AffineOptions.WEIGHTS);
        power = options.get(AffineOptions.POWER);
        cap = options.get(AffineOptions.CAP);
        floor = options.get(AffineOptions.FLOOR);
    }

    @Override
    public boolean step() {
        side.linearize(j -> Math.min(weight(j), side.v[j] * side.v[j] / VANISHED), false);
        hasEstimate = true;
        // A step of length λ removes the share λ ρ of the residual. What rounding leaves is spread over a long step.
        side.blend(0, 0);
        double rho = side.isFeasible() ? Math.min(1, 1 / length()) : 1;
        side.blend(rho, 0);
        return side.move(Math.min(1 / rho, length()));
    }

    private double weight(int j) {
        double v = side.v[j];
        return switch (rule) {
            case "linear" -> v;
            case "power" -> Math.min(Math.pow(v, power), cap);
            case "multipliers" -> hasEstimate ? v / Math.max(floor, side.estimate[j]) : v * v;
            default -> v * v;
        };
    }

    private double length() {
        double radius = Orthant.radius(side.v, side.step);
        double reach = Orthant.reach(side.v, side.step);
        double length = isDikin ? Math.min(radius, INSIDE * reach) : Math.min(gamma * reach, MOST_GROWTH * radius);
        return length < POSITIVE_INFINITY ? length : 1;
    }

    @Override
    public Pair pair() {
        return side.pair();
    }

    /** Dikin's step may move each of n variables by only 1/√n of itself. */
    @Override
    public int patience() {
        return Iteration.super.patience() + (isDikin ? 10 * (int) Math.sqrt(side.v.length) : 0);
    }
}
