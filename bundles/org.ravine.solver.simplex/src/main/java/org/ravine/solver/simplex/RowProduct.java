package org.ravine.solver.simplex;

import java.util.Arrays;
import org.ravine.linalg.lu.SparseLines;
import org.ravine.linalg.lu.SparseVector;

/** Multiplies row multipliers with the nonbasic columns, by rows or by columns, whichever is less work. */
final class RowProduct {
    /** With fewer entries in the rows than this share of the columns, it pays to list the nonzeros as they arise. */
    private static final double SPARSE = 0.2;

    private static final double NOISE = 1e-14;

    private final Program program;
    private final byte[] state;

    /** The columns that count, and their entries. */
    private final int[] listed;

    private int count;
    private int entries;

    /** The rows of the matrix, or of a part of it that holds the listed columns. */
    private SparseLines rows;

    private final SparseLines part;
    private final boolean[] inRows;
    private final int[] held;
    private int heldCount;
    private int entriesInRows;

    RowProduct(Program program, byte[] state) {
        this.program = program;
        this.state = state;
        listed = new int[program.columns];
        Arrays.setAll(listed, j -> j);
        count = listed.length;
        entries = program.entries();
        part = new SparseLines(program.rows);
        inRows = new boolean[program.columns];
        held = new int[program.columns];
        rows = wholeRows();
    }

    private SparseLines wholeRows() {
        Arrays.fill(inRows, true);
        Arrays.setAll(held, j -> j);
        heldCount = held.length;
        entriesInRows = program.entries();
        return program.byRows;
    }

    /** Lets products leave out the columns that are now fixed, whose reduced costs then go stale. */
    void skipFixed() {
        boolean covered = true;
        count = 0;
        entries = 0;
        for (int j = 0; j < listed.length; j++) {
            if (program.lower[j] < program.upper[j]) {
                listed[count++] = j;
                entries += program.byColumns.size(j);
                covered &= inRows[j];
            }
        }
        if (!covered) {
            rows = wholeRows();
        }
        if (entriesInRows > 1.5 * entries + 2000) {
            part.transpose(program.byColumns, listed, count);
            rows = part;
            entriesInRows = entries;
            System.arraycopy(listed, 0, held, 0, count);
            heldCount = count;
            Arrays.fill(inRows, false);
            for (int k = 0; k < count; k++) {
                inRows[listed[k]] = true;
            }
        }
    }

    void compute(SparseVector multipliers, SparseVector product) {
        product.clear();
        long scattered = 0;
        for (int k = 0; k < multipliers.count; k++) {
            scattered += rows.size(multipliers.index[k]);
        }
        int size;
        if (scattered < SPARSE * heldCount) {
            size = byFewRows(multipliers, product);
        } else {
            size = scattered + heldCount < entries + 4L * count
                    ? byRows(multipliers, product)
                    : byColumns(multipliers, product);
        }
        for (int k = 0; k < multipliers.count; k++) {
            int logical = program.columns + multipliers.index[k];
            if (state[logical] != Tableau.BASIC) {
                product.value[logical] = -multipliers.value[multipliers.index[k]];
                product.index[size++] = logical;
            }
        }
        product.count = size;
    }

    private int byColumns(SparseVector multipliers, SparseVector product) {
        int size = 0;
        for (int k = 0; k < count; k++) {
            int j = listed[k];
            size = keep(j, program.byColumns.dot(j, multipliers.value), product, size);
        }
        return size;
    }

    private int byRows(SparseVector multipliers, SparseVector product) {
        for (int k = 0; k < multipliers.count; k++) {
            rows.addTo(multipliers.index[k], multipliers.value[multipliers.index[k]], product.value);
        }
        int size = 0;
        for (int k = 0; k < heldCount; k++) {
            size = keep(held[k], product.value[held[k]], product, size);
        }
        return size;
    }

    /** Lists a column's sum unless it is noise or the column is basic, and returns the new count. */
    private int keep(int j, double sum, SparseVector product, int size) {
        int kept = SparseVector.exceeds(Math.abs(sum), NOISE) & (state[j] - Tableau.BASIC) >>> 31;
        product.value[j] = kept * sum;
        product.index[size] = j;
        return size + kept;
    }

    private int byFewRows(SparseVector multipliers, SparseVector product) {
        for (int k = 0; k < multipliers.count; k++) {
            rows.addTo(multipliers.index[k], multipliers.value[multipliers.index[k]], product);
        }
        int size = 0;
        for (int k = 0; k < product.count; k++) {
            size = keep(product.index[k], product.value[product.index[k]], product, size);
        }
        return size;
    }
}
