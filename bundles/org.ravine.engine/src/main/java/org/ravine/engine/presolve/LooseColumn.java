package org.ravine.engine.presolve;

import java.util.ArrayList;
import java.util.List;

/** A column with no cost that can ease all its rows without end makes them void. */
record LooseColumn(int column, Interval bounds, int direction, List<Row> rows) implements Undo {
    record Row(Line entries, double coefficient, Interval limits) {}

    static void apply(Workspace work, int column, int direction) {
        Line entries = work.column(column);
        work.remove(work.columns, column);
        List<Row> rows = new ArrayList<>();
        for (int k = 0; k < entries.index.length; k++) {
            int row = entries.index[k];
            rows.add(new Row(work.row(row), entries.value[k], Interval.of(work.rows, row)));
            work.remove(work.rows, row);
        }
        work.steps.add(new LooseColumn(column, Interval.of(work.columns, column), direction, rows));
    }

    /** Goes as far as the neediest row asks. */
    @Override
    public void undo(Point point) {
        double farthest = new Interval(point.weighted(bounds.lower()), point.weighted(bounds.upper())).clamp(0);
        for (Row row : rows) {
            double needed = point.fit(bounds, row.coefficient(), row.entries().times(point.x), row.limits());
            farthest = direction > 0 ? Math.max(farthest, needed) : Math.min(farthest, needed);
        }
        point.x[column] = farthest;
    }
}
