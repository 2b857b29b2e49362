package org.ravine.linalg.newton;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.dense.PortableKernel;
import org.ravine.linalg.ldl.Ldl;
import org.ravine.linalg.ldl.Team;

/**
 * Solves, for one matrix A and changing positive diagonals D and E, the quasi-definite system
 *
 * <pre>
 * [ -D  A' ] [ x ]   [ f ]
 * [  A  E  ] [ y ] = [ g ]
 * </pre>
 *
 * <p>The constructor chooses between the normal equations in the rows, those in the columns and the augmented system,
 * and does all symbolic work. Nothing is allocated afterwards. Any step throws a {@link CancellationException} if the
 * monitor stops it.
 */
public final class NewtonSystem {

    /** Vector code is slow until it is compiled, which a factorization smaller than this does not repay. */
    private static final double VECTOR_FLOPS = 1e6;

    private final SparseMatrix matrix;
    private final SparseMatrix transpose;
    private final Form form;
    private final CondensedSystem condensed;
    private final double[] columnDiagonal;
    private final double[] rowDiagonal;
    private final Refinement refinement;
    private final double[] negated;
    private final Monitor monitor;
    private @Nullable PivotedSystem pivoted;
    private boolean isPivoted;

    /**
     * Prepares for the given A and A'.
     *
     * @param equalities the number of rows whose entry of E is a mere regularization
     */
    public NewtonSystem(
            SparseMatrix matrix,
            SparseMatrix transpose,
            int equalities,
            DenseKernel kernel,
            Team team,
            Monitor monitor) {
        this(Analysis.cheapest(matrix, transpose, equalities, monitor), kernel, team, monitor);
    }

    NewtonSystem(Analysis analysis, DenseKernel kernel, Team team, Monitor monitor) {
        this.monitor = monitor;
        form = analysis.form();
        matrix = form.transposed() ? form.transpose() : form.matrix();
        transpose = form.transposed() ? form.matrix() : form.transpose();
        DenseKernel chosen = analysis.tree().flops() < VECTOR_FLOPS ? new PortableKernel() : kernel;
        condensed = new CondensedSystem(analysis, chosen, team, monitor);
        columnDiagonal = new double[matrix.columns()];
        rowDiagonal = new double[matrix.rows()];
        refinement = new Refinement(this, matrix.columns(), matrix.rows());
        negated = new double[matrix.rows()];
    }

    /** Factorizes the system with the diagonals D and E; see {@link Ldl#factorize} for the shift. */
    public void factorize(double[] d, double[] e, double shift) {
        setDiagonals(d, e, false);
        if (form.transposed()) {
            condensed.factorize(e, d, shift);
        } else {
            condensed.factorize(d, e, shift);
        }
    }

    /**
     * The same by Gaussian elimination with pivoting, for a system that is beyond the other's accuracy. This allocates.
     *
     * @param balance the ordinary size of x over that of y
     */
    public void factorizeWithPivoting(double[] d, double[] e, double balance) {
        setDiagonals(d, e, true);
        if (pivoted == null) {
            pivoted = new PivotedSystem(matrix, transpose, monitor);
        }
        pivoted.factorize(d, e, balance);
    }

    private void setDiagonals(double[] d, double[] e, boolean withPivoting) {
        System.arraycopy(d, 0, columnDiagonal, 0, d.length);
        System.arraycopy(e, 0, rowDiagonal, 0, e.length);
        isPivoted = withPivoting;
    }

    /** Stores the solution for (f, g) in (x, y). */
    public void solve(double[] f, double[] g, double[] x, double[] y) {
        if (isPivoted && pivoted != null) {
            pivoted.solve(f, g, x, y);
            return;
        } else if (!form.transposed()) {
            condensed.solve(f, g, x, y);
            return;
        }
        // The same system reads [-E A; A' D] [y; -x] = [-g; f].
        for (int i = 0; i < g.length; i++) {
            negated[i] = -g[i];
        }
        condensed.solve(negated, f, y, x);
        for (int j = 0; j < x.length; j++) {
            x[j] = -x[j];
        }
    }

    /**
     * Improves a solution by iterative refinement, until the residuals of f and g are within their tolerances or no
     * longer fall.
     *
     * @return the largest residual, as a multiple of its tolerance
     */
    public double refine(double[] f, double[] g, double[] x, double[] y, double fTolerance, double gTolerance) {
        return refinement.refine(f, g, x, y, fTolerance, gTolerance);
    }

    /** Stores the system's matrix times (x, y) in (f, g). */
    void multiply(double[] x, double[] y, double[] f, double[] g) {
        matrix.multiplyTransposed(y, f);
        transpose.multiplyTransposed(x, g);
        for (int j = 0; j < x.length; j++) {
            f[j] -= columnDiagonal[j] * x[j];
        }
        for (int i = 0; i < y.length; i++) {
            g[i] += rowDiagonal[i] * y[i];
        }
    }

    /** Which form was chosen. */
    @Override
    public String toString() {
        return form.toString();
    }
}
