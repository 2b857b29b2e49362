package org.ravine.solver.integer.cuts;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.ravine.linalg.lu.SparseVector;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Numbers;
import org.ravine.solver.integer.model.Row;

/** Turns a sum of rows into a knapsack by measuring each variable from a bound, and a cut on that back into columns. */
final class Substitution {
    /** An entry below this share of the largest is what rounding left of a 0. */
    private static final double NOISE = 1e-13;

    private static final double TIE = 1e-7;

    private final Lp lp;
    private final VariableBounds bounds;
    private final int width;
    private final SparseVector wholePart;
    private final Knapsack continuousPart;
    private final double[] lower;
    private final double[] upper;

    /** The size of 1 in each whole variable, and 0 for a continuous one. */
    private final double[] step;

    /** Prepares for the present rows and the last optimum. */
    Substitution(Lp lp, VariableBounds bounds) {
        this.lp = lp;
        this.bounds = bounds;
        width = lp.model.width;
        int variables = width + lp.rows.size();
        wholePart = new SparseVector(variables);
        continuousPart = new Knapsack(variables);
        lower = Arrays.copyOf(lp.domain.rootLower, variables);
        upper = Arrays.copyOf(lp.domain.rootUpper, variables);
        step = new double[variables];
        for (int j = 0; j < width; j++) {
            step[j] = lp.model.isWhole(j) ? 1 : 0;
        }
        for (int v = width; v < variables; v++) {
            Row row = lp.rows.get(v - width);
            lower[v] = row.lower;
            upper[v] = row.upper;
            step[v] = isOnGrid(row.lower, row.step) && isOnGrid(row.upper, row.step) ? row.step : 0;
        }
    }

    private static boolean isOnGrid(double limit, double step) {
        return step > 0 && (Double.isInfinite(limit) || Numbers.divides(step, limit));
    }

    /** The size of 1 in a variable that is whole in every plan, and else 0. */
    double step(int variable) {
        return step[variable];
    }

    /**
     * Makes a knapsack of sign × sum'v ≤ 0. Says whether it could: a free variable has no bound to be measured from.
     */
    boolean apply(SparseVector sum, double sign, boolean variableBounds, Knapsack into) {
        double largest = 0;
        for (int k = 0; k < sum.count; k++) {
            largest = Math.max(largest, Math.abs(sum.value[sum.index[k]]));
        }
        wholePart.clear();
        continuousPart.size = 0;
        into.size = 0;
        into.limit = 0;
        into.magnitude = 0;
        boolean holds = true;
        for (int k = 0; k < sum.count && holds; k++) {
            int v = sum.index[k];
            double a = sign * sum.value[v];
            if (Math.abs(a) <= NOISE * largest) {
                into.subtract(a * lp.values()[v]);
            } else if (lower[v] == upper[v]) {
                into.subtract(a * lower[v]);
            } else if (step[v] > 0) {
                wholePart.add(v, a);
            } else {
                holds = measureContinuous(v, a, variableBounds && v < width, into);
            }
        }
        for (int k = 0; k < wholePart.count && holds; k++) {
            holds = measureWhole(wholePart.index[k], wholePart.value[wholePart.index[k]], into);
        }
        into.wholes = into.size;
        Knapsack c = continuousPart;
        for (int k = 0; k < c.size; k++) {
            into.add(c.variable[k], c.entry[k], c.value[k], POSITIVE_INFINITY, c.fromUpper[k], c.isVariable[k]);
        }
        return holds && into.wholes > 0;
    }

    /** The nearest bound loses least. In a tie, the one is taken that lets the term be dropped. */
    private boolean measureContinuous(int v, double a, boolean mayMove, Knapsack into) {
        double x = lp.values()[v];
        double below = Math.min(x - lower[v], mayMove ? bounds.distance[2 * v] : POSITIVE_INFINITY);
        double above = Math.min(upper[v] - x, mayMove ? bounds.distance[2 * v + 1] : POSITIVE_INFINITY);
        boolean fromUpper = Math.abs(above - below) <= TIE ? a < 0 : above < below;
        double z = fromUpper ? above : below;
        double entry = fromUpper ? -a : a;
        int at = 2 * v + (fromUpper ? 1 : 0);
        double simple = fromUpper ? upper[v] - x : x - lower[v];
        boolean moves = mayMove && bounds.distance[at] <= z + TIE && (entry > 0 || simple > z + TIE);
        if (Double.isInfinite(z)) {
            return false;
        } else if (moves) {
            wholePart.add(bounds.column[at], a * bounds.factor[at]);
            into.subtract(a * bounds.constant[at]);
        } else {
            into.subtract(a * (fromUpper ? upper[v] : lower[v]));
        }
        if (entry < 0) {
            continuousPart.add(v, entry, z, POSITIVE_INFINITY, fromUpper, moves);
        }
        return true;
    }

    private boolean measureWhole(int v, double a, Knapsack into) {
        double x = lp.values()[v];
        boolean fromUpper = upper[v] - x < x - lower[v];
        double bound = fromUpper ? upper[v] : lower[v];
        double unit = fromUpper ? -step[v] : step[v];
        into.subtract(a * bound);
        into.add(v, a * unit, (x - bound) / unit, Math.rint((upper[v] - lower[v]) / step[v]), fromUpper, false);
        return Double.isFinite(bound);
    }

    /** Writes the cut g'z ≤ r in columns, and returns its limit. */
    double undo(Knapsack from, double[] g, double r, SparseVector cut) {
        cut.clear();
        double limit = r;
        for (int k = 0; k < from.size; k++) {
            int v = from.variable[k];
            double a = (from.fromUpper[k] ? -g[k] : g[k]) / (k < from.wholes ? step[v] : 1);
            if (a == 0) {
                continue;
            } else if (from.isVariable[k]) {
                int at = 2 * v + (from.fromUpper[k] ? 1 : 0);
                cut.add(bounds.column[at], -a * bounds.factor[at]);
                limit += a * bounds.constant[at];
            } else {
                limit += a * (from.fromUpper[k] ? upper[v] : lower[v]);
            }
            if (v < width) {
                cut.add(v, a);
            } else {
                Row row = lp.rows.get(v - width);
                for (int e = 0; e < row.size(); e++) {
                    cut.add(row.index[e], a * row.value[e]);
                }
            }
        }
        return limit;
    }
}
