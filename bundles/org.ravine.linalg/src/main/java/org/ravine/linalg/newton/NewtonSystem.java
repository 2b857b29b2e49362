package org.ravine.linalg.newton;

import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.quadratic.Curvature;

/**
 * Solves, for fixed A and Q and changing positive diagonals D and E, the quasi-definite system
 *
 * <pre>
 * [ -D - Q  A' ] [ x ]   [ f ]
 * [    A    E  ] [ y ] = [ g ]
 * </pre>
 *
 * <p>For Cholesky's method, the constructor chooses between the normal equations in the rows, those in the columns and
 * the augmented system, and does all symbolic work; nothing is allocated afterwards. Any step throws a {@link
 * CancellationException} if the monitor stops it.
 */
public final class NewtonSystem {
    /** The most unknowns for which pivoting is worth its cost unasked. */
    private static final int SMALL = 15_000;

    private final Blocks blocks;
    private final Means means;
    private final double[] curvature;
    private final double[] columnDiagonal;
    private final double[] rowDiagonal;
    private final Refinement refinement;
    private final Product byRows;
    private final Product byColumns;
    private @Nullable PivotedSystem pivoted;
    private Inverse chosen;
    private Inverse current;

    /** The technique must be able to take the blocks: see {@link Technique#needsNormalEquations}. */
    public NewtonSystem(Blocks blocks, Means means) {
        this(blocks, means, inverse(blocks, means));
    }

    NewtonSystem(Blocks blocks, Means means, Inverse chosen) {
        this.blocks = blocks;
        this.means = means;
        this.chosen = chosen;
        current = chosen;
        byRows = new Product(blocks.transpose(), means.team());
        byColumns = new Product(blocks.matrix(), means.team());
        curvature = Curvature.diagonal(blocks.hessian());
        columnDiagonal = new double[blocks.matrix().columns()];
        rowDiagonal = new double[blocks.matrix().rows()];
        refinement = new Refinement(this, columnDiagonal.length, rowDiagonal.length);
    }

    private static Inverse inverse(Blocks blocks, Means means) {
        Monitor monitor = means.monitor();
        return switch (means.technique()) {
            case AUTO, CHOLESKY -> new CholeskyInverse(Analysis.cheapest(blocks, means), means);
            case GAUSS -> new PivotedSystem(blocks, monitor);
            case CG -> new ConjugateInverse(blocks, null, monitor);
            case UPDATING ->
                new ConjugateInverse(blocks, new CholeskyInverse(Analysis.cheapest(blocks, means), means), monitor);
        };
    }

    /** Takes the diagonals D and E; see {@link Ldl#factorize} for the shift. */
    public void factorize(double[] d, double[] e, double shift) {
        setDiagonals(d, e);
        current = chosen;
        chosen.factorize(columnDiagonal, rowDiagonal, shift);
    }

    /** Whether a method that loses accuracy may turn to pivoting: the user named no technique, and it is affordable. */
    public boolean mayPivot() {
        return means.technique() == Technique.AUTO
                && chosen != pivoted
                && columnDiagonal.length + rowDiagonal.length <= SMALL;
    }

    /**
     * The same by Gaussian elimination with pivoting, for a system that is beyond Cholesky's accuracy. This allocates.
     *
     * @param balance the ordinary size of x over that of y
     */
    public void factorizeWithPivoting(double[] d, double[] e, double balance) {
        setDiagonals(d, e);
        current = pivoted();
        pivoted().factorizeBalanced(columnDiagonal, rowDiagonal, balance);
    }

    /** Makes every later {@link #factorize} pivot. */
    public void turnToPivoting() {
        chosen = pivoted();
    }

    private PivotedSystem pivoted() {
        if (pivoted == null) {
            pivoted = new PivotedSystem(blocks, means.monitor());
        }
        return pivoted;
    }

    private void setDiagonals(double[] d, double[] e) {
        System.arraycopy(d, 0, columnDiagonal, 0, d.length);
        Vectors.add(columnDiagonal, 1, curvature);
        System.arraycopy(e, 0, rowDiagonal, 0, e.length);
    }

    /** Stores the solution for (f, g) in (x, y). An iterative technique starts from what y holds. */
    public void solve(double[] f, double[] g, double[] x, double[] y) {
        current.solve(f, g, x, y);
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
        byColumns.of(y, f);
        byRows.of(x, g);
        for (int j = 0; j < x.length; j++) {
            f[j] -= columnDiagonal[j] * x[j];
        }
        for (int i = 0; i < y.length; i++) {
            g[i] += rowDiagonal[i] * y[i];
        }
        SparseMatrix hessian = blocks.hessian();
        for (int j = 0; j < x.length && hessian.nonzeros() > 0; j++) {
            for (int k = hessian.start(j); k < hessian.start(j + 1); k++) {
                f[j] -= hessian.index(k) == j ? 0 : hessian.value(k) * x[hessian.index(k)];
            }
        }
    }

    /** How the system is solved. */
    @Override
    public String toString() {
        return chosen.toString();
    }
}
