package org.ravine.solver.interior.form;

import java.util.Arrays;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.newton.Blocks;
import org.ravine.linalg.newton.Means;
import org.ravine.linalg.newton.NewtonSystem;

/**
 * The weighted least squares behind every step: x = W (A'u - f) with A x = g, that is A W A' u = g + A W f. It is the
 * shared Newton system with D = W⁻¹.
 */
public final class Projector {
    /** The share by which Cholesky's method enlarges the diagonal, for rows that depend on each other. */
    private static final double SHIFT = 1e-15;

    /** Each row gets this share of its diagonal as its entry of E, which must be positive. */
    private static final double REGULARIZATION = 1e-22;

    /** The share of the solution by which A x may miss g. */
    private static final double ACCURACY = 1e-11;

    /** A solve that misses that by this factor is beyond Cholesky's method. */
    private static final double BREAKDOWN = 1e7;

    private final SparseMatrix matrix;
    private final NewtonSystem system;
    private final double[] d;
    private final double[] e;

    public Projector(SparseMatrix matrix, Means means) {
        this.matrix = matrix;
        system = new NewtonSystem(Blocks.of(matrix, Blocks.Rows.EXACT), means);
        d = new double[matrix.columns()];
        e = new double[matrix.rows()];
    }

    /** Takes the positive diagonal of W. */
    public void weigh(double[] weight) {
        Arrays.fill(e, 0);
        for (int j = 0; j < d.length; j++) {
            d[j] = 1 / weight[j];
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                e[matrix.index(k)] += REGULARIZATION * weight[j] * matrix.value(k) * matrix.value(k);
            }
        }
        for (int i = 0; i < e.length; i++) {
            e[i] = e[i] > 0 ? e[i] : 1; // an empty row
        }
        system.factorize(d, e, SHIFT);
    }

    /** Stores the solution in x and u. If Cholesky's method misses it, Gauss's takes over where that is allowed. */
    public void solve(double[] f, double[] g, double[] x, double[] u) {
        system.solve(f, g, x, u);
        double error = system.refine(
                f,
                g,
                x,
                u,
                ACCURACY * (Vectors.largest(f) + Vectors.largest(u)) + 1e-100,
                ACCURACY * (Vectors.largest(g) + Vectors.largest(x)) + 1e-100);
        if (!(error < BREAKDOWN) && system.mayPivot()) {
            system.turnToPivoting();
            system.factorize(d, e, SHIFT);
            solve(f, g, x, u);
        }
    }
}
