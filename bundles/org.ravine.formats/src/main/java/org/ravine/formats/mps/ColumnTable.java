package org.ravine.formats.mps;

import java.util.Arrays;
import java.util.BitSet;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.formats.matrix.Declarations;
import org.ravine.formats.matrix.Names;

/** What the COLUMNS section says: the matrix, the costs, and which columns are marked as integer. */
final class ColumnTable {
    final Declarations declared;
    final BitSet marked = new BitSet();
    private final Fields fields;
    private final SparseMatrix.Builder matrix = SparseMatrix.builder();
    /** For each row, and last for the objective, the latest column with an entry there. */
    private final int[] latestColumn;

    private double[] cost = new double[64];
    private int current = Declarations.UNKNOWN;
    private boolean integer;

    ColumnTable(Fields fields, int rows) {
        this.fields = fields;
        declared = new Declarations(fields.allowance);
        latestColumn = new int[rows + 1];
        Arrays.fill(latestColumn, Declarations.UNKNOWN);
    }

    /** Takes the line if it is a marker. */
    boolean readMarker() {
        int at = fields.count() - 2;
        if (at < 0 || !fields.startsWith(at, '\'') || !fields.keyword(at).equals("'MARKER'")) {
            return false;
        }
        String kind = fields.keyword(at + 1);
        if (!kind.equals("'INTORG'") && !kind.equals("'INTEND'")) {
            throw fields.fault(
                    "the marker " + fields.quoted(at + 1) + " is not supported; there are 'INTORG' and 'INTEND'");
        }
        integer = kind.equals("'INTORG'");
        current = Declarations.UNKNOWN;
        return true;
    }

    boolean hasCurrent() {
        return current != Declarations.UNKNOWN;
    }

    String quotedCurrent() {
        return Names.quoted(declared.name(current));
    }

    /** Makes the column in the line's first field the current one. */
    void select() {
        if (hasCurrent() && fields.is(0, declared, current)) {
            return;
        }
        int earlier = fields.find(0, declared);
        if (earlier != Declarations.UNKNOWN) {
            throw fields.fault("the column " + fields.quoted(0) + " began on line " + declared.line(earlier)
                    + " and appears again here; its entries must stand together");
        }
        current = fields.declare(0, declared);
        if (integer) {
            marked.set(current);
        }
        if (current == cost.length) {
            cost = Arrays.copyOf(cost, 2 * current);
        }
    }

    /** Takes the current column's coefficient in a field, or returns false if it has one in that row. */
    boolean setEntry(int row, int field) {
        double value = fields.finiteNumber(field);
        int slot = row == RowTable.OBJECTIVE ? latestColumn.length - 1 : row;
        if (latestColumn[slot] == current) {
            return false;
        }
        latestColumn[slot] = current;
        fields.allowance.countEntry();
        if (row == RowTable.OBJECTIVE) {
            cost[current] = value;
        } else {
            matrix.add(row, current, value);
        }
        return true;
    }

    Problem.Builder startProblem(Sense sense) {
        return Problem.builder(matrix.build(latestColumn.length - 1, declared.size()))
                .objective(sense, Values.of(Arrays.copyOf(cost, declared.size())))
                .columnLabels(declared.labels(fields.position(0).file()));
    }
}
