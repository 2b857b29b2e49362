package org.ravine.solver.integer.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.ravine.solver.integer.model.Activity;
import org.ravine.solver.integer.model.Kind;
import org.ravine.solver.integer.model.Numbers;

/** What one column allows: to fix it, to eliminate it by an equation, or to know that it is whole. */
final class ColumnRules {
    /** The most entries that an elimination may add. */
    private static final int FILL = 4;

    /** No elimination divides by an entry smaller than this share of the largest in its row. */
    private static final double PIVOT = 1e-3;

    private static final double MOST_EFFORT = 1e7;

    private final Workspace w;

    ColumnRules(Workspace workspace) {
        w = workspace;
    }

    /** Takes a column out if it is fixed, or if its cost and all its rows want it at the same bound. */
    boolean fix(int j) {
        double cost = w.columns.cost[j];
        if (w.lower[j] == w.upper[j]) {
            w.fix(j, w.lower[j]);
        } else if (cost >= 0 && w.lower[j] > NEGATIVE_INFINITY && locks(j, false) == 0) {
            w.fix(j, w.lower[j]);
        } else if (cost <= 0 && w.upper[j] < POSITIVE_INFINITY && locks(j, true) == 0) {
            w.fix(j, w.upper[j]);
        } else if (cost == 0 && w.column(j).size == 0) {
            w.fix(j, 0);
        }
        return w.columnGone[j];
    }

    /** The number of rows that a move in one direction can break. */
    private int locks(int j, boolean up) {
        Line column = w.column(j);
        int locks = 0;
        for (int k = 0; k < column.size; k++) {
            locks += Double.isFinite(limitMet(column, k, up)) ? 1 : 0;
        }
        return locks;
    }

    private double limitMet(Line column, int k, boolean up) {
        return column.value[k] > 0 == up ? w.rowUpper[column.index[k]] : w.rowLower[column.index[k]];
    }

    void apply(int j) {
        if (!fix(j)) {
            pressOnOnlyLock(j);
            eliminate(j);
        }
    }

    /** A continuous column that only one row keeps from lowering the cost leaves no slack in that row. */
    private void pressOnOnlyLock(int j) {
        boolean up = w.columns.cost[j] < 0;
        if (w.isWhole(j) || w.columns.cost[j] == 0 || locks(j, up) != 1) {
            return;
        }
        Line column = w.column(j);
        for (int k = 0; k < column.size; k++) {
            double limit = limitMet(column, k, up);
            if (Double.isFinite(limit) && !w.isEquation(column.index[k]) && isImplied(j, up)) {
                w.setLimits(column.index[k], limit, limit);
            }
        }
    }

    /** Whether a bound is infinite, or follows from some row and the other columns' bounds. */
    private boolean isImplied(int j, boolean isUpper) {
        double bound = isUpper ? w.upper[j] : w.lower[j];
        Line column = w.column(j);
        for (int k = 0; k < column.size && Double.isFinite(bound); k++) {
            double a = column.value[k];
            double limit = limitMet(column, k, isUpper);
            Activity activity = w.activity(column.index[k]);
            double implied = activity.implied(a, w.lower[j], w.upper[j], limit, a > 0 == isUpper);
            double error = 1e-16 * activity.size(a, limit, a > 0 == isUpper);
            if ((isUpper ? implied - bound : bound - implied) + error <= 1e-11 * Math.max(1, Math.abs(bound))) {
                return true;
            }
        }
        return Double.isInfinite(bound);
    }

    private void eliminate(int j) {
        Line column = w.column(j);
        int best = -1;
        for (int k = 0; k < column.size; k++) {
            int i = column.index[k];
            int fill = (Math.min(w.lengthOf(i), 10_000) - 2) * (Math.min(column.size, 10_000) - 2) - 2;
            boolean isShorter = best < 0 || w.lengthOf(i) < w.lengthOf(best);
            if (w.isEquation(i) && fill <= FILL && isShorter && defines(i, j, column.value[k])) {
                best = i;
            }
        }
        if (best < 0 || effort(column, w.row(best)) > MOST_EFFORT) {
            return;
        } else if (w.row(best).size == 2 || (column.size == 1 && w.columns.cost[j] == 0)) {
            w.substitute(j, best, w.lower[j], w.upper[j]);
        } else if (isImplied(j, false) && isImplied(j, true)) {
            w.substitute(j, best, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        }
    }

    /** Each entry that an elimination changes is looked for in its row and in its column. */
    private double effort(Line column, Line equation) {
        double effort = 0;
        for (int k = 0; k < column.size; k++) {
            effort += (w.lengthOf(column.index[k]) + (double) equation.size) * equation.size;
        }
        for (int k = 0; k < equation.size; k++) {
            effort += (w.heightOf(equation.index[k]) + (double) column.size) * column.size;
        }
        return column.size == 1 ? 0 : effort;
    }

    private boolean defines(int i, int j, double entry) {
        Line row = w.row(i);
        w.work += row.size;
        return row.size > 1
                && (!w.isWhole(j) || w.keepsWhole(i, j, entry))
                && (w.column(j).size == 1 || Math.abs(entry) >= PIVOT * row.largest());
    }

    /**
     * A continuous column is whole if an equation in whole columns makes it so. It can also be taken whole if all its
     * rows and bounds stop it at whole values, since it is then best at one of those.
     */
    boolean findWhole(int j) {
        Line column = w.column(j);
        boolean always = isWholeOrInfinite(w.lower[j]) && isWholeOrInfinite(w.upper[j]);
        boolean defined = false;
        for (int k = 0; k < column.size && !defined; k++) {
            int i = column.index[k];
            if (always || w.isEquation(i)) {
                boolean holds = w.keepsWhole(i, j, column.value[k]);
                always &= holds;
                defined = holds && w.isEquation(i);
            }
        }
        if (always || defined) {
            w.columns.kind[j] = Kind.IMPLIED;
            w.lower[j] = Numbers.ceil(w.lower[j], Numbers.WHOLE);
            w.upper[j] = Numbers.floor(w.upper[j], Numbers.WHOLE);
            w.infeasible |= w.lower[j] > w.upper[j];
            w.touchColumn(j);
        }
        return always || defined;
    }

    private static boolean isWholeOrInfinite(double bound) {
        return bound == Math.rint(bound);
    }
}
