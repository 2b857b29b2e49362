package org.ravine.solver.interior.form;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.newton.Means;

/**
 * The half of a pair that a method keeps positive and moves: v is x in a primal method, and g in a dual one. The other
 * half is the estimate e that each step yields on the way. For weights w, the direction
 *
 * <pre>
 * Δv = κ v - w e
 * </pre>
 *
 * <p>minimizes the side's objective plus Σ (Δv - κ v)² / 2w, and removes the share ρ of the residual of its equations.
 * It is linear in ρ and κ, so three solves give it for all their values.
 */
public abstract sealed class Side permits PrimalSide, DualSide {
    /** A residual below this share of the data is rounding, and the side counts as feasible. */
    static final double FEASIBLE = 1e-10;

    public final double[] v;
    public final double[] estimate;

    /** The direction that was last blended. */
    public final double[] step;

    final StandardForm form;
    final Pair pair;
    final Projector projector;
    final double[] weight;

    /** The direction for ρ = κ = 0, and what a unit of each adds to it. */
    final Part descent;

    final Part restoring;
    final Part centring;

    /** The u of the last blend, as a change of the pair's. */
    final double[] dualStep;

    /** One solution of the system. */
    static final class Part {
        final double[] v;
        final double[] u;

        Part(StandardForm form) {
            v = new double[form.columns];
            u = new double[form.rows];
        }
    }

    Side(StandardForm form, Pair pair, boolean isPrimal, Means means) {
        this.form = form;
        this.pair = pair;
        v = isPrimal ? pair.x : pair.g;
        estimate = isPrimal ? pair.g : pair.x;
        projector = new Projector(form.matrix, means);
        weight = new double[form.columns];
        step = new double[form.columns];
        dualStep = new double[form.rows];
        descent = new Part(form);
        restoring = new Part(form);
        centring = new Part(form);
    }

    /** The side that moves x, which must be positive. The pair is changed in place. */
    public static Side primal(StandardForm form, Pair pair, Means means) {
        return new PrimalSide(form, pair, means);
    }

    /** The side that moves u and g, which must be positive. */
    public static Side dual(StandardForm form, Pair pair, Means means) {
        return new DualSide(form, pair, means);
    }

    public Pair pair() {
        return pair;
    }

    /** Finds the parts of the direction for some weights. Without the centring one, κ must be 0. */
    public void linearize(IntToDoubleFunction weights, boolean withCentring) {
        for (int j = 0; j < weight.length; j++) {
            weight[j] = Math.min(1e100, Math.max(1e-100, weights.applyAsDouble(j)));
        }
        solve(withCentring);
    }

    abstract void solve(boolean withCentring);

    /** Whether the equations held where the direction was found. */
    public abstract boolean isFeasible();

    /**
     * The ρ for a step whose length a rule takes from {@link #step}. A step of length λ removes the share λ ρ of the
     * residual, so ρ is 1 and λ at most 1 until that is gone. What rounding then leaves is spread over a longer step.
     */
    public double restoringShare(DoubleSupplier length) {
        blend(0, 0);
        return isFeasible() ? Math.min(1, 1 / length.getAsDouble()) : 1;
    }

    /** Sets the step and the estimate for one ρ and κ. */
    public void blend(double rho, double kappa) {
        for (int j = 0; j < v.length; j++) {
            step[j] = descent.v[j] + rho * restoring.v[j] + kappa * centring.v[j];
            estimate[j] = (kappa * v[j] - step[j]) / weight[j];
        }
        for (int i = 0; i < dualStep.length; i++) {
            dualStep[i] = descent.u[i] + rho * restoring.u[i] + kappa * centring.u[i];
        }
    }

    /** Moves along the blended step, or returns false if rounding has spoilt it. */
    public boolean move(double length) {
        if (!(length > 0 && length * Vectors.largest(step) < POSITIVE_INFINITY)) {
            return false;
        }
        Vectors.add(v, length, step);
        Vectors.add(pair.u, v == pair.x ? 1 : length, dualStep);
        return true;
    }
}
