package org.ravine.linalg.newton;

import java.util.Arrays;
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

    /** The part of {@link #cost} that depends on the ordering. */
    double factorCost(EliminationTree tree) {
        return cost(tree) - cost(tree.graph().size(), 0, 0);
    }

    /** The {@link #factorCost} of a factor without zeros. */
    double denseFactorCost() {
        double size = matrix.rows() + kept().length;
        return PER_FACTOR_ENTRY * size * size / 2 + PER_FLOP * size * size * size / 3;
    }

    private double cost(int unknowns, double entries, double flops) {
        return assembly() + PER_UNKNOWN * unknowns + PER_FACTOR_ENTRY * entries + PER_FLOP * flops;
    }

    /** The pattern of the shrunken matrix. */
    Graph graph(Monitor monitor) {
        return FormPattern.of(this, monitor);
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
