package org.ravine.solver.interior.affine;

import org.ravine.api.Options;
import org.ravine.solver.interior.form.Iteration;
import org.ravine.solver.interior.form.Orthant;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.Side;

/** Dikin's method and its long-step form, (4) to (17), on either side and from any positive start. */
public final class AffineScaling implements Iteration {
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
        double rho = side.restoringShare(this::length);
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
        return isDikin ? Orthant.dikinStep(side.v, side.step) : Orthant.longStep(side.v, side.step, gamma);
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
