package org.ravine.solver.integer.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.ravine.solver.integer.model.Activity;
import org.ravine.solver.integer.model.Numbers;

/** What one row says: that it cannot hold, always holds, bounds its columns, or can be made tighter. */
final class RowRules {
    private final Workspace w;

    RowRules(Workspace workspace) {
        w = workspace;
    }

    void apply(int i) {
        Line row = w.row(i);
        Activity activity = w.activity(i);
        if (activity.misses(w.rowLower[i], w.rowUpper[i], w.rowUnit[i])) {
            w.infeasible = true;
            return;
        }
        boolean needsLower = w.rowLower[i] > NEGATIVE_INFINITY && !activity.keeps(w.rowLower[i], false, w.rowUnit[i]);
        boolean needsUpper = w.rowUpper[i] < POSITIVE_INFINITY && !activity.keeps(w.rowUpper[i], true, w.rowUnit[i]);
        if (row.size == 0 || !(needsLower || needsUpper)) {
            w.removeRow(i);
        } else if (row.size == 1) {
            makeBounds(i, row.index[0], row.value[0]);
        } else {
            if (!w.isEquation(i)) {
                w.setLimits(
                        i,
                        needsLower ? w.rowLower[i] : NEGATIVE_INFINITY,
                        needsUpper ? w.rowUpper[i] : POSITIVE_INFINITY);
            }
            roundLimits(i, row);
            tightenBounds(i, true);
            tightenBounds(i, false);
            tightenEntries(i, row);
        }
    }

    private void makeBounds(int i, int j, double entry) {
        double low = (entry > 0 ? w.rowLower[i] : w.rowUpper[i]) / entry;
        double high = (entry > 0 ? w.rowUpper[i] : w.rowLower[i]) / entry;
        w.removeRow(i);
        if (w.isWhole(j)) {
            // The row goes, so the rounding may forgive no more than the check of a plan would.
            double unit = w.rowUnit[i] / Math.abs(entry);
            low = Math.ceil(low - Math.min(1e-4, 5e-8 * Math.max(unit, Math.abs(low)))) + 0.0;
            high = Math.floor(high + Math.min(1e-4, 5e-8 * Math.max(unit, Math.abs(high))));
        }
        w.bound(j, low, high);
    }

    /** A sum of whole columns is a multiple of its entries' common divisor. */
    private void roundLimits(int i, Line row) {
        for (int k = 0; k < row.size; k++) {
            if (!w.isWhole(row.index[k])) {
                return;
            }
        }
        double step = Numbers.divisor(row.value, row.size);
        if (step > 0) {
            double low = Numbers.ceil(w.rowLower[i] / step, Numbers.WHOLE);
            double high = Numbers.floor(w.rowUpper[i] / step, Numbers.WHOLE);
            w.infeasible |= low > high;
            if (low == high) {
                double value = Math.max(w.rowLower[i], Math.min(w.rowUpper[i], low * step));
                w.setLimits(i, value, value);
            } else {
                w.setLimits(i, Math.max(w.rowLower[i], low * step), Math.min(w.rowUpper[i], high * step));
            }
        }
    }

    /** One side moves only the bounds that its own sum does not use, so the sum stays right throughout. */
    private void tightenBounds(int i, boolean isUpper) {
        double limit = isUpper ? w.rowUpper[i] : w.rowLower[i];
        Activity activity = w.activity(i);
        Line row = w.row(i);
        for (int k = 0; k < row.size && Double.isFinite(limit); k++) {
            int j = row.index[k];
            double a = row.value[k];
            double implied = activity.implied(a, w.lower[j], w.upper[j], limit, isUpper);
            double size = activity.size(a, limit, isUpper);
            boolean isAbove = a > 0 == isUpper;
            double bound = Activity.improve(isAbove, implied, size, w.lower[j], w.upper[j], w.isWhole(j));
            w.bound(j, isAbove ? w.lower[j] : bound, isAbove ? bound : w.upper[j]);
        }
    }

    /**
     * If a'x ≤ b can be exceeded by at most e, then a step of a whole column with |a| > e makes it hold whatever the
     * others do. An entry of size e does that too, and leaves fewer fractional points.
     */
    private void tightenEntries(int i, Line row) {
        boolean isUpper = w.rowLower[i] == NEGATIVE_INFINITY;
        Activity activity = w.activity(i);
        if (isUpper ? activity.openAbove > 0 : w.rowUpper[i] < POSITIVE_INFINITY || activity.openBelow > 0) {
            return;
        }
        double limit = isUpper ? w.rowUpper[i] : w.rowLower[i];
        double excess = isUpper ? activity.most - limit : limit - activity.least;
        if (!(excess > 1e-7 * activity.size(1, limit, !isUpper) + 1e-9)) {
            return;
        }
        double moved = limit;
        boolean changed = false;
        for (int k = 0; k < row.size; k++) {
            int j = row.index[k];
            double a = row.value[k];
            if (w.isWhole(j) && Math.abs(a) > excess * (1 + 1e-6)) {
                double entry = Math.copySign(excess, a);
                moved -= (a - entry) * (a > 0 == isUpper ? w.upper[j] : w.lower[j]);
                w.setEntry(i, k, entry);
                changed = true;
            }
        }
        if (changed) {
            w.setLimits(i, isUpper ? NEGATIVE_INFINITY : moved, isUpper ? moved : POSITIVE_INFINITY);
            w.dirtyRows.set(i);
        }
    }
}
