package org.ravine.solver.interior.form;

import java.util.Arrays;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.newton.Means;

/** Formulas (9) to (11): Δx = κ x - W g(u), with u such that A Δx = ρ (b - A x). */
final class PrimalSide extends Side {
    private final double[] residual;
    private final double[] costs;
    private final double[] noRows;

    PrimalSide(StandardForm form, Pair pair, Means means) {
        super(form, pair, true, means);
        residual = new double[form.rows];
        costs = new double[form.columns];
        noRows = new double[form.rows];
    }

    /** The system is solved for the change of u, since the reduced costs of large variables would cancel. */
    @Override
    void solve(boolean withCentring) {
        projector.weigh(weight);
        form.reducedCosts(pair.u, costs);
        projector.solve(costs, noRows, descent.v, descent.u);
        form.residual(v, residual);
        Arrays.fill(costs, 0);
        projector.solve(costs, residual, restoring.v, restoring.u);
        if (withCentring) {
            Arrays.setAll(costs, j -> -v[j] / weight[j]);
            projector.solve(costs, noRows, centring.v, centring.u);
        }
    }

    @Override
    public boolean isFeasible() {
        return Vectors.largest(residual) <= FEASIBLE * Vectors.largest(v);
    }
}
