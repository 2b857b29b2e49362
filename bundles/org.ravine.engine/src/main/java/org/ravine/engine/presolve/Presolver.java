package org.ravine.engine.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;

/**
 * Applies the reductions to a linear program until they dry up. It gives no verdict of its own: a row that is out of
 * reach is handed on alone, as a problem whose certificate postsolve then carries back.
 */
public final class Presolver {
    private static final int MAX_PASSES = 50;
    /** A row that misses its limit by less than this share of its terms is taken to touch it. */
    private static final double REACH = 1e-10;

    private final Workspace work;
    private final Monitor monitor;
    private int contradiction = Axis.END;

    private Presolver(Problem problem, Monitor monitor) {
        work = new Workspace(problem);
        this.monitor = monitor;
    }

    /**
     * Reduces a linear program that has no crossed limits.
     *
     * @throws CancellationException if the monitor stops it
     */
    public static Transformation reduce(Problem problem, Monitor monitor) {
        Presolver presolver = new Presolver(problem, monitor);
        presolver.run();
        return new Reduction(problem, presolver.work);
    }

    private void run() {
        int size = work.rows.count() + work.columns.count();
        boolean searched = false;
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            int before = work.reductions;
            reduceRows();
            if (contradiction != Axis.END) {
                isolate(contradiction);
                return;
            }
            reduceColumns();
            if (work.reductions > before) {
                continue;
            } else if (searched) {
                return;
            }
            // These look at the whole matrix, so they wait for the cheap rules, and repeat only if they paid.
            poll();
            new ParallelLines(work, work.rows, work.columns).mergeAll(DuplicateRow::tryApply);
            poll();
            new ParallelLines(work, work.columns, work.rows).mergeAll(DuplicateColumn::tryApply);
            DominatedColumns.fixByDualBounds(work);
            searched = work.reductions - before <= size / 100;
        }
    }

    private void reduceRows() {
        Axis rows = work.rows;
        for (int row = 0; row < rows.count() && contradiction == Axis.END; row++) {
            if (rows.changed[row] && !rows.removed[row]) {
                poll();
                rows.changed[row] = false;
                reduceRow(row);
            }
        }
    }

    private void reduceRow(int row) {
        Interval limits = Interval.of(work.rows, row);
        Interval range = work.activities.range(row);
        double lowSize = work.activities.size(row, false);
        double highSize = work.activities.size(row, true);
        double roomBelow = limits.upper() - range.lower();
        double roomAbove = range.upper() - limits.lower();
        boolean lowerIsVoid = range.lower() >= limits.lower() - Workspace.NOISE * lowSize;
        boolean upperIsVoid = range.upper() <= limits.upper() + Workspace.NOISE * highSize;
        if (roomBelow < -REACH * lowSize || roomAbove < -REACH * highSize) {
            contradiction = row;
        } else if (lowerIsVoid && upperIsVoid) {
            work.remove(work.rows, row); // empty rows go here too
        } else if (roomBelow <= Workspace.NOISE * lowSize) {
            ForcingRow.apply(work, row, -1);
        } else if (roomAbove <= Workspace.NOISE * highSize) {
            ForcingRow.apply(work, row, 1);
        } else if (work.rows.size[row] == 1) {
            BoundFromRow.applySingleton(work, row);
        } else if (work.rows.size[row] == 2 && work.rows.isFixed(row)) {
            Substitution.applyDoubleton(work, row);
        } else if (lowerIsVoid && limits.lower() > NEGATIVE_INFINITY) {
            work.setRowLimits(row, NEGATIVE_INFINITY, limits.upper());
        } else if (upperIsVoid && limits.upper() < POSITIVE_INFINITY) {
            work.setRowLimits(row, limits.lower(), POSITIVE_INFINITY);
        }
    }

    private void reduceColumns() {
        Axis columns = work.columns;
        // One slack a row in each pass: every one copies the row, which may be very long.
        boolean[] rowHasSlack = new boolean[work.rows.count()];
        for (int column = 0; column < columns.count(); column++) {
            if (!columns.changed[column] || columns.removed[column]) {
                continue;
            }
            poll();
            columns.changed[column] = false;
            if (columns.isFixed(column)) {
                FixedColumn.apply(work, column, columns.lower[column]);
            } else if (!DominatedColumns.tryUnresisted(work, column)
                    && !Substitution.tryFreeColumn(work, column)
                    && columns.size[column] == 1) {
                SlackColumn.tryApply(work, column, rowHasSlack);
            }
        }
    }

    /** Drops everything but one row and its columns. What is dropped has the multiplier 0 in a certificate. */
    private void isolate(int row) {
        for (int other = 0; other < work.rows.count(); other++) {
            if (other != row) {
                work.remove(work.rows, other);
            }
        }
        for (int column = 0; column < work.columns.count(); column++) {
            work.columns.removed[column] = work.columns.size[column] == 0;
        }
        Arrays.fill(work.cost, 0);
    }

    private void poll() {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
    }
}
