package org.ravine.solver.interior.form;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.lu.BasisFactor;
import org.ravine.linalg.lu.SparseLines;
import org.ravine.linalg.lu.SparseVector;

/**
 * A standard form solved for some of its columns, as in (43). The basis B has as many of them as are independent, and a
 * unit column at each place that none of them took.
 */
public final class Tableau {
    private static final double LEAST_PIVOT = 1e-9;

    /** A sum below this share of its terms is taken for 0. */
    private static final double ROUNDING = 1e-12;

    private final StandardForm given;
    private final Monitor monitor;
    private final SparseLines columns;
    private final BasisFactor factor;
    private final SparseVector work;
    private final int[] basis;
    private final int[] others;

    public Tableau(StandardForm given, int[] candidates, Monitor monitor) {
        this.given = given;
        this.monitor = monitor;
        columns = SparseLines.of(given.matrix, given.rows);
        for (int i = 0; i < given.rows; i++) {
            columns.add(given.columns + i, i, -1);
        }
        factor = new BasisFactor(columns, given.rows, monitor);
        basis = new int[given.rows];
        factor.beCautious();
        factor.factorize(candidates, LEAST_PIVOT, basis);
        work = new SparseVector(given.rows);
        BitSet isBasic = new BitSet();
        Arrays.stream(basis).forEach(isBasic::set);
        others = IntStream.range(0, given.columns).filter(j -> !isBasic.get(j)).toArray();
    }

    /** The tableau in which the places that no column takes are the rows that depend on others. */
    public static Tableau full(StandardForm given, Monitor monitor) {
        return new Tableau(given, IntStream.range(0, given.columns).toArray(), monitor);
    }

    /** Whether a column of the form stands at a place. */
    public boolean isTaken(int place) {
        return basis[place] < given.columns;
    }

    public int columnAt(int place) {
        return basis[place];
    }

    /** The columns J that are not in the basis, ascending. */
    public int[] others() {
        return others.clone();
    }

    /** The limits β = B⁻¹b. */
    public double[] limits() {
        System.arraycopy(given.b, 0, work.value, 0, given.rows);
        double unit = work.normalize();
        factor.solve(work);
        double noise = ROUNDING * Vectors.largest(given.b);
        return IntStream.range(0, given.rows)
                .mapToDouble(p -> isTaken(p) || Math.abs(unit * work.value[p]) > noise ? unit * work.value[p] : 0)
                .toArray();
    }

    /**
     * The form in the other columns: T = B⁻¹A_J, β and the reduced costs. At a taken place, β - T x is the basic
     * variable, and at any other it must be 0.
     */
    public StandardForm solved() {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        double[] reduced = new double[others.length];
        for (int k = 0; k < others.length; k++) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            work.clear();
            columns.addTo(others[k], 1, work);
            factor.solve(work);
            double noise = ROUNDING * Math.sqrt(work.squaredNorm());
            double sum = given.c[others[k]];
            double terms = Math.abs(sum);
            for (int e = 0; e < work.count; e++) {
                int p = work.index[e];
                double entry = Math.abs(work.value[p]) > noise ? work.value[p] : 0;
                entries.add(p, k, entry);
                sum -= cost(p) * entry;
                terms += Math.abs(cost(p) * entry);
            }
            reduced[k] = Math.abs(sum) > ROUNDING * terms ? sum : 0;
        }
        return new StandardForm(entries.build(given.rows, others.length), limits(), reduced);
    }

    /** Stores the duals of the given form that go with those of the solved one. */
    public void restoreDuals(IntToDoubleFunction atPlace, double[] u) {
        Arrays.setAll(work.value, p -> cost(p) + atPlace.applyAsDouble(p));
        double unit = work.normalize();
        factor.solveTransposed(work);
        Arrays.setAll(u, i -> unit * work.value[i]);
    }

    private double cost(int place) {
        return isTaken(place) ? given.c[basis[place]] : 0;
    }
}
