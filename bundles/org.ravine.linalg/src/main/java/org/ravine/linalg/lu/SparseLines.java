package org.ravine.linalg.lu;

import java.util.Arrays;
import org.ravine.api.SparseMatrix;

/** The rows or the columns of a sparse matrix, in one pool. A line that outgrows its room moves to the pool's end. */
public final class SparseLines {
    public final int[] start;
    public final int[] end;
    public int[] index = new int[64];
    public double[] value = new double[64];

    private final int[] limit;
    private int used;

    public SparseLines(int count) {
        start = new int[count];
        end = new int[count];
        limit = new int[count];
    }

    /** The columns of a matrix, followed by some empty lines. */
    public static SparseLines of(SparseMatrix matrix, int more) {
        SparseLines lines = new SparseLines(matrix.columns() + more);
        for (int j = 0; j < matrix.columns(); j++) {
            lines.open(j, matrix.start(j + 1) - matrix.start(j));
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                lines.add(j, matrix.index(k), matrix.value(k));
            }
        }
        return lines;
    }

    /** Empties every line. */
    void reset() {
        Arrays.fill(start, 0);
        Arrays.fill(end, 0);
        Arrays.fill(limit, 0);
        used = 0;
    }

    /** Empties a line, and gives it room for so many entries. */
    public void open(int line, int room) {
        if (used + room > index.length) {
            index = Arrays.copyOf(index, 2 * (used + room));
            value = Arrays.copyOf(value, index.length);
        }
        start[line] = used;
        end[line] = used;
        used += room;
        limit[line] = used;
    }

    public int size(int line) {
        return end[line] - start[line];
    }

    /** Appends an entry. This may replace the arrays of the pool. */
    public void add(int line, int place, double entry) {
        if (end[line] == limit[line]) {
            grow(line);
        }
        index[end[line]] = place;
        value[end[line]++] = entry;
    }

    private void grow(int line) {
        int from = start[line];
        int size = size(line);
        open(line, 2 * size + 4);
        System.arraycopy(index, from, index, start[line], size);
        System.arraycopy(value, from, value, start[line], size);
        end[line] += size;
    }

    /** Where in the pool a line has its entry for a place. It must have one. */
    int find(int line, int place) {
        int k = start[line];
        while (index[k] != place) {
            k++;
        }
        return k;
    }

    /** Removes an entry that is there, and returns it. */
    double remove(int line, int place) {
        int k = find(line, place);
        double entry = value[k];
        int last = --end[line];
        index[k] = index[last];
        value[k] = value[last];
        return entry;
    }

    /** The inner product of a line with a dense vector. */
    public double dot(int line, double[] vector) {
        double sum = 0;
        for (int k = start[line], stop = end[line]; k < stop; k++) {
            sum += value[k] * vector[index[k]];
        }
        return sum;
    }

    /** Adds a multiple of a line to a vector. */
    public void addTo(int line, double factor, SparseVector sum) {
        for (int k = start[line], stop = end[line]; k < stop; k++) {
            sum.add(index[k], factor * value[k]);
        }
    }

    /** The same for a dense vector. */
    public void addTo(int line, double factor, double[] sum) {
        for (int k = start[line], stop = end[line]; k < stop; k++) {
            sum[index[k]] += factor * value[k];
        }
    }

    /** Makes this the transpose of a square matrix, with some spare room in each line. */
    void transpose(SparseLines other, int spare) {
        reset();
        for (int line = 0; line < start.length; line++) {
            for (int k = other.start[line]; k < other.end[line]; k++) {
                limit[other.index[k]]++;
            }
        }
        for (int line = 0; line < start.length; line++) {
            open(line, limit[line] + spare);
        }
        for (int line = 0; line < start.length; line++) {
            for (int k = other.start[line]; k < other.end[line]; k++) {
                add(other.index[k], line, other.value[k]);
            }
        }
    }

    /** Makes this the transpose of some of the lines of a matrix. */
    public void transpose(SparseLines other, int[] lines, int count) {
        reset();
        for (int c = 0; c < count; c++) {
            for (int k = other.start[lines[c]]; k < other.end[lines[c]]; k++) {
                limit[other.index[k]]++;
            }
        }
        for (int line = 0; line < start.length; line++) {
            open(line, limit[line]);
        }
        for (int c = 0; c < count; c++) {
            for (int k = other.start[lines[c]]; k < other.end[lines[c]]; k++) {
                add(other.index[k], lines[c], other.value[k]);
            }
        }
    }

    /** Makes this a copy of another matrix with as many lines. */
    void set(SparseLines other) {
        used = other.used;
        if (index.length < used) {
            index = new int[other.index.length];
            value = new double[index.length];
        }
        System.arraycopy(other.start, 0, start, 0, start.length);
        System.arraycopy(other.end, 0, end, 0, end.length);
        System.arraycopy(other.limit, 0, limit, 0, limit.length);
        System.arraycopy(other.index, 0, index, 0, used);
        System.arraycopy(other.value, 0, value, 0, used);
    }
}
