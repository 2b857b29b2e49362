package org.ravine.solver.simplex;

import org.ravine.api.Values;
import org.ravine.linalg.lu.SparseVector;

/** Dual steepest edge (Forrest and Goldfarb): the weight of a basic variable is the squared norm of its row of B⁻¹. */
final class DualPricing {
    private static final double LEAST_WEIGHT = 1e-4;

    /** The share of the tolerance that each variable gets. */
    final double[] share;

    private final Tableau t;

    /** By position. */
    private final Candidates candidates;

    /** The variable that each weight belongs to, since a factorization deals the positions anew. */
    private final int[] owner;

    private final double[] byVariable;
    private final SparseVector image;
    private double tolerance;
    private boolean owned;

    DualPricing(Tableau tableau) {
        t = tableau;
        candidates = new Candidates(t.basic.length);
        share = Values.filled(t.state.length, 1).toArray();
        owner = new int[t.basic.length];
        byVariable = Values.filled(t.state.length, 1).toArray();
        image = new SparseVector(t.basic.length);
    }

    /** Looks at every basic variable anew. */
    void reset(double primalTolerance) {
        tolerance = primalTolerance;
        weights();
        for (int p = 0; p < owner.length; p++) {
            owner[p] = t.basic[p];
            candidates.weight[p] = byVariable[owner[p]];
            look(p);
        }
        owned = true;
    }

    /** The last known weight of each variable. */
    double[] weights() {
        for (int p = 0; owned && p < owner.length; p++) {
            byVariable[owner[p]] = candidates.weight[p];
        }
        return byVariable;
    }

    /** Replaces the weights, from the next reset on. */
    void setWeights(double[] weights) {
        System.arraycopy(weights, 0, byVariable, 0, byVariable.length);
        owned = false;
    }

    /** Passes over a violation until its variable moves again. */
    void excuse(int position) {
        candidates.set(position, 0, tolerance);
    }

    void look(int position) {
        int v = t.basic[position];
        candidates.set(position, Math.abs(t.excess(v)), tolerance * share[v]);
    }

    /** Looks at the positions that a vector has moved. */
    void look(SparseVector moved) {
        for (int k = 0; k < moved.count; k++) {
            look(moved.index[k]);
        }
    }

    /** The leaving position, with its row computed, or NONE. A weight that proves far too small loses its turn. */
    int choose() {
        while (true) {
            int p = candidates.steepest();
            if (p == Candidates.NONE) {
                return p;
            }
            t.factor.solveLeaving(p, t.inverseRow);
            double believed = candidates.weight[p];
            candidates.weight[p] = Math.max(LEAST_WEIGHT, t.inverseRow.squaredNorm());
            if (!(believed < candidates.weight[p] / 4)) {
                t.products.compute(t.inverseRow, t.row);
                return p;
            }
        }
    }

    /** Before an exchange, gives each row i the weight of ρᵢ - (αᵢ/α) ρ. */
    void update(int entering, int position) {
        image.set(t.inverseRow);
        t.factor.solve(image);
        double[] weight = candidates.weight;
        double pivot = t.column.value[position];
        double leaving = weight[position];
        for (int k = 0; k < t.column.count; k++) {
            int p = t.column.index[k];
            double ratio = t.column.value[p] / pivot;
            double updated = weight[p] + ratio * (ratio * leaving - 2 * image.value[p]);
            weight[p] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
        }
        weight[position] = Math.max(LEAST_WEIGHT, leaving / (pivot * pivot));
        owner[position] = entering;
    }
}
