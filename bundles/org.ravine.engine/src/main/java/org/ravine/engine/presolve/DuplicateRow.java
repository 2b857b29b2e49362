package org.ravine.engine.presolve;

import org.ravine.api.Basis;

/** A row that is a multiple of another passes its limits to that one. */
record DuplicateRow(int kept, int copy, double ratio, boolean gaveLower, boolean gaveUpper, boolean fixes)
        implements Undo {
    static boolean tryApply(Workspace work, int kept, int copy, double ratio) {
        Interval own = Interval.of(work.rows, kept);
        Interval given = Interval.of(work.rows, copy).over(ratio);
        double lower = Math.max(own.lower(), given.lower());
        double upper = Math.min(own.upper(), given.upper());
        double width = Workspace.sum(upper, -lower);
        if (width < 0) {
            return false; // the solver will prove the contradiction
        }
        work.steps.add(new DuplicateRow(
                kept, copy, ratio, given.lower() > own.lower(), given.upper() < own.upper(), width == 0));
        work.remove(work.rows, copy);
        work.setRowLimits(kept, lower, width == 0 ? lower : upper);
        return true;
    }

    @Override
    public void undo(Point point) {
        if (point.y[kept] > 0 ? gaveLower : gaveUpper) {
            point.y[copy] = point.y[kept] / ratio;
            point.y[kept] = 0;
        }
    }

    /** Of the two rows, the one whose limit is reached is not basic. */
    @Override
    public void undo(Point point, Standing basis) {
        int side = Standing.side(basis.rows[kept], fixes, point.y[kept]);
        undo(point);
        if (side != 0 && (side < 0 ? gaveLower : gaveUpper)) {
            basis.rows[kept] = Basis.State.BASIC;
            basis.rows[copy] = Standing.at(side * ratio);
        } else if (side != 0) {
            basis.rows[kept] = Standing.at(side);
        }
    }
}
