package org.ravine.formats.mps;

import java.util.Arrays;
import java.util.BitSet;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** What the COLUMNS section says: the matrix, the costs, and which columns are marked as integer. */
final class ColumnTable {
    final Declarations declared = new Declarations();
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

    /** Makes the column in the line's first field the current one. */
    void select() {
        String name = fields.text(0);
        if (current != Declarations.UNKNOWN && declared.name(current).equals(name)) {
            return;
        }
        int earlier = declared.find(name);
        if (earlier != Declarations.UNKNOWN) {
            throw fields.fault("the column " + fields.quoted(0) + " began on line " + declared.line(earlier)
                    + " and appears again here; its entries must stand together");
        }
        current = declared.add(fields.name(0), fields.line());
        marked.set(current, integer);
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
