package org.ravine.solver.interior.cone;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.lu.BasisFactor;
import org.ravine.linalg.lu.SparseLines;
import org.ravine.linalg.lu.SparseVector;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.StandardForm;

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
    /** A dependent row whose limit is off by less than this share of b is taken to agree with the others. */
    private static final double ROUNDING = 1e-10;

    private final StandardForm given;
    private final BasisFactor factor;
    private final SparseVector work;

    /** The column at each place of the basis. One beyond the given columns stands in for a dependent row. */
    private final int[] basis;

    /** For each place, 1; or for a dependent row, the sign that makes its contradiction β negative. */
    private final int[] sign;

    private final int[] others;
    private final int tau;
    private final int size;
    private final StandardForm form;
    private final Pair pair;
    private final Pair restored;

    public SelfDual(StandardForm given, Monitor monitor) {
        this(given, IntStream.range(0, given.columns).toArray(), monitor);
    }

    /** Takes the basis from some of the columns. */
    SelfDual(StandardForm given, int[] candidates, Monitor monitor) {
        this.given = given;
        int m = given.rows;
        SparseLines columns = SparseLines.of(given.matrix, m);
        for (int i = 0; i < m; i++) {
            columns.add(given.columns + i, i, -1);
        }
        factor = new BasisFactor(columns, m, monitor);
        basis = new int[m];
        factor.beCautious();
        factor.factorize(candidates, 1e-9, basis);
        work = new SparseVector(m);
        sign = new int[m];
        BitSet isBasic = new BitSet();
        Arrays.stream(basis).forEach(isBasic::set);
        others = IntStream.range(0, given.columns).filter(j -> !isBasic.get(j)).toArray();
        tau = m + others.length;
        size = tau + 2;
        restored = new Pair(given);

        double[] q = new double[2 * size];
        q[size - 1] = size;
        double[] b = new double[size];
        b[size - 1] = -size;
        form = new StandardForm(matrix(columns, monitor), b, q);
        pair = new Pair(ones(2 * size), ones(size), ones(2 * size));
    }

    private static double[] ones(int length) {
        return Values.filled(length, 1).toArray();
    }

    /** The matrix [M -I]. */
    private SparseMatrix matrix(SparseLines columns, Monitor monitor) {
        Skew skew = new Skew();
        System.arraycopy(given.b, 0, work.value, 0, given.rows);
        double unit = work.normalize();
        factor.solve(work);
        for (int p = 0; p < basis.length; p++) {
            double beta = unit * work.value[p];
            boolean isDependent = basis[p] >= given.columns;
            sign[p] = isDependent && beta > 0 ? -1 : 1;
            skew.set(p, tau, isDependent && Math.abs(beta) < ROUNDING * Vectors.largest(given.b) ? 0 : sign[p] * beta);
        }
        for (int k = 0; k < others.length; k++) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            work.clear();
            columns.addTo(others[k], 1, work);
            factor.solve(work);
            double reduced = given.c[others[k]];
            for (int e = 0; e < work.count; e++) {
                int p = work.index[e];
                if (basis[p] < given.columns) {
                    skew.set(p, basis.length + k, -work.value[p]);
                    reduced -= given.c[basis[p]] * work.value[p];
                }
            }
            skew.set(basis.length + k, tau, reduced);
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
            restored.x[others[k]] = xi[basis.length + k] / xi[tau];
        }
        for (int p = 0; p < basis.length; p++) {
            work.value[p] = -sign[p] * xi[p] / xi[tau];
            if (basis[p] < given.columns) {
                restored.x[basis[p]] = xi[size + p] / xi[tau];
                work.value[p] += given.c[basis[p]];
            }
        }
        double unit = work.normalize();
        factor.solveTransposed(work);
        Arrays.setAll(restored.u, i -> unit * work.value[i]);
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
