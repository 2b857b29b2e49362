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

    /** The first so many in the order are <em>plain</em>: those of -I, with no other entry in L or in U's columns. */
    private int plain;

    /** The pivots whose lines in L have entries, each list in the order of its solve. */
    private final int[] busyColumns;

    private final int[] busyRows;
    private int columnCount;
    private int rowCount;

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
        busyColumns = new int[lower ? size : 0];
        busyRows = new int[busyColumns.length];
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
        plain = other.plain;
        System.arraycopy(other.inverse, 0, inverse, 0, inverse.length);
        System.arraycopy(other.order, 0, order, 0, length);
        System.arraycopy(other.rank, 0, rank, 0, rank.length);
    }

    /** Ends a factorization, whose first so many pivots were columns of -I. */
    void finish(int logicals, int spare) {
        rows.transpose(columns, spare);
        plain = logicals;
        columnCount = 0;
        rowCount = 0;
        for (int at = plain; lower && at < length; at++) {
            if (columns.size(order[at]) > 0) {
                busyColumns[columnCount++] = order[at];
            }
            if (rows.size(order[length - 1 - at + plain]) > 0) {
                busyRows[rowCount++] = order[length - 1 - at + plain];
            }
        }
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
        if (x.count < HYPERSPARSE * (length - plain) && x.density < HYPERSPARSE) {
            int count = reach(lines, x);
            x.count = 0;
            substitute(lines, reached, count - 1, -1, -1, x);
        } else if (lower) {
            keepPlain(x);
            eliminate(lines, forward ? busyColumns : busyRows, forward ? columnCount : rowCount, x.value);
            gather(plain, length, 1, x);
        } else if (forward) {
            int count = keepPlain(x);
            x.count = 0;
            substitute(lines, x.index, 0, count, 1, x);
            substitute(lines, order, plain, length, 1, x);
        } else {
            x.count = 0;
            substitute(lines, order, length - 1, plain - 1, -1, x);
            gather(0, plain, -1, x);
        }
    }

    /** Shortens a vector's list to its entries at plain pivots, and counts them. */
    private int keepPlain(SparseVector x) {
        int count = 0;
        for (int k = 0; k < x.count; k++) {
            x.index[count] = x.index[k];
            count += rank[x.index[k]] < plain ? 1 : 0;
        }
        x.count = count;
        return count;
    }

    /** Substitution with pivots of 1, which keeps no list. */
    private static void eliminate(SparseLines lines, int[] pivots, int count, double[] value) {
        int[] index = lines.index;
        double[] entry = lines.value;
        for (int at = 0; at < count; at++) {
            int p = pivots[at];
            double solved = value[p];
            if (Math.abs(solved) >= SparseVector.NOISE) {
                for (int k = lines.start[p], stop = lines.end[p]; k < stop; k++) {
                    value[index[k]] -= solved * entry[k];
                }
            }
        }
    }

    /**
     * Lists the nonzeros at a stretch of equal pivots with nothing more to do. This loop has no branch to mispredict.
     */
    private void gather(int from, int to, double pivot, SparseVector x) {
        double[] value = x.value;
        int[] index = x.index;
        int count = x.count;
        for (int at = from; at < to; at++) {
            int p = order[at];
            if (p != GAP) {
                int kept = SparseVector.exceeds(Math.abs(value[p]), SparseVector.NOISE);
                value[p] *= kept * pivot;
                index[count] = p;
                count += kept;
            }
        }
        x.count = count;
    }

    /** Solves for some pivots in turn, and adds the nonzeros to the vector's list. */
    private void substitute(SparseLines lines, int[] pivots, int from, int to, int step, SparseVector x) {
        double[] value = x.value;
        int[] index = lines.index;
        double[] entry = lines.value;
        int count = x.count;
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
