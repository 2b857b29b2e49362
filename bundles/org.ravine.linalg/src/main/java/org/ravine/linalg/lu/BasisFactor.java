package org.ravine.linalg.lu;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;

/**
 * The factors B = L R⁻¹ U of a basis among the columns of [A -I], kept up to date by the method of Forrest and Tomlin.
 * R is the product of the row operations that restore U after each exchange. The column at position p of the basis has
 * its pivot in row p.
 */
public final class BasisFactor {
    /** A column with no larger pivot left depends on those before it, as far as rounding lets one tell. */
    public static final double SINGULAR = 1e-11;

    private static final int MAX_UPDATES = 400;
    private static final int UNUSED = -1;

    /** Factorizing costs about this much for each entry of the factors, where a solve costs 1. */
    private static final int FACTORIZING = 60;

    private final SparseLines matrix;
    private final int size;
    private final int firstLogical;
    private final Monitor monitor;
    private final Triangle lower;
    private final Triangle upper;
    private final SparseLines operations = new SparseLines(MAX_UPDATES);
    private final int[] operatedRow = new int[MAX_UPDATES];

    /** R L⁻¹ a for the entering column a, and U⁻ᵀ e for the leaving position. */
    private final SparseVector spike;

    private final SparseVector leavingRow;

    private ActiveMatrix active;
    private SparseLines upperParts;
    private double threshold = 0.1;
    private int updates;

    /** The work of the factorization, and what its updates have added to the solves since. */
    private long budget;

    private long spent;
    private long addedEntries;

    /** U as it was marked. L and the earlier operations stay as they are until the next factorization. */
    private @Nullable Triangle markedUpper;

    private @Nullable Mark mark;

    private record Mark(int updates, long spent, long addedEntries) {}

    /** Prepares for bases among the given columns, of which the last {@code size} are -I. */
    public BasisFactor(SparseLines matrix, int size, Monitor monitor) {
        this.matrix = matrix;
        this.size = size;
        this.monitor = monitor;
        firstLogical = matrix.start.length - size;
        lower = new Triangle(size, 0, true);
        upper = new Triangle(size, MAX_UPDATES, false);
        spike = new SparseVector(size);
        leavingRow = new SparseVector(size);
        active = new ActiveMatrix(size, size);
        upperParts = new SparseLines(size);
    }

    /**
     * Factorizes as many of some columns as are independent, and completes them to a basis with columns of -I.
     *
     * @param basis gets the column at each position
     * @throws CancellationException if the monitor stops it
     */
    public void factorize(int[] candidates, double leastPivot, int[] basis) {
        if (candidates.length > upperParts.start.length) {
            active = new ActiveMatrix(size, candidates.length);
            upperParts = new SparseLines(candidates.length);
        }
        mark = null;
        lower.reset();
        upper.reset();
        Arrays.fill(basis, UNUSED);
        int logicals = 0;
        for (int column : candidates) {
            if (column >= firstLogical) {
                logicals++;
                takePivot(column - firstLogical, column, -1, basis);
            }
        }
        load(candidates, basis);
        active.start(candidates.length, threshold, leastPivot);
        long entries = 0;
        for (Elimination rest = active; rest.findPivot(); rest = rest == active ? active.successor() : rest) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            int p = rest.pivotRow();
            int c = rest.pivotColumn();
            takePivot(p, candidates[c], rest.eliminate(lower.columns, upperParts), basis);
            upper.columns.open(p, upperParts.size(c));
            for (int k = upperParts.start[c]; k < upperParts.end[c]; k++) {
                upper.columns.add(p, upperParts.index[k], upperParts.value[k]);
            }
            int length = lower.columns.size(p);
            entries += upperParts.size(c) + length + (long) length * length / (rest == active ? 16 : 300);
        }
        for (int p = 0; p < size; p++) {
            if (basis[p] == UNUSED) {
                takePivot(p, firstLogical + p, -1, basis);
            }
        }
        lower.finish(logicals, 0);
        upper.finish(logicals, 2);
        operations.reset();
        updates = 0;
        budget = FACTORIZING * (entries + size) + 2L * firstLogical;
        spent = 0;
        addedEntries = 0;
    }

    private void takePivot(int p, int column, double pivot, int[] basis) {
        basis[p] = column;
        lower.append(p);
        upper.append(p);
        upper.inverse[p] = 1 / pivot;
    }

    /** Entries in the rows of the logical columns are final, and go straight to U. */
    private void load(int[] candidates, int[] basis) {
        active.columns.reset();
        upperParts.reset();
        for (int c = 0; c < candidates.length; c++) {
            int column = candidates[c];
            if (column < firstLogical) {
                active.columns.open(c, matrix.size(column));
                upperParts.open(c, matrix.size(column));
                for (int k = matrix.start[column]; k < matrix.end[column]; k++) {
                    int i = matrix.index[k];
                    (basis[i] == UNUSED ? active.columns : upperParts).add(c, i, matrix.value[k]);
                }
            }
        }
    }

    /** Prefers larger pivots to sparse factors from now on. */
    public void beCautious() {
        threshold = Math.min(0.9, threshold * 3);
    }

    /** The number of exchanges since the factorization. */
    public int updates() {
        return updates;
    }

    /** Whether the updates have cost the solves as much as a new factorization would, or can go no further. */
    public boolean isWorn() {
        return isFull() || spent > budget;
    }

    /** Whether there is no room for another exchange. */
    public boolean isFull() {
        return updates == MAX_UPDATES;
    }

    /** Remembers the factors, for {@link #rollBack}. */
    public void mark() {
        if (markedUpper == null) {
            markedUpper = new Triangle(size, MAX_UPDATES, false);
        }
        markedUpper.set(upper);
        mark = new Mark(updates, spent, addedEntries);
    }

    /** Undoes the exchanges since the mark, and says whether it could: a factorization drops the mark. */
    public boolean rollBack() {
        if (mark == null || markedUpper == null) {
            return false;
        }
        upper.set(markedUpper);
        updates = mark.updates();
        spent = mark.spent();
        addedEntries = mark.addedEntries();
        return true;
    }

    /** Replaces x by B⁻¹x. */
    public void solve(SparseVector x) {
        solveLower(x);
        solveUpper(x);
    }

    /** The same for the column that will enter the basis. */
    public void solveEntering(SparseVector x) {
        solveLower(x);
        spike.set(x);
        solveUpper(x);
    }

    private void solveLower(SparseVector x) {
        lower.solve(x);
        for (int u = 0; u < updates; u++) {
            double change = operations.dot(u, x.value);
            if (change != 0) {
                x.add(operatedRow[u], change);
            }
        }
    }

    private void solveUpper(SparseVector x) {
        upper.solve(x);
        noteDensity(x);
    }

    /** Replaces y by B⁻ᵀy. */
    public void solveTransposed(SparseVector y) {
        upper.solveTransposed(y);
        solveLowerTransposed(y);
    }

    /** Sets y to the row of B⁻¹ for the position that will leave the basis. */
    public void solveLeaving(int position, SparseVector y) {
        y.clear();
        y.add(position, 1);
        upper.solveTransposed(y);
        leavingRow.set(y);
        solveLowerTransposed(y);
    }

    private void solveLowerTransposed(SparseVector y) {
        for (int u = updates - 1; u >= 0; u--) {
            double factor = y.value[operatedRow[u]];
            if (Math.abs(factor) > SparseVector.NOISE) {
                operations.addTo(u, factor, y);
            }
        }
        lower.solveTransposed(y);
        noteDensity(y);
    }

    private void noteDensity(SparseVector x) {
        x.density += 0.1 * ((double) x.count / Math.max(1, size) - x.density);
        spent += addedEntries;
    }

    /**
     * Exchanges the columns of the last {@link #solveLeaving} and {@link #solveEntering}. The spike replaces column p
     * of U, which moves to the end, and adding u z'U to row p, for its pivot u and z = U⁻ᵀe, clears the rest of that
     * row.
     *
     * @param alpha the entering column's solution at the position p
     */
    public void exchange(int p, double alpha) {
        double pivot = 1 / upper.inverse[p];
        upper.detach(p);
        upper.append(p);
        upper.inverse[p] /= alpha;
        upper.columns.open(p, spike.count);
        for (int k = 0; k < spike.count; k++) {
            int i = spike.index[k];
            if (i != p && Math.abs(spike.value[i]) > SparseVector.NOISE) {
                upper.columns.add(p, i, spike.value[i]);
                upper.rows.add(i, p, spike.value[i]);
            }
        }
        operations.open(updates, leavingRow.count);
        for (int k = 0; k < leavingRow.count; k++) {
            int i = leavingRow.index[k];
            if (i != p) {
                operations.add(updates, i, pivot * leavingRow.value[i]);
            }
        }
        operatedRow[updates++] = p;
        addedEntries += leavingRow.count + spike.count / 2 + 2;
    }
}
