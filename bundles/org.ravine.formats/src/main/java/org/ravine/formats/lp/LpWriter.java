package org.ravine.formats.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.util.Set;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.formats.matrix.Limits;
import org.ravine.formats.matrix.Names;
import org.ravine.formats.matrix.Output;
import org.ravine.formats.matrix.WrittenNames;
import org.ravine.formats.text.Numbers;

/** Writes a problem so that every dialect reads the same one: rows with one limit, short lines, and explicit bounds. */
final class LpWriter {
    private static final Set<Feature> HELD = Set.of(Feature.INTEGER, Feature.QUADRATIC);
    private static final int WIDTH = 100;

    private final Problem problem;
    private final Output out;
    private final Monitor monitor;
    private final WrittenNames rows;
    private final WrittenNames columns;
    private final StringBuilder line = new StringBuilder();

    LpWriter(Problem problem, Output out, LpSpelling spelling, Monitor monitor) {
        Output.requireOnly(HELD, problem, "LP");
        this.problem = problem;
        this.out = out;
        this.monitor = monitor;
        rows = new WrittenNames(problem.rowLabels(), problem.rows(), spelling, monitor);
        columns = new WrittenNames(problem.columnLabels(), problem.columns(), spelling, monitor);
    }

    void write() throws IOException {
        String title = Names.title(problem.name());
        if (!title.isEmpty()) {
            out.line("\\Problem name: " + title);
        }
        writeObjective();
        writeRows();
        out.line("Bounds");
        for (int j = 0; j < problem.columns(); j++) {
            writeBounds(j);
        }
        if (problem.features().contains(Feature.INTEGER)) {
            out.line("Generals");
        }
        for (int j = 0; j < problem.columns(); j++) {
            if (problem.isInteger(j)) {
                out.line(" " + columns.get(j));
            }
        }
        out.line("End");
    }

    /** A reader numbers the columns as it meets them, so listing them all keeps their order, and the unused ones. */
    private void writeObjective() throws IOException {
        out.line(problem.sense() == Sense.MAXIMIZE ? "Maximize" : "Minimize");
        append(rows.objective(problem.objectiveName()) + ":");
        for (int j = 0; j < problem.columns(); j++) {
            appendTerm(problem.cost().get(j), columns.get(j));
        }
        if (problem.hessian().isPresent() && problem.hessian().get().nonzeros() > 0) {
            appendQuadratic(problem.hessian().get());
        }
        if (problem.offset() != 0) {
            append(signed(problem.offset()));
        }
        endLine();
    }

    private void appendQuadratic(SparseMatrix triangle) throws IOException {
        append("+ [");
        for (int j = 0; j < problem.columns(); j++) {
            for (int k = triangle.start(j); k < triangle.start(j + 1); k++) {
                if (triangle.index(k) == j) {
                    appendTerm(triangle.value(k), columns.get(j) + "^2");
                } else if (Double.isFinite(2 * triangle.value(k))) {
                    appendTerm(2 * triangle.value(k), columns.get(j));
                    append("* " + columns.get(triangle.index(k)));
                } else {
                    throw new InputException("LP cannot hold the quadratic coefficient " + triangle.value(k) + " of "
                            + Names.quoted(columns.get(j)) + ": it must be doubled, and would be infinite");
                }
            }
        }
        append("] / 2");
    }

    private void writeRows() throws IOException {
        out.line("Subject To");
        SparseMatrix byRow = problem.matrix().transpose();
        int split = 0;
        String example = "";
        for (int i = 0; i < problem.rows(); i++) {
            String name = rows.get(i);
            double lower = Limits.writable(problem.rowLower().get(i), name, "LP");
            double upper = Limits.writable(problem.rowUpper().get(i), name, "LP");
            if (lower == upper) {
                writeRow(name, byRow, i, "= " + Numbers.format(lower));
            } else if (upper == POSITIVE_INFINITY) {
                writeRow(name, byRow, i, ">= " + Numbers.format(Math.max(lower, -Limits.NONE)));
            } else if (lower == NEGATIVE_INFINITY) {
                writeRow(name, byRow, i, "<= " + Numbers.format(upper));
            } else {
                String least = rows.another(name + "_lower");
                String most = rows.another(name + "_upper");
                writeRow(least, byRow, i, ">= " + Numbers.format(lower));
                writeRow(most, byRow, i, "<= " + Numbers.format(upper));
                if (split++ == 0) {
                    example =
                            Names.quoted(name) + " is written as " + Names.quoted(least) + " and " + Names.quoted(most);
                }
            }
        }
        if (split > 0) {
            monitor.warn("other programs read no LP row with two limits, so " + example
                    + (split > 1 ? ", and " + (split - 1) + " more likewise" : ""));
        }
    }

    private void writeRow(String name, SparseMatrix byRow, int row, String limit) throws IOException {
        append(name + ":");
        if (byRow.start(row) == byRow.start(row + 1)) {
            // GLPK wants a variable in every row.
            append(problem.columns() == 0 ? "0" : "0 " + columns.get(0));
        }
        for (int k = byRow.start(row); k < byRow.start(row + 1); k++) {
            appendTerm(byRow.value(k), columns.get(byRow.index(k)));
        }
        append(limit);
        endLine();
    }

    private void writeBounds(int column) throws IOException {
        String name = columns.get(column);
        double lower = Limits.writable(problem.columnLower().get(column), name, "LP");
        double upper = Limits.writable(problem.columnUpper().get(column), name, "LP");
        if (lower == upper) {
            out.line(" " + name + " = " + bound(lower));
        } else if (lower == NEGATIVE_INFINITY && upper == POSITIVE_INFINITY) {
            out.line(" " + name + " free");
        } else if (upper < POSITIVE_INFINITY || problem.isInteger(column)) {
            out.line(" " + bound(lower) + " <= " + name + " <= " + bound(upper));
        } else if (lower != 0) {
            out.line(" " + name + " >= " + bound(lower));
        }
    }

    private static String bound(double value) {
        if (Double.isFinite(value)) {
            return Numbers.format(value);
        }
        return value < 0 ? "-inf" : "+inf";
    }

    private void appendTerm(double coefficient, String variable) throws IOException {
        String unit = coefficient < 0 ? "-" : "+";
        append((Math.abs(coefficient) == 1 ? unit : signed(coefficient)) + " " + variable);
    }

    private static String signed(double value) {
        return (value < 0 ? "- " : "+ ") + Numbers.format(Math.abs(value));
    }

    private void append(String piece) throws IOException {
        if (!line.isEmpty() && line.length() + piece.length() >= WIDTH) {
            endLine();
            line.append("  ");
        }
        line.append(' ').append(piece);
    }

    private void endLine() throws IOException {
        out.line(line);
        line.setLength(0);
    }
}
