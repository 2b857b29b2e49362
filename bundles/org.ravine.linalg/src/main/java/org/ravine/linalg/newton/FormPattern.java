package org.ravine.linalg.newton;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.ordering.Graph;

/** Finds the pattern of a form's matrix. Two rows are neighbours if they share an eliminated column. */
final class FormPattern {
    private static final int NONE = -1;
    /** Shorter columns are read entry by entry, however few rows there are. */
    private static final int LONG_COLUMN = 12;

    private final Form form;
    private final SparseMatrix matrix;
    private final int[] kept;
    /** The unknown of each kept column, or NONE. */
    private final int[] unknown;
    /** The rows of each long eliminated column as bits, which are joined 64 at a time; empty for the others. */
    private final long[][] bits;

    private final long[] union;
    private final int[] seenBy;
    private int[] neighbours;
    private int count;

    private FormPattern(Form form) {
        this.form = form;
        matrix = form.matrix();
        kept = form.kept();
        unknown = new int[matrix.columns()];
        Arrays.fill(unknown, NONE);
        for (int k = 0; k < kept.length; k++) {
            unknown[kept[k]] = matrix.rows() + k;
        }
        union = new long[(matrix.rows() + 63) / 64];
        bits = new long[matrix.columns()][];
        Arrays.fill(bits, new long[0]);
        for (int j = 0; j < bits.length; j++) {
            if (unknown[j] == NONE && form.length(j) >= Math.max(LONG_COLUMN, union.length / 2)) {
                bits[j] = new long[union.length];
                for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                    bits[j][matrix.index(k) / 64] |= 1L << matrix.index(k);
                }
            }
        }
        seenBy = new int[matrix.rows()];
        Arrays.fill(seenBy, NONE);
        neighbours = new int[2 * matrix.nonzeros()];
    }

    static Graph of(Form form, Monitor monitor) {
        FormPattern pattern = new FormPattern(form);
        int rows = form.matrix().rows();
        int size = rows + pattern.kept.length;
        int[] start = new int[size + 1];
        for (int node = 0; node < size; node++) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            pattern.makeRoom(size);
            if (node < rows) {
                pattern.addRow(node);
            } else {
                pattern.addKept(pattern.kept[node - rows]);
            }
            start[node + 1] = pattern.count;
        }
        return new Graph(start, pattern.neighbours);
    }

    private void addRow(int row) {
        SparseMatrix transpose = form.transpose();
        seenBy[row] = row;
        boolean anyLong = false;
        for (int e = transpose.start(row); e < transpose.start(row + 1); e++) {
            int j = transpose.index(e);
            if (unknown[j] != NONE) {
                neighbours[count++] = unknown[j];
            } else if (bits[j].length > 0) {
                unite(bits[j]);
                anyLong = true;
            } else {
                for (int k = matrix.start(j), end = matrix.start(j + 1); k < end; k++) {
                    addUnseen(matrix.index(k), row);
                }
            }
        }
        for (int word = 0; anyLong && word < union.length; word++) {
            for (long rest = union[word]; rest != 0; rest &= rest - 1) {
                addUnseen(64 * word + Long.numberOfTrailingZeros(rest), row);
            }
            union[word] = 0;
        }
    }

    private void unite(long[] column) {
        for (int word = 0; word < column.length; word++) {
            union[word] |= column[word];
        }
    }

    private void addUnseen(int other, int row) {
        if (seenBy[other] != row) {
            seenBy[other] = row;
            neighbours[count++] = other;
        }
    }

    private void addKept(int column) {
        for (int e = matrix.start(column); e < matrix.start(column + 1); e++) {
            neighbours[count++] = matrix.index(e);
        }
        SparseMatrix coupling = form.coupling();
        for (int e = coupling.start(column); e < coupling.start(column + 1); e++) {
            if (coupling.index(e) != column) {
                neighbours[count++] = unknown[coupling.index(e)];
            }
        }
    }

    private void makeRoom(int more) {
        long needed = (long) count + more;
        if (needed > Integer.MAX_VALUE / 2) {
            throw new OutOfMemoryError("the normal equations have more entries than an array can hold");
        }
        if (needed > neighbours.length) {
            neighbours = Arrays.copyOf(neighbours, (int) (needed + needed / 2));
        }
    }
}
