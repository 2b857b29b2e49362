package org.ravine.linalg.quadratic;

import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.PortableKernel;
import org.ravine.linalg.ldl.Ldl;
import org.ravine.linalg.ldl.Team;
import org.ravine.linalg.ordering.EliminationTree;
import org.ravine.linalg.ordering.Graph;
import org.ravine.linalg.ordering.MinimumDegree;

/** The Hessian Q of an objective, with the sign of a minimization. */
public final class Curvature {
    /** With its diagonal scaled to 1, Q may have eigenvalues this far below 0. That is the rounding of the test. */
    private static final double ROUNDING = 1e-11;

    private Curvature() {}

    /** Both triangles of Q. For a linear objective it has no entries. */
    public static SparseMatrix of(Problem problem) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        int sign = problem.sense().sign();
        problem.hessian().ifPresent(lower -> {
            for (int j = 0; j < lower.columns(); j++) {
                for (int k = lower.start(j); k < lower.start(j + 1); k++) {
                    int i = lower.index(k);
                    entries.add(i, j, sign * lower.value(k)).add(j, i, i == j ? 0 : sign * lower.value(k));
                }
            }
        });
        return entries.build(problem.columns(), problem.columns());
    }

    /** The diagonal of a square matrix. */
    public static double[] diagonal(SparseMatrix matrix) {
        double[] diagonal = new double[matrix.columns()];
        for (int j = 0; j < diagonal.length; j++) {
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                diagonal[j] += matrix.index(k) == j ? matrix.value(k) : 0;
            }
        }
        return diagonal;
    }

    /**
     * Whether Q is positive semidefinite on the variables that are not fixed.
     *
     * @throws CancellationException if the monitor stops it
     */
    public static boolean isConvex(Problem problem, Monitor monitor) {
        return isSemidefinite(
                of(problem),
                j -> problem.columnLower().get(j) < problem.columnUpper().get(j),
                monitor);
    }

    /**
     * Whether a symmetric matrix, given by both triangles, is positive semidefinite on the variables that move. It is
     * if a Cholesky factorization gets through, once the diagonal is enlarged by the rounding.
     *
     * @throws CancellationException if the monitor stops it
     */
    public static boolean isSemidefinite(SparseMatrix q, IntPredicate moves, Monitor monitor) {
        double[] diagonal = diagonal(q);
        SparseMatrix.Builder scaled = SparseMatrix.builder();
        for (int j = 0; j < q.columns(); j++) {
            for (int k = q.start(j); k < q.start(j + 1); k++) {
                int i = q.index(k);
                if (moves.test(i) && moves.test(j)) {
                    double entry = q.value(k) / Math.sqrt(diagonal[i]) / Math.sqrt(diagonal[j]);
                    if (!(Math.abs(entry) < 2)) {
                        return false; // a minor of order 1 or 2 is negative
                    }
                    scaled.add(i, j, i == j ? 0 : entry);
                }
            }
        }
        SparseMatrix coupling = scaled.build(q.rows(), q.columns());
        return coupling.nonzeros() == 0 || isDefiniteWithUnitDiagonal(coupling, monitor);
    }

    private static boolean isDefiniteWithUnitDiagonal(SparseMatrix coupling, Monitor monitor) {
        Graph graph = new Graph(
                IntStream.rangeClosed(0, coupling.columns())
                        .map(coupling::start)
                        .toArray(),
                IntStream.range(0, coupling.nonzeros()).map(coupling::index).toArray());
        EliminationTree tree = new EliminationTree(graph, MinimumDegree.order(graph, monitor));
        Ldl.Columns columns = (p, sum) -> {
            sum[p] += 1;
            for (int k = coupling.start(tree.node(p)); k < coupling.start(tree.node(p) + 1); k++) {
                int row = tree.position(coupling.index(k));
                sum[row] += row > p ? coupling.value(k) : 0;
            }
        };
        try (Team team = new Team(1)) {
            Ldl ldl = new Ldl(tree, columns, new PortableKernel(), team, monitor);
            ldl.factorize(ROUNDING);
            return !ldl.hasReplacedPivots();
        }
    }
}
