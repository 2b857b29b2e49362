package org.ravine.linalg.scale;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.quadratic.Curvature;

/**
 * Diagonal R and C for which the entries of R A C are near 1, whatever units the modeller chose. The factors are powers
 * of two, which round nothing.
 */
public final class Equilibration {
    private static final int MAX_PASSES = 6;
    private static final int MAX_EXPONENT = 100;

    private final SparseMatrix matrix;
    private final double[] rowFactor;
    private final double[] columnFactor;

    /** For each column, its entry on the diagonal of Q. */
    private final double[] curvature;

    /**
     * Finds the factors.
     *
     * @throws CancellationException if the monitor stops it
     */
    public Equilibration(SparseMatrix matrix, Monitor monitor) {
        this(matrix, Optional.empty(), monitor);
    }

    /**
     * The same under a quadratic objective. A column that it bends gets the unit in which its curvature is 1, since
     * tiny entries in A would else make that huge.
     */
    public Equilibration(SparseMatrix matrix, Optional<SparseMatrix> hessian, Monitor monitor) {
        this.matrix = matrix;
        curvature = hessian.map(Curvature::diagonal).orElseGet(() -> new double[matrix.columns()]);
        rowFactor = Values.filled(matrix.rows(), 1).toArray();
        columnFactor = Arrays.stream(curvature)
                .map(q -> q == 0 ? 1 : 1 / Math.sqrt(Math.abs(q)))
                .toArray();
        // Geometric means undo a choice of units; the largest entry of each row and column then becomes 1.
        double change = POSITIVE_INFINITY;
        for (int pass = 0; pass < MAX_PASSES && change > 1.5; pass++) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            scaleRows(true);
            change = scaleColumns(true);
        }
        scaleRows(false);
        Arrays.setAll(rowFactor, i -> powerOfTwo(rowFactor[i]));
        scaleColumns(false);
        Arrays.setAll(columnFactor, j -> powerOfTwo(columnFactor[j]));
    }

    /** The diagonal of R. */
    public Values rows() {
        return Values.of(rowFactor);
    }

    /** The diagonal of C. */
    public Values columns() {
        return Values.of(columnFactor);
    }

    /** The matrix R A C. */
    public SparseMatrix scaled() {
        return scaled(matrix, rowFactor, columnFactor);
    }

    /** A matrix with each row and each column multiplied by its factor. */
    public static SparseMatrix scaled(SparseMatrix given, double[] byRow, double[] byColumn) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < given.columns(); j++) {
            for (int k = given.start(j), end = given.start(j + 1); k < end; k++) {
                entries.add(given.index(k), j, given.value(k) * byRow[given.index(k)] * byColumn[j]);
            }
        }
        return entries.build(given.rows(), given.columns());
    }

    private void scaleRows(boolean geometric) {
        double[] least = Values.filled(matrix.rows(), POSITIVE_INFINITY).toArray();
        double[] most = new double[matrix.rows()];
        for (int j = 0; j < matrix.columns(); j++) {
            for (int k = matrix.start(j), end = matrix.start(j + 1); k < end; k++) {
                int i = matrix.index(k);
                double size = Math.abs(matrix.value(k)) * columnFactor[j];
                least[i] = Math.min(least[i], size);
                most[i] = Math.max(most[i], size);
            }
        }
        for (int i = 0; i < most.length; i++) {
            rowFactor[i] = factor(geometric ? least[i] : most[i], most[i]);
        }
    }

    /** Returns the largest ratio by which a factor changed. */
    private double scaleColumns(boolean geometric) {
        double change = 1;
        for (int j = 0; j < matrix.columns(); j++) {
            double least = POSITIVE_INFINITY;
            double most = 0;
            for (int k = matrix.start(j), end = matrix.start(j + 1); k < end; k++) {
                double size = Math.abs(matrix.value(k)) * rowFactor[matrix.index(k)];
                least = Math.min(least, size);
                most = Math.max(most, size);
            }
            double factor = curvature[j] != 0 ? columnFactor[j] : factor(geometric ? least : most, most);
            change = Math.max(change, Math.max(factor / columnFactor[j], columnFactor[j] / factor));
            columnFactor[j] = factor;
        }
        return change;
    }

    /** An entry that is mere noise beside the largest must not drag the whole line with it. */
    private static double factor(double least, double most) {
        return most == 0 ? 1 : 1 / (most * Math.sqrt(Math.max(least / most, 1e-8)));
    }

    private static double powerOfTwo(double factor) {
        int exponent = Math.getExponent(factor * Math.sqrt(2));
        return Math.scalb(1.0, Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, exponent)));
    }
}
