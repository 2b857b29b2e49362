package org.ravine.engine.presolve;

import org.ravine.api.Basis;

/**
 * A row that is about to go tightens the bounds of one column: a singleton row, or an equality in two columns whose
 * other column is then free.
 */
record BoundFromRow(
        int row, Line entries, int column, double coefficient, boolean gaveLower, boolean gaveUpper, boolean fixes)
        implements Undo {
    /** Turns a row with one entry into bounds. */
    static void applySingleton(Workspace work, int row) {
        int entry = work.rows.first(row);
        apply(work, entry, Interval.of(work.rows, row));
        work.remove(work.rows, row);
    }

    /** Limits the term of an entry. The row is known to be within reach, so bounds can cross by noise alone. */
    static void apply(Workspace work, int entry, Interval term) {
        int row = work.rows.line(entry);
        int column = work.columns.line(entry);
        Interval own = Interval.of(work.columns, column);
        Interval implied = term.over(work.value(entry));
        boolean lower = implied.lower() > own.lower();
        boolean upper = implied.upper() < own.upper();
        if (lower || upper) {
            work.setColumnBounds(column, own.clamp(implied.lower()), own.clamp(implied.upper()));
            work.steps.add(new BoundFromRow(
                    row, work.row(row), column, work.value(entry), lower, upper, work.columns.isFixed(column)));
        }
    }

    /** A reduced cost that leans on a bound from the row is really the row's multiplier. */
    @Override
    public void undo(Point point) {
        if (point.z[column] > 0 ? gaveLower : gaveUpper) {
            point.addMultiplier(row, entries, point.z[column] / coefficient);
            point.z[column] = 0;
        }
    }

    /** A column at a bound from the row turns basic, and the line that set that bound takes its place. */
    @Override
    public void undo(Point point, Standing basis) {
        int side = Standing.side(basis.columns[column], fixes, point.z[column]);
        undo(point);
        if (side == 0) {
            return;
        } else if (!(side < 0 ? gaveLower : gaveUpper)) {
            basis.columns[column] = Standing.at(side);
            return;
        }
        basis.columns[column] = Basis.State.BASIC;
        if (entries.index.length == 1) {
            basis.rows[row] = Standing.at(side * coefficient);
        } else {
            int other = entries.index[0] == column ? 1 : 0;
            basis.columns[entries.index[other]] = Standing.at(-side * coefficient / entries.value[other]);
        }
    }
}
