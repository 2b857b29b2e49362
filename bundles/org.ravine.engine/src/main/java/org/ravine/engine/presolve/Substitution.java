package org.ravine.engine.presolve;

import org.ravine.api.Basis;

/** A column whose bounds cannot bind is solved for in a row that holds with equality, and both go. */
record Substitution(
        int row, Line rowEntries, double rightHandSide, int column, Line columnEntries, double cost, double pivot)
        implements Undo {
    /** A pivot may be this much smaller than the largest entry of its row. */
    private static final double THRESHOLD = 1e-2;
    /** The longest column, and the longest row for a column that is no singleton, that is worth a look. */
    private static final int MAX_COLUMN = 4;

    private static final int MAX_ROW = 64;

    /** An equality in two columns passes the bounds of one to the other, and so frees it. */
    static void applyDoubleton(Workspace work, int row) {
        int first = work.rows.first(row);
        int second = work.rows.next(first);
        double ratio = Math.abs(work.value(first) / work.value(second));
        boolean firstIsShorter =
                work.columns.size[work.columns.line(first)] <= work.columns.size[work.columns.line(second)];
        boolean firstGoes = firstIsShorter ? ratio >= THRESHOLD : ratio > 1 / THRESHOLD;
        int going = firstGoes ? first : second;
        Interval term = Interval.of(work.columns, work.columns.line(going)).times(work.value(going));
        BoundFromRow.apply(
                work, firstGoes ? second : first, Interval.of(work.rows, row).minus(term));
        apply(work, going, work.rows.lower[row]);
    }

    /** Substitutes a free or implied free column, if that adds no entries to the matrix. */
    static boolean tryFreeColumn(Workspace work, int column) {
        int size = work.columns.size[column];
        if (size > MAX_COLUMN) {
            return false;
        }
        int best = Axis.END;
        int shortest = size == 1 ? Integer.MAX_VALUE : MAX_ROW;
        for (int e = work.columns.first(column); e != Axis.END; e = work.columns.next(e)) {
            int row = work.rows.line(e);
            int length = work.rows.size[row];
            if (length < shortest
                    && (size - 1) * (length - 1) < size + length
                    && Double.isFinite(activeLimit(work, e))
                    && (size == 1 || Math.abs(work.value(e)) >= THRESHOLD * work.largest(work.rows, row))) {
                best = e;
                shortest = length;
            }
        }
        if (best == Axis.END || !work.activities.isImpliedFree(column)) {
            return false;
        }
        apply(work, best, activeLimit(work, best));
        return true;
    }

    /** The limit at which an entry's row must stand, or NaN. A free singleton's cost gives the multiplier's sign. */
    private static double activeLimit(Workspace work, int entry) {
        int row = work.rows.line(entry);
        int column = work.columns.line(entry);
        if (work.rows.isFixed(row)) {
            return work.rows.lower[row];
        } else if (work.columns.size[column] > 1 || work.cost[column] == 0) {
            return Double.NaN;
        }
        return work.cost[column] / work.value(entry) > 0 ? work.rows.lower[row] : work.rows.upper[row];
    }

    private static void apply(Workspace work, int entry, double rightHandSide) {
        int row = work.rows.line(entry);
        int column = work.columns.line(entry);
        double pivot = work.value(entry);
        Line rowEntries = work.row(row);
        work.remove(work.rows, row);
        Line columnEntries = work.column(column);
        work.remove(work.columns, column);
        work.steps.add(
                new Substitution(row, rowEntries, rightHandSide, column, columnEntries, work.cost[column], pivot));
        work.priceOut(rowEntries, rightHandSide, work.cost[column] / pivot);
        for (int c = 0; c < columnEntries.index.length; c++) {
            int other = columnEntries.index[c];
            double multiple = columnEntries.value[c] / pivot;
            work.moveToLimits(other, multiple * rightHandSide);
            for (int r = 0; r < rowEntries.index.length; r++) {
                if (rowEntries.index[r] != column) {
                    work.add(other, rowEntries.index[r], -multiple * rowEntries.value[r]);
                }
            }
        }
    }

    /** The row gives the column's value, and the column, whose reduced cost is 0, gives the row's multiplier. */
    @Override
    public void undo(Point point) {
        point.x[column] = (point.weighted(rightHandSide) - rowEntries.times(point.x)) / pivot;
        point.y[row] = (point.weighted(cost) - columnEntries.times(point.y)) / pivot;
    }

    /** The column is basic, and the row stands at the limit on which its multiplier leans. */
    @Override
    public void undo(Point point, Standing basis) {
        undo(point);
        basis.columns[column] = Basis.State.BASIC;
        basis.rows[row] = Standing.at(point.y[row] > 0 ? -1 : 1);
    }
}
