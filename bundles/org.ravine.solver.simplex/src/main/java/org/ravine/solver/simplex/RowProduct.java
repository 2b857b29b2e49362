package org.ravine.solver.simplex;

import java.util.Arrays;
import org.ravine.linalg.lu.SparseLines;
import org.ravine.linalg.lu.SparseVector;

/** Multiplies row multipliers with the nonbasic columns, by rows or by columns, whichever is less work. */
final class RowProduct {
    /** An entry costs this many times more when it is scattered along a row than when it is summed down a column. */
    private static final double SCATTERING = 2.5;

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
        rows = wholeRows();
    }

    private SparseLines wholeRows() {
        Arrays.fill(inRows, true);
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
        if (entriesInRows > 2 * entries + 2000) {
            part.transpose(program.byColumns, listed, count);
            rows = part;
            entriesInRows = entries;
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
        int size = SCATTERING * scattered > entries + count
                ? byColumns(multipliers, product)
                : byRows(multipliers, product);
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
            double sum = state[j] == Tableau.BASIC ? 0 : program.byColumns.dot(j, multipliers.value);
            if (Math.abs(sum) > NOISE) {
                product.value[j] = sum;
                product.index[size++] = j;
            }
        }
        return size;
    }

    private int byRows(SparseVector multipliers, SparseVector product) {
        for (int k = 0; k < multipliers.count; k++) {
            rows.addTo(multipliers.index[k], multipliers.value[multipliers.index[k]], product);
        }
        int size = 0;
        for (int k = 0; k < product.count; k++) {
            int j = product.index[k];
            if (state[j] != Tableau.BASIC && Math.abs(product.value[j]) > NOISE) {
                product.index[size++] = j;
            } else {
                product.value[j] = 0;
            }
        }
        return size;
    }
}
