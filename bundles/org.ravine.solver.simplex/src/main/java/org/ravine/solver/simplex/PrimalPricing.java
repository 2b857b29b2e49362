package org.ravine.solver.simplex;

import java.util.Arrays;
import org.ravine.linalg.lu.SparseVector;

/**
 * Projected steepest edge (Forrest and Goldfarb). The weight of a nonbasic variable is the squared length of its edge,
 * counting only the variables that were nonbasic at the last reset; so all weights start at 1.
 */
final class PrimalPricing {
    /** The weights are reset when one is found to be wrong by this factor. */
    private static final double DRIFT = 3;

    private final Tableau t;
    private final Candidates candidates;
    private final boolean[] counted;
    private final SparseVector edge;
    private double tolerance;

    PrimalPricing(Tableau tableau) {
        t = tableau;
        candidates = new Candidates(t.state.length);
        counted = new boolean[t.state.length];
        edge = new SparseVector(t.basic.length);
    }

    void resetWeights() {
        Arrays.fill(candidates.weight, 1);
        for (int v = 0; v < counted.length; v++) {
            counted[v] = t.state[v] != Tableau.BASIC;
        }
    }

    /** Looks at every variable anew. */
    void reset(double dualTolerance) {
        tolerance = dualTolerance;
        for (int v = 0; v < counted.length; v++) {
            look(v);
        }
    }

    void look(int variable) {
        candidates.set(variable, t.gain(variable), tolerance);
    }

    /** Looks at the variables that a vector has repriced. */
    void look(SparseVector repriced) {
        for (int k = 0; k < repriced.count; k++) {
            look(repriced.index[k]);
        }
    }

    /** The entering variable, or NONE. */
    int choose() {
        return candidates.steepest();
    }

    /** Before an exchange, gives each variable j the weight of its edge less αⱼ/α times the entering one's. */
    void update(int entering, int position) {
        double[] weight = candidates.weight;
        edge.clear();
        for (int k = 0; k < t.column.count; k++) {
            int p = t.column.index[k];
            if (counted[t.basic[p]]) {
                edge.add(p, t.column.value[p]);
            }
        }
        double own = counted[entering] ? 1 : 0;
        double exact = own + edge.squaredNorm();
        if (weight[entering] > DRIFT * (1 + exact) || exact > DRIFT * (1 + weight[entering])) {
            resetWeights();
            return;
        }
        t.factor.solveTransposed(edge);
        double pivot = t.column.value[position];
        for (int k = 0; k < t.row.count; k++) {
            int v = t.row.index[k];
            if (t.state[v] != Tableau.FIXED) {
                double ratio = t.row.value[v] / pivot;
                double updated = weight[v] + ratio * (ratio * exact - 2 * t.program.byColumns.dot(v, edge.value));
                double least = (counted[v] ? 1 : 1e-4) + own * ratio * ratio;
                weight[v] = updated > least ? updated : least;
            }
        }
        weight[t.basic[position]] = Math.max(1e-4, exact / (pivot * pivot));
    }
}
