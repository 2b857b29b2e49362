package org.ravine.engine.presolve;

import java.util.ArrayList;
import java.util.List;
import org.ravine.api.Basis;

/** A column with no cost that can ease all its rows without end makes them void. */
record LooseColumn(int column, Interval bounds, int direction, List<Row> rows) implements Undo {
    record Row(int index, Line entries, double coefficient, Interval limits) {}

    static void apply(Workspace work, int column, int direction) {
        Line entries = work.column(column);
        work.remove(work.columns, column);
        List<Row> rows = new ArrayList<>();
        for (int k = 0; k < entries.index.length; k++) {
            int row = entries.index[k];
            rows.add(new Row(row, work.row(row), entries.value[k], Interval.of(work.rows, row)));
            work.remove(work.rows, row);
        }
        work.steps.add(new LooseColumn(column, Interval.of(work.columns, column), direction, rows));
    }

    /** Goes as far as the neediest row asks. */
    @Override
    public void undo(Point point) {
        double farthest = point.weighted(bounds).clamp(0);
        for (Row row : rows) {
            double needed = point.fit(bounds, row.coefficient(), row.entries().times(point.x), row.limits());
            farthest = direction > 0 ? Math.max(farthest, needed) : Math.min(farthest, needed);
        }
        point.x[column] = farthest;
    }

    /** The column goes back until its bound or a row stops it. If a row does, the column is basic in its place. */
    @Override
    public void undo(Point point, Standing basis) {
        double stop = direction > 0 ? bounds.lower() : bounds.upper();
        Row neediest = null;
        for (Row row : rows) {
            Interval allowed =
                    row.limits().solvedFor(row.coefficient(), row.entries().times(point.x));
            double needed = direction > 0 ? allowed.lower() : allowed.upper();
            if (direction * needed > direction * stop) {
                stop = needed;
                neediest = row;
            }
        }
        point.x[column] = Double.isFinite(stop) ? stop : 0;
        if (neediest == null) {
            basis.place(point, column, bounds);
        } else {
            basis.columns[column] = Basis.State.BASIC;
            basis.rows[neediest.index()] = Standing.at(-direction * neediest.coefficient());
        }
    }
}
