package org.ravine.linalg.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;

/**
 * Karmarkar's partial updating: the inverse of Σ w̃ a a', over the columns a of [A I], where each w̃ stays within a
 * factor of its true weight w. Only a weight that has left that range is brought up to date, by Sherman and Morrison's
 * formula
 *
 * <pre>
 * (M + c a a')⁻¹ = M⁻¹ - c z z' / (1 + c a'z),    z = M⁻¹ a.
 * </pre>
 *
 * <p>When more changes are due than a factorization would cost, it starts anew from the true weights.
 */
final class PartialUpdate {
    private static final double RANGE = 2;

    /** A term below this share of the diagonal is not worth a change, however far its weight has moved. */
    private static final double NEGLIGIBLE = 1e-3;

    /** A change that cancels all but this share of a pivot would leave only rounding. */
    private static final double LEAST_PIVOT = 1e-6;

    private final NormalMatrix normal;
    private final Inverse cholesky;
    private final int columns;
    private final int mostChanges;
    private final List<Change> changes = new ArrayList<>();

    /** The weights w̃, which a common factor brings to the size of the true ones. */
    private final double[] held;

    private final double[] noColumns;
    private final double[] ignored;
    private double shift;
    private boolean isExact;
    private int factorizations;
    private int changesMade;

    /** The term -factor z z' of the inverse. */
    private static final class Change {
        final double factor;
        final double[] z;

        Change(double factor, double[] z) {
            this.factor = factor;
            this.z = z;
        }
    }

    PartialUpdate(NormalMatrix normal, Inverse cholesky) {
        this.normal = normal;
        this.cholesky = cholesky;
        columns = normal.weight.length;
        mostChanges = 4 + normal.rowWeight.length / 8;
        held = new double[columns + normal.rowWeight.length];
        noColumns = new double[columns];
        ignored = new double[columns];
    }

    /** Catches up with the present weights of the normal matrix. */
    void follow(double factorShift) {
        shift = factorShift;
        isExact = false;
        double scale = commonFactor();
        int[] due = IntStream.range(0, held.length).filter(k -> isDue(k, scale)).toArray();
        boolean isUpdated = factorizations > 0 && changes.size() + due.length <= mostChanges;
        for (int k = 0; k < due.length && isUpdated; k++) {
            isUpdated = change(due[k], weight(due[k]) / scale);
        }
        if (!isUpdated) {
            renew();
        }
    }

    /** Factorizes with the true weights, and says whether that changed anything. */
    boolean renew() {
        if (isExact) {
            return false;
        }
        Arrays.setAll(held, this::weight);
        cholesky.factorize(Arrays.stream(normal.weight).map(w -> 1 / w).toArray(), normal.rowWeight, shift);
        changes.clear();
        factorizations++;
        isExact = true;
        return true;
    }

    /** Applies the inverse. The common factor is left out, since a preconditioner needs none. */
    void solve(double[] vector, double[] image) {
        cholesky.solve(noColumns, vector, ignored, image);
        for (Change change : changes) {
            Vectors.add(image, -change.factor * Vectors.dot(change.z, vector), change.z);
        }
    }

    private double weight(int k) {
        return k < columns ? normal.weight[k] : normal.rowWeight[k - columns];
    }

    /** The geometric mean of w / w̃, in which each term counts by its share of the diagonal. */
    private double commonFactor() {
        double sum = 0;
        for (int k = 0; k < held.length; k++) {
            sum += held[k] > 0 ? weight(k) * reach(k) * Math.log(weight(k) / held[k]) : 0;
        }
        return Math.exp(sum / Math.max(1, normal.diagonal.length));
    }

    private boolean isDue(int k, double scale) {
        double larger = Math.max(weight(k), scale * held[k]);
        return larger > RANGE * Math.min(weight(k), scale * held[k]) && larger * reach(k) > NEGLIGIBLE;
    }

    /** The sum of a² / Mᵢᵢ over the entries of a column. */
    private double reach(int k) {
        if (k >= columns) {
            return 1 / normal.diagonal[k - columns];
        }
        SparseMatrix matrix = normal.matrix;
        double sum = 0;
        for (int e = matrix.start(k); e < matrix.start(k + 1); e++) {
            sum += matrix.value(e) * matrix.value(e) / normal.diagonal[matrix.index(e)];
        }
        return sum;
    }

    private boolean change(int k, double weight) {
        double[] a = new double[normal.diagonal.length];
        if (k >= columns) {
            a[k - columns] = 1;
        } else {
            for (int e = normal.matrix.start(k); e < normal.matrix.start(k + 1); e++) {
                a[normal.matrix.index(e)] = normal.matrix.value(e);
            }
        }
        double[] z = new double[a.length];
        solve(a, z);
        double c = weight - held[k];
        double pivot = 1 + c * Vectors.dot(a, z);
        changes.add(new Change(c / pivot, z));
        changesMade++;
        held[k] = weight;
        return pivot > LEAST_PIVOT && pivot < 1 / LEAST_PIVOT;
    }

    @Override
    public String toString() {
        return factorizations + " factorizations and " + changesMade + " rank-one changes";
    }
}
