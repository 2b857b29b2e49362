package org.ravine.linalg.indefinite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.linalg.dense.Vectors;

/**
 * Symmetric matrices of one pattern, factorized as L D L' by the multifrontal method of Duff and Reid. D has blocks of
 * order 1 and 2, and by Sylvester's law the inertia of the matrix. An unknown with no stable pivot is left to a later
 * front. So unlike {@code Ldl}, this needs no regularization and no sign on the diagonal.
 */
public final class SymmetricSystem {
    /** A low threshold delays few pivots, and refinement makes up for the growth. */
    private static final double FIRST_THRESHOLD = 1e-6;

    private static final double LAST_THRESHOLD = 0.1;
    private static final double ANY_PIVOT = 1e-30;
    private static final int SCALING_PASSES = 4;
    private static final int REFINEMENTS = 8;
    private static final double EXACT = 1e-14;

    private final Places places;
    private final Monitor monitor;
    private final AssemblyTree tree;
    private final Front front;
    private final Factor factor;

    /** The matrix that is factorized is S A S, with S = diag(scale). */
    private final double[] scale;

    private final double[] entries;
    private final double[] rightSide;
    private final double[] residual;
    private double threshold = FIRST_THRESHOLD;

    /**
     * Orders the unknowns. A place stands for its mirror image too.
     *
     * @throws CancellationException if the monitor stops it
     */
    public SymmetricSystem(int size, Places places, Monitor monitor) {
        this.places = places;
        this.monitor = monitor;
        tree = new AssemblyTree(size, places, monitor);
        front = new Front(size);
        factor = new Factor(size);
        scale = new double[size];
        entries = new double[places.size()];
        rightSide = new double[size];
        residual = new double[size];
    }

    /**
     * Factorizes the matrix that has a finite number for each place. If far more unknowns wait for a pivot than they
     * have neighbours, as when many share one dense row, they would make one huge dense front. Then almost any pivot is
     * taken, and if that does not help, the matrix is called singular and cannot be solved with.
     *
     * @throws CancellationException if the monitor stops it
     */
    public Inertia factorize(double[] values) {
        equilibrate(values);
        if (!eliminate(threshold)) {
            eliminate(ANY_PIVOT);
        }
        return factor.inertia();
    }

    private boolean eliminate(double pivotThreshold) {
        factor.clear();
        front.reset();
        List<Front.Remainder> waiting = new ArrayList<>();
        for (int f = 0; f < tree.fronts; f++) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            List<Front.Remainder> children = waiting.subList(waiting.size() - tree.children[f], waiting.size());
            gather(f, children);
            if (front.isSwollen()) {
                return false;
            }
            assemble(f, children);
            children.clear();
            Front.Remainder remainder = front.eliminate(pivotThreshold, tree.isRoot(f), factor);
            if (!tree.isRoot(f)) {
                waiting.add(remainder);
            }
        }
        return true;
    }

    /** Makes later factorizations more stable and slower. Returns false if they are as stable as they get. */
    public boolean sharpen() {
        boolean hasRoom = threshold < LAST_THRESHOLD;
        threshold = Math.min(LAST_THRESHOLD, 100 * threshold);
        return hasRoom;
    }

    /** Ruiz's iteration, which takes the largest entry of every row towards 1. */
    private void equilibrate(double[] values) {
        double[] largest = residual;
        Arrays.fill(scale, 1);
        for (int pass = 0; pass < SCALING_PASSES; pass++) {
            Arrays.fill(largest, 0);
            for (int k = 0; k < entries.length; k++) {
                int i = places.row(k);
                int j = places.column(k);
                double entry = Math.abs(values[k]) * scale[i] * scale[j];
                largest[i] = entry > largest[i] ? entry : largest[i];
                largest[j] = entry > largest[j] ? entry : largest[j];
            }
            Arrays.setAll(scale, i -> largest[i] > 0 ? scale[i] / Math.sqrt(largest[i]) : scale[i]);
        }
        Arrays.setAll(entries, k -> values[k] * scale[places.row(k)] * scale[places.column(k)]);
    }

    private void gather(int f, List<Front.Remainder> children) {
        front.clear();
        for (int column = tree.first[f]; column < tree.first[f + 1]; column++) {
            front.include(tree.columns.node(column));
        }
        front.markDue();
        for (Front.Remainder child : children) {
            for (int k = 0; k < child.delayed(); k++) {
                front.include(child.unknowns()[k]);
            }
        }
        front.markSummed();
        for (Front.Remainder child : children) {
            for (int unknown : child.unknowns()) {
                front.include(unknown);
            }
        }
        for (int k = tree.firstPlace(f); k < tree.firstPlace(f + 1); k++) {
            front.include(places.row(tree.place[k]));
            front.include(places.column(tree.place[k]));
        }
    }

    private void assemble(int f, List<Front.Remainder> children) {
        front.allocate();
        for (int k = tree.firstPlace(f); k < tree.firstPlace(f + 1); k++) {
            front.add(places.row(tree.place[k]), places.column(tree.place[k]), entries[tree.place[k]]);
        }
        children.forEach(front::add);
    }

    /**
     * Replaces a right-hand side by the solution, refined while that pays.
     *
     * @return the relative residual, which is large or NaN if the solution is worthless
     */
    public double solve(double[] x) {
        Arrays.setAll(rightSide, i -> scale[i] * x[i]);
        System.arraycopy(rightSide, 0, x, 0, rightSide.length);
        factor.solve(x);
        double error = measure(x);
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < REFINEMENTS && error > EXACT && error < before / 2; round++) {
            factor.solve(residual);
            Vectors.add(x, 1, residual);
            before = error;
            error = measure(x);
        }
        Arrays.setAll(x, i -> scale[i] * x[i]);
        return error;
    }

    /** A solution that has blown up must not excuse its own residual, so its size counts only up to a point. */
    private double measure(double[] x) {
        System.arraycopy(rightSide, 0, residual, 0, residual.length);
        for (int k = 0; k < entries.length; k++) {
            int i = places.row(k);
            int j = places.column(k);
            residual[i] -= entries[k] * x[j];
            residual[j] -= i == j ? 0 : entries[k] * x[i];
        }
        double size = Vectors.largest(rightSide);
        return size == 0 ? 0 : Vectors.largest(residual) / (size + Math.min(Vectors.largest(x), 1e6 * size));
    }
}
