package org.ravine.engine.presolve;

/**
 * A row that reaches a limit only with every column at a bound fixes them all.
 *
 * @param side 1 if that limit is the lower one, and -1 if it is the upper one: the sign of the row's multiplier
 */
record ForcingRow(int row, int side, Line entries) implements Undo {
    static void apply(Workspace work, int row, int side) {
        Line entries = work.row(row);
        work.steps.add(new ForcingRow(row, side, entries));
        work.remove(work.rows, row);
        for (int k = 0; k < entries.index.length; k++) {
            int column = entries.index[k];
            FixedColumn.apply(
                    work, column, (side * entries.value[k] > 0 ? work.columns.upper : work.columns.lower)[column]);
        }
    }

    /** Takes the least multiplier that gives every reduced cost the sign of its column's bound. */
    @Override
    public void undo(Point point) {
        double size = 0;
        for (int k = 0; k < entries.index.length; k++) {
            size = Math.max(size, side * point.z[entries.index[k]] / entries.value[k]);
        }
        point.addMultiplier(row, entries, side * size);
    }
}
