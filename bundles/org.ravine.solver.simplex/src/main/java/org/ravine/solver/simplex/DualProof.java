package org.ravine.solver.simplex;

import java.util.Arrays;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.lu.SparseVector;

/**
 * What row multipliers y prove, whatever their accuracy: c'x = d'v for d = c - [A -I]'y, and no v within its bounds
 * makes that less than the sum of each d times the bound that it leans on.
 */
final class DualProof {
    /** A reduced cost this small is rounding, and counts at the variable's present value. */
    static final double NOISE = 1e-11;

    /** So does one that leans on no bound, if it is no more than this share of the column's cost. */
    static final double TOLERANCE = 1e-7;

    final double[] y;

    private final Tableau t;
    private final Program program;
    private final SparseVector sum;

    DualProof(Tableau tableau) {
        t = tableau;
        program = t.program;
        y = new double[program.rows];
        sum = new SparseVector(program.columns);
    }

    /** The bound from the basis's duals for the true costs. Sets the reduced costs of all that are not fixed at 0. */
    double bound(double[] d) {
        return bound(d, 1e-3);
    }

    /** The same, where a cost counts as at least some size for the tolerance. An ordinary cost is 1. */
    double bound(double[] d, double leastCost) {
        Arrays.fill(y, 0);
        t.correctDuals(program.cost, y);
        double bound = 0;
        for (int v = 0; v < d.length; v++) {
            boolean counts = program.lower[v] != 0 || program.upper[v] != 0;
            double reduced = counts ? program.cost[v] - program.byColumns.dot(v, y) : 0;
            d[v] = t.state[v] == Tableau.BASIC ? 0 : reduced;
            bound += reduced == 0
                    ? 0
                    : least(v, reduced, NOISE, TOLERANCE * Math.max(leastCost, Math.abs(program.cost[v])));
        }
        return bound;
    }

    /** Whether a multiple of a row of B⁻¹ proves that there is no plan: with c = 0, the bound is above 0. */
    boolean refutes(SparseVector inverseRow, double factor) {
        Arrays.fill(y, 0);
        for (int k = 0; k < inverseRow.count; k++) {
            y[inverseRow.index[k]] = factor * inverseRow.value[inverseRow.index[k]];
        }
        return refutes();
    }

    /** The same for the present multipliers. */
    boolean refutes() {
        double largest = Vectors.largest(y);
        double bound = 0;
        double size = 0;
        sum.clear();
        for (int i = 0; i < y.length; i++) {
            double limit = (y[i] > 0 ? program.lower : program.upper)[program.columns + i];
            if (Double.isInfinite(limit)) {
                y[i] = 0;
            } else if (y[i] != 0) {
                program.byRows.addTo(i, -y[i], sum);
                bound += y[i] * limit;
                size += Math.abs(y[i] * limit);
            }
        }
        for (int k = 0; k < sum.count; k++) {
            double term = least(sum.index[k], sum.value[sum.index[k]], 1e-14 * largest, 1e-11 * largest);
            bound += term;
            size += Math.abs(term);
        }
        return bound > 1e-9 + 1e-14 * size;
    }

    private double least(int variable, double rate, double noise, double tolerance) {
        double limit = (rate > 0 ? program.lower : program.upper)[variable];
        boolean isSlight = Math.abs(rate) <= (Double.isInfinite(limit) ? tolerance : noise);
        return rate * (isSlight ? t.x[variable] : limit);
    }
}
