package org.ravine.linalg.lu;

import org.ravine.api.Values;

/**
 * A matrix that is triangular in some order of its pivots, held both by columns and by rows. Lines and their entries
 * are numbered by the row of their pivot, so a solve works in place and permutes nothing.
 */
final class Triangle {
    /** Marks a place in the order whose pivot has moved to the end. */
    private static final int GAP = -1;

    /** Below this share of nonzeros, it pays to find them first by a search of the graph. */
    private static final double HYPERSPARSE = 0.06;

    final SparseLines columns;
    final SparseLines rows;

    /** The reciprocals of the pivots. */
    final double[] inverse;

    private final boolean lower;
    private final int[] order;
    private final int[] rank;
    private int length;

    private final boolean[] seen;
    private final int[] path;
    private final int[] resume;
    private final int[] reached;

    /** Makes a matrix with room for so many moves of a pivot. */
    Triangle(int size, int moves, boolean lower) {
        this.lower = lower;
        columns = new SparseLines(size);
        rows = new SparseLines(size);
        inverse = Values.filled(size, 1).toArray();
        order = new int[size + moves];
        rank = new int[size];
        seen = new boolean[size];
        path = new int[size];
        resume = new int[size];
        reached = new int[size];
    }

    void reset() {
        columns.reset();
        length = 0;
    }

    /** Makes this a copy of another matrix of its shape. */
    void set(Triangle other) {
        columns.set(other.columns);
        rows.set(other.rows);
        length = other.length;
        System.arraycopy(other.inverse, 0, inverse, 0, inverse.length);
        System.arraycopy(other.order, 0, order, 0, length);
        System.arraycopy(other.rank, 0, rank, 0, rank.length);
    }

    /** Makes a pivot the last in the order. */
    void append(int pivot) {
        rank[pivot] = length;
        order[length++] = pivot;
    }

    /** Empties the row and the column of a pivot, and takes it out of the order. */
    void detach(int pivot) {
        for (int k = columns.start[pivot]; k < columns.end[pivot]; k++) {
            rows.remove(columns.index[k], pivot);
        }
        for (int k = rows.start[pivot]; k < rows.end[pivot]; k++) {
            columns.remove(rows.index[k], pivot);
        }
        columns.end[pivot] = columns.start[pivot];
        rows.end[pivot] = rows.start[pivot];
        order[rank[pivot]] = GAP;
    }

    /** Solves with this matrix in place. */
    void solve(SparseVector x) {
        solve(columns, lower, x);
    }

    /** The same with its transpose. */
    void solveTransposed(SparseVector x) {
        solve(rows, !lower, x);
    }

    private void solve(SparseLines lines, boolean forward, SparseVector x) {
        if (x.count < HYPERSPARSE * rank.length && x.density < HYPERSPARSE) {
            substitute(lines, reached, reach(lines, x) - 1, -1, -1, x);
        } else if (forward) {
            substitute(lines, order, 0, length, 1, x);
        } else {
            substitute(lines, order, length - 1, -1, -1, x);
        }
    }

    private void substitute(SparseLines lines, int[] pivots, int from, int to, int step, SparseVector x) {
        double[] value = x.value;
        int[] index = lines.index;
        double[] entry = lines.value;
        int count = 0;

        for (int at = from; at != to; at += step) {
            int p = pivots[at];
            if (p == GAP || value[p] == 0) {
                continue;
            } else if (Math.abs(value[p]) < SparseVector.NOISE) {
                value[p] = 0;
                continue;
            }
            double solved = value[p] * inverse[p];
            value[p] = solved;
            x.index[count++] = p;
            for (int k = lines.start[p], stop = lines.end[p]; k < stop; k++) {
                value[index[k]] -= solved * entry[k];
            }
        }
        x.count = count;
    }

    /** Lists the pivots that the entries of x lead to, each after all that it leads to (Gilbert and Peierls). */
    private int reach(SparseLines lines, SparseVector x) {
        int count = 0;
        for (int root = 0; root < x.count; root++) {
            int depth = seen[x.index[root]] ? 0 : enter(lines, x.index[root], 0);
            while (depth > 0) {
                int p = path[depth - 1];
                int k = resume[depth - 1];
                int stop = lines.end[p];
                while (k < stop && seen[lines.index[k]]) {
                    k++;
                }
                if (k < stop) {
                    resume[depth - 1] = k + 1;
                    depth = enter(lines, lines.index[k], depth);
                } else {
                    reached[count++] = p;
                    depth--;
                }
            }
        }
        for (int k = 0; k < count; k++) {
            seen[reached[k]] = false;
        }
        return count;
    }

    private int enter(SparseLines lines, int pivot, int depth) {
        seen[pivot] = true;
        path[depth] = pivot;
        resume[depth] = lines.start[pivot];
        return depth + 1;
    }
}
