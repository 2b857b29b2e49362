package org.ravine.engine.presolve;

import org.ravine.api.Basis;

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
        int k = neediest(point);
        if (k != Axis.END) {
            point.addMultiplier(row, entries, point.z[entries.index[k]] / entries.value[k]);
        }
    }

    /** If the row needs a multiplier, the column whose reduced cost that cancels is basic in its place. */
    @Override
    public void undo(Point point, Standing basis) {
        int k = neediest(point);
        undo(point);
        if (k != Axis.END) {
            basis.columns[entries.index[k]] = Basis.State.BASIC;
            basis.rows[row] = Standing.at(-side);
        }
    }

    /** The entry whose column asks for the largest multiplier, or END if none asks for one. */
    private int neediest(Point point) {
        int neediest = Axis.END;
        double size = 0;
        for (int k = 0; k < entries.index.length; k++) {
            double asked = side * point.z[entries.index[k]] / entries.value[k];
            if (asked > size) {
                size = asked;
                neediest = k;
            }
        }
        return neediest;
    }
}
