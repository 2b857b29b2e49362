package org.ravine.solver.interior.form;

import java.util.Arrays;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.newton.Means;

/** Formula (17): Δg = κ g - W x, with x such that A x = b and Δg + A'Δu = ρ (c - A'u - g). */
final class DualSide extends Side {
    private final double[] residual;
    private final double[] inverse;
    private final double[] side;
    private final double[] rows;

    DualSide(StandardForm form, Pair pair, Means means) {
        super(form, pair, false, means);
        residual = new double[form.columns];
        inverse = new double[form.columns];
        side = new double[form.columns];
        rows = new double[form.rows];
    }

    /** The system is solved for the change of x, for the same reason as on the primal side. */
    @Override
    void solve(boolean withCentring) {
        Arrays.setAll(inverse, j -> 1 / weight[j]);
        projector.weigh(inverse);
        form.residual(estimate, rows);
        Arrays.setAll(side, j -> weight[j] * estimate[j]);
        projector.solve(side, rows, descent.v, descent.u);
        Arrays.setAll(descent.v, j -> -weight[j] * (estimate[j] + descent.v[j]));

        Arrays.fill(rows, 0);
        form.reducedCosts(pair.u, residual);
        Vectors.add(residual, -1, v);
        projector.solve(residual, rows, restoring.v, restoring.u);
        Arrays.setAll(restoring.v, j -> -weight[j] * restoring.v[j]);
        if (withCentring) {
            Arrays.setAll(side, j -> -v[j]);
            projector.solve(side, rows, centring.v, centring.u);
            Arrays.setAll(centring.v, j -> v[j] - weight[j] * centring.v[j]);
        }
    }

    @Override
    public boolean isFeasible() {
        return Vectors.largest(residual) <= FEASIBLE * Vectors.largest(v);
    }
}
