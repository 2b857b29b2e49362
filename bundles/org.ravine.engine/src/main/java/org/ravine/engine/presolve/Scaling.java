package org.ravine.engine.presolve;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/**
 * Replaces A by R A C for diagonal R and C, so that its entries are near 1 whatever units the modeller chose. The
 * factors are powers of two, which round nothing.
 */
public final class Scaling implements Transformation {
    private static final int MAX_PASSES = 6;
    private static final int MAX_EXPONENT = 100;

    private final SparseMatrix matrix;
    private final double[] rowFactor;
    private final double[] columnFactor;
    private final Problem scaled;

    /**
     * Scales a linear program.
     *
     * @throws CancellationException if the monitor stops it
     */
    public Scaling(Problem problem, Monitor monitor) {
        matrix = problem.matrix();
        rowFactor = Values.filled(matrix.rows(), 1).toArray();
        columnFactor = Values.filled(matrix.columns(), 1).toArray();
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
        scaled = apply(problem);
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
            double factor = factor(geometric ? least : most, most);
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

    private Problem apply(Problem problem) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < matrix.columns(); j++) {
            for (int k = matrix.start(j), end = matrix.start(j + 1); k < end; k++) {
                entries.add(matrix.index(k), j, matrix.value(k) * rowFactor[matrix.index(k)] * columnFactor[j]);
            }
        }
        double[] inverse = new double[columnFactor.length];
        Arrays.setAll(inverse, j -> 1 / columnFactor[j]);
        return Problem.builder(entries.build(matrix.rows(), matrix.columns()))
                .objective(problem.sense(), times(problem.cost(), columnFactor))
                .offset(problem.offset())
                .columnBounds(times(problem.columnLower(), inverse), times(problem.columnUpper(), inverse))
                .rowBounds(times(problem.rowLower(), rowFactor), times(problem.rowUpper(), rowFactor))
                .rowLabels(problem.rowLabels())
                .columnLabels(problem.columnLabels())
                .build();
    }

    private static Values times(Values values, double[] factors) {
        double[] product = values.toArray();
        for (int k = 0; k < product.length; k++) {
            product[k] *= factors[k];
        }
        return Values.of(product);
    }

    @Override
    public Problem problem() {
        return scaled;
    }

    @Override
    public Solution restore(Solution solution) {
        UnaryOperator<Values> columns = values -> times(values, columnFactor);
        UnaryOperator<Values> rows = values -> times(values, rowFactor);
        return new Translation(columns, rows, columns, rows).applyTo(solution);
    }
}
