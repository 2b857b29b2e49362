package org.ravine.engine.presolve;

/** A column whose value is known moves into the limits of its rows. */
record FixedColumn(int column, double value, Interval bounds, double cost, Line entries) implements Undo {
    static void apply(Workspace work, int column, double value) {
        Line entries = work.column(column);
        work.steps.add(new FixedColumn(column, value, Interval.of(work.columns, column), work.cost[column], entries));
        for (int k = 0; k < entries.index.length; k++) {
            work.moveToLimits(entries.index[k], entries.value[k] * value);
        }
        work.offset += work.cost[column] * value;
        work.remove(work.columns, column);
    }

    @Override
    public void undo(Point point) {
        point.x[column] = point.weighted(value);
        point.z[column] = point.weighted(cost) - entries.times(point.y);
    }

    /** A value between the bounds is one that nothing depends on, and so it can go to one of them. */
    @Override
    public void undo(Point point, Standing basis) {
        undo(point);
        basis.place(point, column, bounds);
    }
}
