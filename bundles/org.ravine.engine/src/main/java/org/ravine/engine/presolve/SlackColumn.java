package org.ravine.engine.presolve;

import org.ravine.api.Basis;

/** A column with one entry is the slack of its row, if it has no cost or the row is an equality. It widens the row. */
record SlackColumn(
        int row, Line entries, Interval limits, int column, Interval bounds, double coefficient, double price)
        implements Undo {
    static boolean tryApply(Workspace work, int column, boolean[] rowHasOne) {
        int entry = work.columns.first(column);
        int row = work.rows.line(entry);
        if (rowHasOne[row] || (work.cost[column] != 0 && !work.rows.isFixed(row))) {
            return false;
        }
        rowHasOne[row] = true;
        double coefficient = work.value(entry);
        double price = work.cost[column] / coefficient;
        Interval limits = Interval.of(work.rows, row);
        Interval bounds = Interval.of(work.columns, column);
        work.remove(work.columns, column);
        Line entries = work.row(row);
        work.steps.add(new SlackColumn(row, entries, limits, column, bounds, coefficient, price));
        work.priceOut(entries, limits.lower(), price);
        Interval widened = limits.minus(bounds.times(coefficient));
        work.setRowLimits(row, widened.lower(), widened.upper());
        return true;
    }

    @Override
    public void undo(Point point) {
        point.x[column] = point.fit(bounds, coefficient, entries.times(point.x), limits);
        point.z[column] = -coefficient * point.y[row];
        point.y[row] += point.weighted(price);
    }

    /** A widened row at a limit has the row and its slack at theirs. If it is basic, one of the two is. */
    @Override
    public void undo(Point point, Standing basis) {
        Interval allowed = limits.solvedFor(coefficient, entries.times(point.x));
        undo(point);
        int side = Standing.side(basis.rows[row]);
        if (side != 0) {
            basis.columns[column] = Standing.at(-side * coefficient);
        } else if (limits.lower() == limits.upper()) {
            basis.columns[column] = Basis.State.BASIC;
            basis.rows[row] = Basis.State.AT_LOWER;
        } else {
            Standing.Rest rest = Standing.Rest.within(bounds, allowed);
            point.x[column] = rest.value();
            basis.columns[column] = rest.state();
            basis.rows[row] = rest.isOwn() ? basis.rows[row] : Standing.at(rest.side() * coefficient);
        }
    }
}
