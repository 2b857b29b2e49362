package org.ravine.linalg.newton;

import java.util.stream.IntStream;
import org.ravine.api.SparseMatrix;

/**
 * The parts of a Newton system that stay the same from one iteration to the next.
 *
 * @param matrix A
 * @param transpose A'
 * @param hessian both triangles of a positive semidefinite Q
 * @param rows how small the entries of E get
 */
public record Blocks(SparseMatrix matrix, SparseMatrix transpose, SparseMatrix hessian, Rows rows) {
    /** The smaller the entries of E, the more digits an order loses that takes them as pivots. */
    public enum Rows {
        /** Each row has a slack. */
        SLACK,
        /** The entries of the equalities are a mere regularization. */
        REGULARIZED,
        /** They are below rounding. */
        EXACT
    }

    /** The blocks of a linear program. */
    public static Blocks of(SparseMatrix matrix, Rows rows) {
        return new Blocks(matrix, matrix.transpose(), zero(matrix.columns()), rows);
    }

    static SparseMatrix zero(int size) {
        return SparseMatrix.builder().build(size, size);
    }

    /** Whether Q is diagonal, so that the columns can be eliminated one by one. */
    public boolean isSeparable() {
        return hessian.nonzeros() == 0 || IntStream.range(0, hessian.columns()).noneMatch(j -> couples(hessian, j));
    }

    /** Whether a column has an entry off the diagonal. */
    static boolean couples(SparseMatrix hessian, int column) {
        int entries = hessian.start(column + 1) - hessian.start(column);
        return entries > 1 || (entries == 1 && hessian.index(hessian.start(column)) != column);
    }
}
