package org.ravine.solver.interior.cone;

import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.StandardForm;
import org.ravine.solver.interior.form.Tableau;

/**
 * The self-dual embedding of Ye, Todd and Mizuno, (43) to (46). A basis I turns the program into T z ≤ β, z ≥ 0, with
 * T = A_I⁻¹A_J, β = A_I⁻¹b and the reduced costs c̄. With ξ = (y, z, τ, ϑ) and the skew-symmetric
 *
 * <pre>
 *     [  0   -T   β  · ]
 * M = [  T'   0   c̄  · ]      whose last column makes each of these rows add up to 1,
 *     [ -β'  -c̄'  0  · ]
 *     [  ·    ·   ·  0 ]
 * </pre>
 *
 * <p>it is min q'ξ, M ξ - s = -q, where q is 0 but for its last entry, the size of M. All ones are central in it.
 */
public final class SelfDual implements Embedding {
    private final Tableau tableau;
    private final int[] others;

    /** For each place, 1; or for a row that contradicts the others, the sign that makes its β negative. */
    private final int[] sign;

    private final int tau;
    private final int size;
    private final StandardForm form;
    private final Pair pair;
    private final Pair restored;

    /** Takes a tableau in which every place that can be is taken. */
    public SelfDual(StandardForm given, Tableau tableau) {
        this.tableau = tableau;
        others = tableau.others();
        sign = new int[given.rows];
        tau = given.rows + others.length;
        size = tau + 2;
        restored = new Pair(given);

        double[] q = new double[2 * size];
        q[size - 1] = size;
        double[] b = new double[size];
        b[size - 1] = -size;
        form = new StandardForm(matrix(tableau.solved()), b, q);
        pair = new Pair(ones(2 * size), ones(size), ones(2 * size));
    }

    private static double[] ones(int length) {
        return Values.filled(length, 1).toArray();
    }

    /** The matrix [M -I]. */
    private SparseMatrix matrix(StandardForm solved) {
        Skew skew = new Skew();
        for (int p = 0; p < solved.rows; p++) {
            sign[p] = !tableau.isTaken(p) && solved.b[p] > 0 ? -1 : 1;
            skew.set(p, tau, sign[p] * solved.b[p]);
        }
        for (int k = 0; k < others.length; k++) {
            for (int e = solved.matrix.start(k); e < solved.matrix.start(k + 1); e++) {
                int p = solved.matrix.index(e);
                skew.set(p, solved.rows + k, tableau.isTaken(p) ? -solved.matrix.value(e) : 0);
            }
            skew.set(solved.rows + k, tau, solved.c[k]);
        }
        return skew.finish();
    }

    @Override
    public StandardForm form() {
        return form;
    }

    @Override
    public Pair pair() {
        return pair;
    }

    /** Divided by τ, z and the slacks of y are the plan, and y are the reduced costs of the basis. */
    @Override
    public Pair restored() {
        double[] xi = pair.x;
        for (int k = 0; k < others.length; k++) {
            restored.x[others[k]] = xi[sign.length + k] / xi[tau];
        }
        for (int p = 0; p < sign.length; p++) {
            if (tableau.isTaken(p)) {
                restored.x[tableau.columnAt(p)] = xi[size + p] / xi[tau];
            }
        }
        tableau.restoreDuals(p -> -sign[p] * xi[p] / xi[tau], restored.u);
        return restored;
    }

    /** The matrix M while it grows. */
    private final class Skew {
        private final SparseMatrix.Builder entries = SparseMatrix.builder();
        private final double[] rowSum = new double[size];

        void set(int i, int j, double entry) {
            entries.add(i, j, entry).add(j, i, -entry);
            rowSum[i] += entry;
            rowSum[j] -= entry;
        }

        SparseMatrix finish() {
            for (int i = 0; i < size; i++) {
                set(i, size - 1, i < size - 1 ? 1 - rowSum[i] : 0);
                entries.add(i, size + i, -1);
            }
            return entries.build(size, 2 * size);
        }
    }
}
