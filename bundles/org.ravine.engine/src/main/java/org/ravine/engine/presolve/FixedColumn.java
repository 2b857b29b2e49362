package org.ravine.engine.presolve;

/** A column whose value is known moves into the limits of its rows. */
record FixedColumn(int column, double value, double cost, Line entries) implements Undo {
    static void apply(Workspace work, int column, double value) {
        Line entries = work.column(column);
        work.steps.add(new FixedColumn(column, value, work.cost[column], entries));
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
}
