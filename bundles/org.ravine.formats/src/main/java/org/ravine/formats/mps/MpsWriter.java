package org.ravine.formats.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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

/** Writes a problem so that every dialect reads the same one: one N row, one set of each kind, and explicit bounds. */
final class MpsWriter {
    private static final int FIXED_NUMBER = 12;
    private static final Set<Feature> HELD = Set.of(Feature.INTEGER, Feature.QUADRATIC);

    private final Problem problem;
    private final Output out;
    private final boolean fixed;
    private final Monitor monitor;
    private final WrittenNames rows;
    private final WrittenNames columns;
    private final String objective;
    private final StringBuilder line = new StringBuilder();
    private int rounded;

    /** A row's limits as MPS gives them; a range of 0 is none. */
    private record Row(String type, double rightHandSide, double range) {}

    MpsWriter(Problem problem, Output out, boolean fixed, Monitor monitor) {
        Output.requireOnly(HELD, problem, "MPS");
        this.problem = problem;
        this.out = out;
        this.fixed = fixed;
        this.monitor = monitor;
        rows = new MpsSpelling(fixed, false).names(problem.rowLabels(), problem.rows(), monitor);
        columns = new MpsSpelling(fixed, true).names(problem.columnLabels(), problem.columns(), monitor);
        // Even the default name is too long for the fixed layout, so a change there is no news.
        objective = fixed ? rows.another(problem.objectiveName()) : rows.objective(problem.objectiveName());
    }

    void write() throws IOException {
        List<Row> limits =
                IntStream.range(0, problem.rows()).mapToObj(this::row).toList();
        out.line(("NAME          " + Names.title(problem.name())).strip());
        if (problem.sense() == Sense.MAXIMIZE) {
            out.line("OBJSENSE\n    MAX");
        }
        out.line("ROWS");
        fields("N", objective);
        for (int i = 0; i < problem.rows(); i++) {
            fields(limits.get(i).type(), rows.get(i));
        }
        writeColumns();
        writeRightHandSides(limits);
        writeRanges(limits);
        writeBounds();
        if (problem.hessian().isPresent()) {
            writeQuadratic(problem.hessian().get());
        }
        out.line("ENDATA");
        if (rounded > 0) {
            monitor.warn("fixed MPS has 12 characters for a number, so " + rounded + " of them are rounded");
        }
    }

    private Row row(int i) {
        double lower = checked(problem.rowLower().get(i), rows.get(i));
        double upper = checked(problem.rowUpper().get(i), rows.get(i));
        if (lower > upper) {
            throw new InputException(
                    "MPS cannot hold the row '" + rows.get(i) + "', whose lower limit exceeds its upper one");
        } else if (lower == upper) {
            return new Row("E", lower, 0);
        } else if (lower == NEGATIVE_INFINITY) {
            return new Row("L", Math.min(upper, Limits.NONE), 0);
        } else if (upper == POSITIVE_INFINITY) {
            return new Row("G", lower, 0);
        }
        // The reader adds the range to one limit, so look for the shortest range that gives the other one exactly.
        BigDecimal width = new BigDecimal(checked(upper - lower, rows.get(i)));
        for (int digits = 1; digits <= 17; digits++) {
            double range = width.round(new MathContext(digits)).doubleValue();
            if (lower + range == upper) {
                return new Row("G", lower, range);
            } else if (upper - range == lower) {
                return new Row("L", upper, range);
            }
        }
        return Math.abs(lower) < Math.abs(upper)
                ? new Row("G", lower, upper - lower)
                : new Row("L", upper, upper - lower);
    }

    private static double checked(double limit, String name) {
        return Limits.writable(limit, name, "MPS");
    }

    private void writeColumns() throws IOException {
        out.line("COLUMNS");
        SparseMatrix matrix = problem.matrix();
        for (int j = 0; j < problem.columns(); j++) {
            if (problem.isInteger(j) && (j == 0 || !problem.isInteger(j - 1))) {
                fields("", "MARKER", "'MARKER'", "", "'INTORG'");
            }
            if (problem.cost().get(j) != 0 || matrix.start(j) == matrix.start(j + 1)) {
                fields("", columns.get(j), objective, number(problem.cost().get(j)));
            }
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                fields("", columns.get(j), rows.get(matrix.index(k)), number(matrix.value(k)));
            }
            if (problem.isInteger(j) && !problem.isInteger(j + 1)) {
                fields("", "MARKER", "'MARKER'", "", "'INTEND'");
            }
        }
    }

    private void writeRightHandSides(List<Row> limits) throws IOException {
        out.line("RHS");
        String set = rows.another("RHS"); // HiGHS misreads a set that is named like a row
        if (problem.offset() != 0) {
            fields("", set, objective, number(-problem.offset()));
        }
        for (int i = 0; i < problem.rows(); i++) {
            if (limits.get(i).rightHandSide() != 0) {
                fields("", set, rows.get(i), number(limits.get(i).rightHandSide()));
            }
        }
    }

    private void writeRanges(List<Row> limits) throws IOException {
        if (limits.stream().anyMatch(row -> row.range() != 0)) {
            out.line("RANGES");
        }
        String set = rows.another("RNG");
        for (int i = 0; i < problem.rows(); i++) {
            if (limits.get(i).range() != 0) {
                fields("", set, rows.get(i), number(limits.get(i).range()));
            }
        }
    }

    private void writeBounds() throws IOException {
        out.line("BOUNDS");
        String set = columns.another("BND");
        for (int j = 0; j < problem.columns(); j++) {
            String name = columns.get(j);
            double lower = checked(problem.columnLower().get(j), name);
            double upper = checked(problem.columnUpper().get(j), name);
            if (lower == upper) {
                fields("FX", set, name, number(lower));
                continue;
            } else if (lower == NEGATIVE_INFINITY) {
                fields(upper == POSITIVE_INFINITY ? "FR" : "MI", set, name);
            } else if (lower != 0 || upper < 0 || problem.isInteger(j)) {
                fields("LO", set, name, number(lower));
            }
            if (upper < POSITIVE_INFINITY) {
                fields("UP", set, name, number(upper));
            } else if (problem.isInteger(j) && lower > NEGATIVE_INFINITY) {
                fields("PL", set, name);
            }
        }
    }

    private void writeQuadratic(SparseMatrix triangle) throws IOException {
        out.line("QUADOBJ");
        for (int j = 0; j < problem.columns(); j++) {
            for (int k = triangle.start(j); k < triangle.start(j + 1); k++) {
                fields("", columns.get(j), columns.get(triangle.index(k)), number(triangle.value(k)));
            }
        }
    }

    private String number(double value) {
        if (!fixed) {
            return Numbers.format(value);
        }
        String text = Numbers.format(value, FIXED_NUMBER);
        if (Double.parseDouble(text) != value) {
            rounded++;
        }
        return text;
    }

    /** Each field goes to its fixed column if there is room, so a free file with short names is also a fixed one. */
    private void fields(String... texts) throws IOException {
        line.setLength(0);
        for (int field = 0; field < texts.length; field++) {
            do {
                line.append(' ');
            } while (line.length() < Fields.FIXED_START[field]);
            line.append(texts[field]);
        }
        out.line(line);
    }
}
