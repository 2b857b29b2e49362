package org.ravine.engine.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;

/** A linear program under reduction, as a minimization, with the steps that lead back. */
final class Workspace {
    /** A difference below this share of its terms is rounding noise. */
    static final double NOISE = 1e-13;

    final Axis rows;
    final Axis columns;
    final double[] cost;
    /** For each row, the size of the terms that have been moved into its limits, which bounds their rounding. */
    final double[] shifted;

    final Activities activities;
    final List<Undo> steps = new ArrayList<>();
    double offset;
    /** Counts removed rows and columns. */
    int reductions;

    private double[] value;
    private int entries;

    Workspace(Problem problem) {
        SparseMatrix matrix = problem.matrix();
        int capacity = matrix.nonzeros() + matrix.nonzeros() / 8 + 16;
        rows = new Axis(problem.rowLower(), problem.rowUpper(), capacity);
        columns = new Axis(problem.columnLower(), problem.columnUpper(), capacity);
        value = new double[capacity];
        shifted = new double[problem.rows()];
        activities = new Activities(this);
        cost = problem.cost().toArray();
        for (int j = matrix.columns() - 1; j >= 0; j--) {
            cost[j] *= problem.sense().sign();
            for (int k = matrix.start(j + 1) - 1; k >= matrix.start(j); k--) {
                insert(matrix.index(k), j, matrix.value(k));
            }
        }
    }

    /** The sum a + b, or 0 if it has cancelled down to noise. */
    static double sum(double a, double b) {
        double sum = a + b;
        return Math.abs(sum) < NOISE * Math.abs(a) ? 0 : sum;
    }

    double value(int entry) {
        return value[entry];
    }

    Line row(int row) {
        return copy(rows, row, columns);
    }

    Line column(int column) {
        return copy(columns, column, rows);
    }

    private Line copy(Axis axis, int line, Axis across) {
        Line copy = new Line(new int[axis.size[line]], new double[axis.size[line]]);
        for (int e = axis.first(line), k = 0; e != Axis.END; e = axis.next(e), k++) {
            copy.index[k] = across.line(e);
            copy.value[k] = value[e];
        }
        return copy;
    }

    /** The largest magnitude in a line. */
    double largest(Axis axis, int line) {
        double largest = 0;
        for (int e = axis.first(line); e != Axis.END; e = axis.next(e)) {
            largest = Math.max(largest, Math.abs(value[e]));
        }
        return largest;
    }

    /** Adds to the entry at a place, which may be empty before or after. */
    void add(int row, int column, double amount) {
        Axis shorter = rows.size[row] < columns.size[column] ? rows : columns;
        int e = shorter.first(rows.size[row] < columns.size[column] ? row : column);
        while (e != Axis.END && (rows.line(e) != row || columns.line(e) != column)) {
            e = shorter.next(e);
        }
        if (e == Axis.END) {
            insert(row, column, amount);
            return;
        }
        value[e] = sum(value[e], amount);
        columns.changed[column] = true;
        touch(row);
        if (value[e] == 0) {
            delete(e);
        }
    }

    private void insert(int row, int column, double amount) {
        if (entries == value.length) {
            value = Arrays.copyOf(value, 2 * entries);
        }
        value[entries] = amount;
        rows.link(entries, row);
        columns.link(entries++, column);
        activities.forget(row);
    }

    private void delete(int entry) {
        rows.unlink(entry);
        columns.unlink(entry);
        activities.forget(rows.line(entry));
    }

    private void touch(int row) {
        rows.changed[row] = true;
        activities.forget(row);
    }

    void remove(Axis axis, int line) {
        for (int e = axis.first(line); e != Axis.END; e = axis.next(e)) {
            delete(e);
        }
        axis.removed[line] = true;
        reductions++;
    }

    void setColumnBounds(int column, double lower, double upper) {
        columns.lower[column] = lower;
        columns.upper[column] = upper;
        columns.changed[column] = true;
        for (int e = columns.first(column); e != Axis.END; e = columns.next(e)) {
            touch(rows.line(e));
        }
    }

    void setRowLimits(int row, double lower, double upper) {
        rows.lower[row] = lower;
        rows.upper[row] = upper;
        rows.changed[row] = true;
        for (int e = rows.first(row); e != Axis.END; e = rows.next(e)) {
            columns.changed[columns.line(e)] = true;
        }
    }

    /** Moves a constant term of a row into its limits. */
    void moveToLimits(int row, double term) {
        rows.lower[row] = sum(rows.lower[row], -term);
        rows.upper[row] = sum(rows.upper[row], -term);
        shifted[row] += Math.abs(term);
    }

    /** Takes a multiple of a row, which equals {@code rightHandSide}, out of the costs. */
    void priceOut(Line row, double rightHandSide, double multiple) {
        if (multiple == 0) {
            return;
        }
        offset += multiple * rightHandSide;
        for (int k = 0; k < row.index.length; k++) {
            cost[row.index[k]] = sum(cost[row.index[k]], -multiple * row.value[k]);
            columns.changed[row.index[k]] = true;
        }
    }
}
