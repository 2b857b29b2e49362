package org.ravine.solver.integer.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.lu.SparseLines;
import org.ravine.solver.integer.model.Activity;
import org.ravine.solver.integer.model.Columns;
import org.ravine.solver.integer.model.Kind;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.model.Numbers;
import org.ravine.solver.integer.model.Row;

/** A model under reduction. Each edit marks the lines that the rules should look at again. */
final class Workspace {
    final Columns columns;
    final double[] lower;
    final double[] upper;
    final double[] rowLower;
    final double[] rowUpper;

    /** See {@link Row#unit}. It grows with the constants that move to the limits, and bring their errors. */
    final double[] rowUnit;

    final boolean[] rowGone;
    final boolean[] columnGone;
    final BitSet dirtyRows = new BitSet();
    final BitSet dirtyColumns = new BitSet();

    /** How to compute the columns that are gone, in the order in which they went. */
    final List<Definition> definitions = new ArrayList<>();

    double offset;
    boolean infeasible;

    /** The entries that have been visited. */
    long work;

    private final Line[] rows;
    private final Line[] lines;
    private final Activity[] activities;
    private final boolean[] measured;

    /** A column is (constant - terms'x) / pivot. */
    record Definition(int column, double constant, Line terms, double pivot) {}

    Workspace(Model model) {
        int height = model.rows.size();
        columns = model.columns.copy();
        lower = columns.lower;
        upper = columns.upper;
        offset = model.offset;
        rows = new Line[height];
        rowLower = new double[height];
        rowUpper = new double[height];
        rowUnit = new double[height];
        double[] factor = new double[height];
        for (int i = 0; i < height; i++) {
            Row row = model.rows.get(i);
            factor[i] = Numbers.balance(row.value, row.size());
            rows[i] = new Line(row.index.clone(), row.value.clone());
            Vectors.scale(rows[i].value, factor[i]);
            rowUnit[i] = factor[i] * row.unit;
            rowLower[i] = factor[i] * row.lower;
            rowUpper[i] = factor[i] * row.upper;
        }
        lines = new Line[model.width];
        SparseLines given = model.byColumns;
        for (int j = 0; j < model.width; j++) {
            int start = given.start[j];
            int[] index = Arrays.copyOfRange(given.index, start, given.end[j]);
            lines[j] = new Line(index, new double[index.length]);
            Arrays.setAll(lines[j].value, k -> given.value[start + k] * factor[index[k]]);
            infeasible |= lower[j] > upper[j];
        }
        rowGone = new boolean[height];
        columnGone = new boolean[model.width];
        activities = new Activity[height];
        Arrays.setAll(activities, i -> new Activity());
        measured = new boolean[height];
        dirtyRows.set(0, height);
        dirtyColumns.set(0, model.width);
    }

    Line row(int i) {
        work += rows[i].stale ? rows[i].size : 1;
        return rows[i].purge(columnGone);
    }

    Line column(int j) {
        work += lines[j].size;
        return lines[j].purge(rowGone);
    }

    /** A row's length or more, without the cost of a purge. */
    int lengthOf(int i) {
        return rows[i].size;
    }

    int heightOf(int j) {
        return lines[j].size;
    }

    boolean isWhole(int j) {
        return columns.kind[j] != Kind.CONTINUOUS;
    }

    boolean isEquation(int i) {
        return rowLower[i] == rowUpper[i];
    }

    Activity activity(int i) {
        if (!measured[i]) {
            Line row = row(i);
            activities[i].measure(row.index, row.value, row.size, lower, upper);
            measured[i] = true;
            work += row.size;
        }
        return activities[i];
    }

    /** Whether a column has whole values at each finite limit of a row, given that the others are whole. */
    boolean keepsWhole(int i, int j, double entry) {
        Line row = row(i);
        boolean holds = (Double.isInfinite(rowLower[i]) || Numbers.divides(entry, rowLower[i]))
                && (Double.isInfinite(rowUpper[i]) || Numbers.divides(entry, rowUpper[i]));
        for (int k = 0; k < row.size && holds; k++) {
            holds = row.index[k] == j || (isWhole(row.index[k]) && Numbers.divides(entry, row.value[k]));
            work++;
        }
        return holds;
    }

    /** Narrows a column. Bounds that cross by no more than rounding meet. */
    void bound(int j, double low, double high) {
        double from = Math.max(lower[j], low);
        double to = Math.min(upper[j], high);
        if (from > to) {
            infeasible |= isWhole(j) || from - to > 1e-7 * Math.max(1, Math.abs(to));
            from = Math.min(from, upper[j]);
            to = from;
        }
        if (from != lower[j] || to != upper[j]) {
            lower[j] = from;
            upper[j] = to;
            touchColumn(j);
        }
    }

    void touchColumn(int j) {
        dirtyColumns.set(j);
        Line column = column(j);
        for (int k = 0; k < column.size; k++) {
            dirtyRows.set(column.index[k]);
            measured[column.index[k]] = false;
        }
    }

    void setLimits(int i, double low, double high) {
        if (low > high) {
            infeasible |= low - high > 1e-7 * Math.max(1, Math.abs(high));
        }
        if (low != rowLower[i] || high != rowUpper[i]) {
            rowLower[i] = Math.min(low, high);
            rowUpper[i] = high;
            touchRow(i);
        }
    }

    private void touchRow(int i) {
        dirtyRows.set(i);
        Line row = row(i);
        for (int k = 0; k < row.size; k++) {
            dirtyColumns.set(row.index[k]);
        }
        work += row.size;
    }

    /** Changes the entry at a place of a row's line. */
    void setEntry(int i, int k, double entry) {
        rows[i].value[k] = entry;
        lines[rows[i].index[k]].set(i, entry);
        measured[i] = false;
        work += lines[rows[i].index[k]].size;
    }

    void removeRow(int i) {
        touchRow(i);
        for (int k = 0; k < rows[i].size; k++) {
            lines[rows[i].index[k]].stale = true;
        }
        rowGone[i] = true;
    }

    void fix(int j, double value) {
        Line column = column(j);
        for (int k = 0; k < column.size; k++) {
            shift(column.index[k], column.value[k] * value);
        }
        offset += columns.cost[j] * value;
        remove(new Definition(j, value, new Line(new int[0], new double[0]), 1));
    }

    /** Moves a constant from a row to its limits. */
    private void shift(int i, double amount) {
        rowUnit[i] = Math.max(rowUnit[i], 1e-3 * Math.abs(amount));
        rowLower[i] = remainder(rowLower[i], amount, -1);
        rowUpper[i] = remainder(rowUpper[i], amount, 1);
    }

    /**
     * What is left of a limit. Where large numbers cancel, their rounding is no longer small beside the rest, and later
     * steps would take it for data. The limit then moves outwards by that much.
     */
    private static double remainder(double limit, double amount, int outwards) {
        double rest = limit - amount;
        double error = 2 * Math.ulp(amount);
        boolean isLarge = error > 1e-9 && Math.abs(rest) < Math.abs(amount);
        boolean isBlurred = error > 1e-11 * Math.abs(rest) && difference(limit, amount) != 0;
        return Double.isFinite(amount) && (isLarge || isBlurred) ? rest + outwards * error : difference(limit, amount);
    }

    /** What is left of a full cancellation is rounding. */
    private static double difference(double a, double b) {
        return Math.abs(a - b) < 1e-14 * Math.abs(b) ? 0 : a - b;
    }

    private void remove(Definition definition) {
        int j = definition.column();
        touchColumn(j);
        for (int k = 0; k < lines[j].size; k++) {
            rows[lines[j].index[k]].stale = true;
        }
        columnGone[j] = true;
        definitions.add(definition);
    }

    /** Eliminates a column by an equation, which from then on keeps the column within the given bounds. */
    void substitute(int j, int equation, double low, double high) {
        Line column = column(j).copy();
        double pivot = column.get(equation);
        double constant = rowUpper[equation];
        Line terms = row(equation).copy();
        terms.set(j, 0);
        terms.purge(columnGone);
        remove(new Definition(j, constant, terms, pivot));
        for (int k = 0; k < column.size; k++) {
            if (column.index[k] != equation) {
                subtract(column.index[k], column.value[k] / pivot, terms);
                shift(column.index[k], column.value[k] / pivot * constant);
            }
        }
        double rate = columns.cost[j] / pivot;
        offset += rate * constant;
        for (int k = 0; k < terms.size; k++) {
            int other = terms.index[k];
            columns.cost[other] = difference(columns.cost[other], rate * terms.value[k]);
            dirtyColumns.set(other);
            if (columns.kind[j] == Kind.INTEGER) {
                columns.kind[other] = Kind.INTEGER; // nothing else keeps column j whole now
            }
        }
        setLimits(
                equation,
                remainder(constant, pivot * (pivot > 0 ? high : low), -1),
                remainder(constant, pivot * (pivot > 0 ? low : high), 1));
    }

    private void subtract(int i, double factor, Line terms) {
        Line row = row(i);
        for (int k = 0; k < terms.size; k++) {
            int j = terms.index[k];
            double change = factor * terms.value[k];
            double entry = lines[j].get(i) - change;
            entry = Math.abs(entry) <= 1e-12 * Math.abs(change) ? 0 : entry;
            row.set(j, entry);
            lines[j].set(i, entry);
            work += row.size + lines[j].size;
        }
    }
}
