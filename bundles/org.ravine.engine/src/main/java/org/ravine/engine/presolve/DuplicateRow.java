package org.ravine.engine.presolve;

/** A row that is a multiple of another passes its limits to that one. */
record DuplicateRow(int kept, int copy, double ratio, boolean gaveLower, boolean gaveUpper) implements Undo {
    static boolean tryApply(Workspace work, int kept, int copy, double ratio) {
        Interval own = Interval.of(work.rows, kept);
        Interval given = Interval.of(work.rows, copy).over(ratio);
        double lower = Math.max(own.lower(), given.lower());
        double upper = Math.min(own.upper(), given.upper());
        double width = Workspace.sum(upper, -lower);
        if (width < 0) {
            return false; // the solver will prove the contradiction
        }
        work.steps.add(new DuplicateRow(kept, copy, ratio, given.lower() > own.lower(), given.upper() < own.upper()));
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
}
