package org.ravine.linalg.smooth;

import java.util.Arrays;
import java.util.List;
import org.ravine.api.SparseMatrix;

/** The places of a sparse matrix whose numbers change, and so are kept in arrays of their own. Immutable. */
public final class Pattern {
    private final int rows;
    private final int[] start;
    private final int[] index;

    private Pattern(int rows, int[] start, int[] index) {
        this.rows = rows;
        this.start = start;
        this.index = index;
    }

    /** The places that any of some matrices has. */
    static Pattern union(int rows, int columns, List<SparseMatrix> parts) {
        int[] start = new int[columns + 1];
        int[] index = new int[parts.stream().mapToInt(SparseMatrix::nonzeros).sum()];
        int[] seenIn = new int[rows];
        Arrays.fill(seenIn, -1);
        int count = 0;
        for (int j = 0; j < columns; j++) {
            for (SparseMatrix part : parts) {
                for (int k = part.start(j); k < part.start(j + 1); k++) {
                    if (seenIn[part.index(k)] != j) {
                        seenIn[part.index(k)] = j;
                        index[count++] = part.index(k);
                    }
                }
            }
            Arrays.sort(index, start[j], count);
            start[j + 1] = count;
        }
        return new Pattern(rows, start, Arrays.copyOf(index, count));
    }

    /** For each entry of one of the parts, its place here. */
    int[] placesOf(SparseMatrix part) {
        int[] places = new int[part.nonzeros()];
        for (int j = 0; j < columns(); j++) {
            for (int k = part.start(j); k < part.start(j + 1); k++) {
                places[k] = Arrays.binarySearch(index, start[j], start[j + 1], part.index(k));
            }
        }
        return places;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return start.length - 1;
    }

    /** The number of places. */
    public int size() {
        return index.length;
    }

    /** The first place of a column; {@code start(columns())} is the size. */
    public int start(int column) {
        return start[column];
    }

    /** The row of a place. */
    public int index(int place) {
        return index[place];
    }

    /** Sets {@code result} to M x, for the matrix M with the given numbers. */
    public void multiply(double[] values, double[] x, double[] result) {
        Arrays.fill(result, 0, rows, 0);
        for (int j = 0; j < columns(); j++) {
            for (int k = start[j]; k < start[j + 1]; k++) {
                result[index[k]] += values[k] * x[j];
            }
        }
    }

    /** Sets {@code result} to M'y. */
    public void multiplyTransposed(double[] values, double[] y, double[] result) {
        for (int j = 0; j < columns(); j++) {
            double sum = 0;
            for (int k = start[j]; k < start[j + 1]; k++) {
                sum += values[k] * y[index[k]];
            }
            result[j] = sum;
        }
    }

    /** Sets {@code result} to H x, for the symmetric H whose lower triangle this is. */
    public void multiplySymmetric(double[] values, double[] x, double[] result) {
        multiply(values, x, result);
        for (int j = 0; j < columns(); j++) {
            for (int k = start[j]; k < start[j + 1]; k++) {
                result[j] += index[k] == j ? 0 : values[k] * x[index[k]];
            }
        }
    }

    /** The matrix with the given numbers, which must be finite. */
    public SparseMatrix toMatrix(double[] values) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < columns(); j++) {
            for (int k = start[j]; k < start[j + 1]; k++) {
                entries.add(index[k], j, values[k]);
            }
        }
        return entries.build(rows, columns());
    }
}
