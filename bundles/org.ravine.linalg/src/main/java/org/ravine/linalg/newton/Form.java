package org.ravine.linalg.newton;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.ordering.EliminationTree;
import org.ravine.linalg.ordering.Graph;

/**
 * One way to shrink the system [-P B'; B Q] before it is factorized: the columns of B that are shorter than
 * {@code keptLength} are eliminated by hand, and the others stay as unknowns beside the rows. Eliminating all gives
 * the normal equations, and none the augmented system. A column that P couples with another is always kept.
 *
 * @param transposed whether B is A' rather than A
 * @param matrix B
 * @param transpose B'
 * @param coupling the entries of P off its diagonal; those on it are ignored
 * @param keptLength the length from which a column is kept
 */
record Form(boolean transposed, SparseMatrix matrix, SparseMatrix transpose, SparseMatrix coupling, int keptLength) {
    // The cost of an iteration, in units of one scattered multiply-add.
    private static final double PER_FLOP = 0.03;
    private static final double PER_LEAF_UPDATE = 2;
    private static final double PER_FACTOR_ENTRY = 6;
    private static final double PER_UNKNOWN = 40;

    static Form inRows(Blocks blocks, int keptLength) {
        return new Form(false, blocks.matrix(), blocks.transpose(), blocks.hessian(), keptLength);
    }

    /** The form for a diagonal Q. */
    static Form inColumns(Blocks blocks, int keptLength) {
        SparseMatrix flipped = blocks.transpose();
        SparseMatrix original = blocks.matrix();
        return new Form(true, flipped, original, Blocks.zero(flipped.columns()), keptLength);
    }

    Form keeping(int length) {
        return new Form(transposed, matrix, transpose, coupling, length);
    }

    boolean keeps(int column) {
        return length(column) >= keptLength || (coupling.nonzeros() > 0 && Blocks.couples(coupling, column));
    }

    int length(int column) {
        return matrix.start(column + 1) - matrix.start(column);
    }

    /** The kept columns, ascending; the k-th is the unknown {@code matrix.rows() + k}. */
    int[] kept() {
        int[] kept = new int[matrix.columns()];
        int count = 0;
        for (int j = 0; j < kept.length; j++) {
            if (keeps(j)) {
                kept[count++] = j;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** The multiply-adds that form the matrix, which also bound the size of its pattern. */
    double assembly() {
        double sum = 0;
        for (int j = 0; j < matrix.columns(); j++) {
            sum += keeps(j) ? length(j) : 0.5 * length(j) * (length(j) + 1);
        }
        return sum;
    }

    /** A bound on {@link #cost} that needs no ordering: an eliminated column leaves a dense block of its length. */
    double leastCost() {
        double longest = 0;
        double keptEntries = 0;
        int unknowns = matrix.rows();
        for (int j = 0; j < matrix.columns(); j++) {
            if (keeps(j)) {
                keptEntries += length(j);
                unknowns++;
            } else {
                longest = Math.max(longest, length(j));
            }
        }
        return cost(unknowns, longest * longest / 2 + keptEntries, longest * longest * longest / 3);
    }

    /** The predicted cost of one iteration: assembly, a factorization and a few solves. */
    double cost(EliminationTree tree) {
        return cost(tree.graph().size(), (double) tree.nonzeros(), tree.flops()) + PER_LEAF_UPDATE * tree.leafWork();
    }

    private double cost(int unknowns, double entries, double flops) {
        return assembly() + PER_UNKNOWN * unknowns + PER_FACTOR_ENTRY * entries + PER_FLOP * flops;
    }

    /** The pattern of the shrunken matrix. */
    Graph graph(Monitor monitor) {
        int rows = matrix.rows();
        int[] kept = kept();
        int[] start = new int[rows + kept.length + 1];
        int[] neighbours = new int[2 * matrix.nonzeros()];
        int[] seenBy = new int[rows];
        Arrays.fill(seenBy, -1);
        int count = 0;
        for (int i = 0; i < rows; i++) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            neighbours = withRoom(neighbours, (long) count + rows + kept.length);
            seenBy[i] = i;
            int unseen = rows - 1;
            for (int e = transpose.start(i); e < transpose.start(i + 1); e++) {
                int j = transpose.index(e);
                if (keeps(j)) {
                    neighbours[count++] = rows + Arrays.binarySearch(kept, j);
                    continue;
                }
                for (int k = matrix.start(j), end = matrix.start(j + 1); k < end && unseen > 0; k++) {
                    int other = matrix.index(k);
                    if (seenBy[other] != i) {
                        seenBy[other] = i;
                        neighbours[count++] = other;
                        unseen--;
                    }
                }
            }
            start[i + 1] = count;
        }
        for (int k = 0; k < kept.length; k++) {
            neighbours = withRoom(neighbours, (long) count + length(kept[k]) + kept.length);
            for (int e = matrix.start(kept[k]); e < matrix.start(kept[k] + 1); e++) {
                neighbours[count++] = matrix.index(e);
            }
            for (int e = coupling.start(kept[k]); e < coupling.start(kept[k] + 1); e++) {
                if (coupling.index(e) != kept[k]) {
                    neighbours[count++] = rows + Arrays.binarySearch(kept, coupling.index(e));
                }
            }
            start[rows + k + 1] = count;
        }
        return new Graph(start, neighbours);
    }

    private static int[] withRoom(int[] array, long needed) {
        if (needed > Integer.MAX_VALUE / 2) {
            throw new OutOfMemoryError("the normal equations have more entries than an array can hold");
        }
        return needed <= array.length ? array : Arrays.copyOf(array, (int) (needed + needed / 2));
    }

    @Override
    public String toString() {
        int kept = kept().length;
        return kept == matrix.columns() && kept > 0
                ? "augmented system"
                : "normal equations in the " + (transposed ? "columns" : "rows")
                        + (kept > 0 ? ", " + kept + " dense kept" : "");
    }
}
