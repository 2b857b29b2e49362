package org.ravine.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix in compressed columns. Column j holds the entries k with
 * {@code start(j) <= k < start(j + 1)}, in ascending row order. Entries are finite and not zero.
 */
public final class SparseMatrix {
    private final int rows;
    private final int[] start;
    private final int[] index;
    private final double[] value;

    private SparseMatrix(int rows, int[] start, int[] index, double[] value) {
        this.rows = rows;
        this.start = start;
        this.index = index;
        this.value = value;
    }

    /** Collects entries in any order. */
    public static Builder builder() {
        return new Builder();
    }

    /** The matrix with the given dense rows, which have one length. */
    public static SparseMatrix ofRows(double[]... rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        Builder builder = builder();
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != columns) {
                throw new IllegalArgumentException("row " + i + " has " + rows[i].length + " entries, not " + columns);
            }
            for (int j = 0; j < columns; j++) {
                builder.add(i, j, rows[i][j]);
            }
        }
        return builder.build(rows.length, columns);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return start.length - 1;
    }

    public int nonzeros() {
        return index.length;
    }

    /** The first entry of a column; {@code start(columns())} is the number of entries. */
    public int start(int column) {
        return start[column];
    }

    /** The row of an entry. */
    public int index(int entry) {
        return index[entry];
    }

    public double value(int entry) {
        return value[entry];
    }

    /** Sets {@code result} to A x. */
    public void multiply(double[] x, double[] result) {
        Arrays.fill(result, 0, rows, 0);
        for (int j = 0; j < columns(); j++) {
            double factor = x[j];
            for (int k = start[j], end = start[j + 1]; k < end; k++) {
                result[index[k]] += value[k] * factor;
            }
        }
    }

    /** Sets {@code result} to A'y. This is faster than {@link #multiply}. */
    public void multiplyTransposed(double[] y, double[] result) {
        int k = 0;
        for (int j = 0; j < columns(); j++) {
            double sum = 0;
            for (int end = start[j + 1]; k < end; k++) {
                sum += value[k] * y[index[k]];
            }
            result[j] = sum;
        }
    }

    /** Starts a larger matrix with this one's entries. */
    public Builder toBuilder() {
        Builder builder = builder();
        for (int j = 0; j < columns(); j++) {
            for (int k = start[j]; k < start[j + 1]; k++) {
                builder.add(index[k], j, value[k]);
            }
        }
        return builder;
    }

    public SparseMatrix transpose() {
        int[] rowStart = startsOf(index, index.length, rows);
        int[] next = rowStart.clone();
        int[] column = new int[index.length];
        double[] moved = new double[index.length];
        for (int j = 0; j < columns(); j++) {
            for (int k = start[j]; k < start[j + 1]; k++) {
                int place = next[index[k]]++;
                column[place] = j;
                moved[place] = value[k];
            }
        }
        return new SparseMatrix(columns(), rowStart, column, moved);
    }

    private static int[] startsOf(int[] keys, int count, int range) {
        int[] starts = new int[range + 1];
        for (int k = 0; k < count; k++) {
            starts[keys[k] + 1]++;
        }
        for (int key = 0; key < range; key++) {
            starts[key + 1] += starts[key];
        }
        return starts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseMatrix that
                && rows == that.rows
                && Arrays.equals(start, that.start)
                && Arrays.equals(index, that.index)
                && Arrays.equals(value, that.value);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(index) + Arrays.hashCode(value);
    }

    @Override
    public String toString() {
        return rows + " x " + columns() + " matrix with " + nonzeros() + " nonzeros";
    }

    /** Collects the entries of a matrix. Zeros are dropped, and a place may be given only once. */
    public static final class Builder {
        private int[] row = new int[64];
        private int[] column = new int[64];
        private double[] value = new double[64];
        private int count;
        private boolean inOrder = true;

        private Builder() {}

        /** Adds an entry. Entries given column by column, with rows ascending, need no sorting. */
        public Builder add(int i, int j, double entry) {
            if (!Double.isFinite(entry)) {
                throw new IllegalArgumentException("the entry at (" + i + ", " + j + ") is " + entry);
            }
            if (entry == 0) {
                return this;
            }
            if (count == row.length) {
                row = Arrays.copyOf(row, 2 * count);
                column = Arrays.copyOf(column, 2 * count);
                value = Arrays.copyOf(value, 2 * count);
            }
            inOrder &= count == 0 || j > column[count - 1] || (j == column[count - 1] && i > row[count - 1]);
            row[count] = i;
            column[count] = j;
            value[count++] = entry;
            return this;
        }

        /** The matrix of the given size that holds the entries so far. */
        public SparseMatrix build(int rows, int columns) {
            for (int k = 0; k < count; k++) {
                Objects.checkIndex(row[k], rows);
                Objects.checkIndex(column[k], columns);
            }
            if (inOrder) {
                return new SparseMatrix(
                        rows, startsOf(column, count, columns), Arrays.copyOf(row, count), Arrays.copyOf(value, count));
            }
            SparseMatrix matrix = byRows(rows, columns).transpose();
            for (int j = 0; j < columns; j++) {
                for (int k = matrix.start[j] + 1; k < matrix.start[j + 1]; k++) {
                    if (matrix.index[k] == matrix.index[k - 1]) {
                        throw new IllegalArgumentException("two entries at (" + matrix.index[k] + ", " + j + ")");
                    }
                }
            }
            return matrix;
        }

        /** The transpose, unsorted within its columns; transposing it back sorts it. */
        private SparseMatrix byRows(int rows, int columns) {
            int[] starts = startsOf(row, count, rows);
            int[] next = starts.clone();
            int[] indices = new int[count];
            double[] values = new double[count];
            for (int k = 0; k < count; k++) {
                int place = next[row[k]]++;
                indices[place] = column[k];
                values[place] = value[k];
            }
            return new SparseMatrix(columns, starts, indices, values);
        }
    }
}
