package org.ravine.formats.smps;

import java.util.HashMap;
import java.util.Map;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.SourcePosition;
import org.ravine.api.SparseMatrix;
import org.ravine.formats.matrix.Names;
import org.ravine.formats.mps.Fields;
import org.ravine.formats.mps.MpsModel;

/** The core file, with its rows and columns by name and its numbers by place. */
final class Core {
    static final int UNKNOWN = -1;
    static final int OBJECTIVE = -2;

    final MpsModel model;
    final Problem problem;
    private final Map<String, Integer> rows = new HashMap<>();
    private final Map<String, Integer> columns = new HashMap<>();

    Core(MpsModel model, String file) {
        this.model = model;
        problem = model.problem();
        if (problem.hessian().isPresent()) {
            throw new InputException(new SourcePosition(file, 0, 0), "a quadratic objective is not supported in SMPS");
        }
        if (model.rows().objectiveLine() > 0) {
            rows.put(problem.objectiveName(), OBJECTIVE);
        }
        for (int i = 0; i < problem.rows(); i++) {
            rows.put(problem.rowLabels().name(i), i);
        }
        for (int j = 0; j < problem.columns(); j++) {
            columns.put(problem.columnLabels().name(j), j);
        }
    }

    /** The row that a field names, {@link #OBJECTIVE} or {@link #UNKNOWN}. */
    int findRow(Fields fields, int field) {
        return rows.getOrDefault(fields.text(field), UNKNOWN);
    }

    /** The column that a field names, or {@link #UNKNOWN}. */
    int findColumn(Fields fields, int field) {
        return columns.getOrDefault(fields.text(field), UNKNOWN);
    }

    int requireRow(Fields fields, int field) {
        return require(findRow(fields, field), "row", fields, field);
    }

    int requireColumn(Fields fields, int field) {
        return require(findColumn(fields, field), "column", fields, field);
    }

    private static int require(int index, String kind, Fields fields, int field) {
        if (index == UNKNOWN) {
            throw fields.fault("the core file has no " + kind + " " + fields.quoted(field));
        }
        return index;
    }

    /** Splits a line of data, and drops a comment that a dollar sign opens. Returns whether anything is left. */
    boolean splitAsData(Fields fields) {
        fields.splitAsData(field -> isName(fields, field));
        for (int field = 2; field < fields.count(); field++) {
            if (fields.startsWith(field, '$') && !isName(fields, field)) {
                fields.cutAt(field);
            }
        }
        return fields.count() > 0;
    }

    private boolean isName(Fields fields, int field) {
        return findRow(fields, field) != UNKNOWN || findColumn(fields, field) != UNKNOWN;
    }

    char type(int row) {
        return model.rows().types().charAt(row);
    }

    /** The number that the core has in a place. */
    double value(Place place) {
        return switch (place.kind()) {
            case ENTRY -> entry(place.row(), place.column());
            case RIGHT_HAND_SIDE -> model.rows().rightHandSides().get(place.row());
            case RANGE -> model.rows().ranges().get(place.row());
            case COST -> problem.cost().get(place.column());
            case LOWER -> problem.columnLower().get(place.column());
            case UPPER -> problem.columnUpper().get(place.column());
            case CONSTANT -> 0 - problem.offset();
        };
    }

    private double entry(int row, int column) {
        SparseMatrix matrix = problem.matrix();
        int from = matrix.start(column);
        int to = matrix.start(column + 1);
        while (from < to) {
            int middle = (from + to) >>> 1;
            if (matrix.index(middle) == row) {
                return matrix.value(middle);
            } else if (matrix.index(middle) < row) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return 0;
    }

    /** A place for a message. */
    String describe(Place place) {
        return switch (place.kind()) {
            case ENTRY -> "the entry of " + quotedColumn(place.column()) + " in " + quotedRow(place.row());
            case RIGHT_HAND_SIDE -> "the right-hand side of " + quotedRow(place.row());
            case RANGE -> "the range of " + quotedRow(place.row());
            case COST -> "the cost of " + quotedColumn(place.column());
            case LOWER -> "the lower bound of " + quotedColumn(place.column());
            case UPPER -> "the upper bound of " + quotedColumn(place.column());
            case CONSTANT -> "the right-hand side of the objective";
        };
    }

    String quotedRow(int row) {
        return Names.quoted(problem.rowLabels().name(row));
    }

    String quotedColumn(int column) {
        return Names.quoted(problem.columnLabels().name(column));
    }
}
