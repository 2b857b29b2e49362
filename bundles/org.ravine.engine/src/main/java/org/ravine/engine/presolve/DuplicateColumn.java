package org.ravine.engine.presolve;

import org.ravine.api.Basis;

/**
 * A column that is a multiple of another, cost and all, is added to that one. This joins the two halves of a split
 * free variable, which on an interior path would grow together without end.
 */
record DuplicateColumn(int kept, Interval keptBounds, int copy, Interval copyBounds, double ratio) implements Undo {
    static boolean tryApply(Workspace work, int kept, int copy, double ratio) {
        if (Workspace.sum(work.cost[copy], -ratio * work.cost[kept]) != 0) {
            return false;
        }
        DuplicateColumn step = new DuplicateColumn(
                kept, Interval.of(work.columns, kept), copy, Interval.of(work.columns, copy), ratio);
        work.steps.add(step);
        work.remove(work.columns, copy);
        Interval sum = step.keptBounds.plus(step.copyBounds.times(ratio));
        work.setColumnBounds(kept, sum.lower(), sum.upper());
        return true;
    }

    @Override
    public void undo(Point point) {
        point.x[copy] = point.fit(copyBounds, -ratio, point.x[kept], keptBounds);
        point.x[kept] -= ratio * point.x[copy];
        point.z[copy] = ratio * point.z[kept];
    }

    /** A sum at a bound has both its columns at theirs. If it is basic, one of them is, and the other rests. */
    @Override
    public void undo(Point point, Standing basis) {
        double sum = point.x[kept];
        undo(point);
        if (basis.columns[kept] != Basis.State.BASIC) {
            basis.place(point, kept, keptBounds);
            basis.place(point, copy, copyBounds);
            return;
        }
        Standing.Rest rest = Standing.Rest.within(copyBounds, keptBounds.solvedFor(-ratio, sum));
        point.x[copy] = rest.value();
        point.x[kept] = sum - ratio * rest.value();
        basis.columns[copy] = rest.state();
        if (!rest.isOwn()) {
            basis.place(point, kept, keptBounds);
        }
    }
}
