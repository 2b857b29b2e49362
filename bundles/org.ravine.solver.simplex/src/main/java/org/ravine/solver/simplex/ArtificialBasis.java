package org.ravine.solver.simplex;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.ravine.api.Basis;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;

/**
 * The textbook's first basis. A row takes its own slack if that is feasible, or else a column that stands in no other
 * row, or else a new artificial column.
 */
final class ArtificialBasis {
    /** The problem with the artificial columns at its end. */
    final Problem extended;

    final Basis basis;

    ArtificialBasis(Problem problem) {
        int columns = problem.columns();
        SparseMatrix matrix = problem.matrix();
        List<Basis.State> columnStates = new ArrayList<>();
        double[] x = new double[columns];
        SparseMatrix.Builder entries = matrix.toBuilder();
        for (int j = 0; j < columns; j++) {
            boolean hasLower = Double.isFinite(problem.columnLower().get(j));
            double bound = (hasLower ? problem.columnLower() : problem.columnUpper()).get(j);
            x[j] = Double.isFinite(bound) ? bound : 0;
            columnStates.add(hasLower ? Basis.State.AT_LOWER : Basis.State.AT_UPPER);
        }
        double[] activity = new double[problem.rows()];
        matrix.multiply(x, activity);
        SparseMatrix byRows = matrix.transpose();
        List<Basis.State> rowStates = new ArrayList<>();
        List<String> added = new ArrayList<>();
        for (int i = 0; i < activity.length; i++) {
            double lower = problem.rowLower().get(i);
            double upper = problem.rowUpper().get(i);
            double lack = Math.max(lower, Math.min(upper, activity[i])) - activity[i];
            rowStates.add(
                    lack == 0 && lower < upper
                            ? Basis.State.BASIC
                            : lack > 0 ? Basis.State.AT_LOWER : Basis.State.AT_UPPER);
            int own = rowStates.get(i) == Basis.State.BASIC ? -1 : ownColumn(problem, byRows, i, x, lack);
            if (own >= 0) {
                columnStates.set(own, Basis.State.BASIC);
            } else if (rowStates.get(i) != Basis.State.BASIC) {
                entries.add(i, columnStates.size(), lack < 0 ? -1 : 1);
                columnStates.add(Basis.State.BASIC);
                added.add("artificial " + problem.rowLabels().name(i));
            }
        }
        int size = columnStates.size();
        basis = new Basis(columnStates, rowStates);
        extended = Problem.builder(entries.build(problem.rows(), size))
                .objective(problem.sense(), problem.cost().extended(size, 0))
                .offset(problem.offset())
                .columnBounds(
                        problem.columnLower().extended(size, 0),
                        problem.columnUpper().extended(size, POSITIVE_INFINITY))
                .rowBounds(problem.rowLower(), problem.rowUpper())
                .rowLabels(problem.rowLabels())
                .columnLabels(j -> j < columns ? problem.columnLabels().name(j) : added.get(j - columns))
                .build();
    }

    /** A column of this row alone that can make up its lack within its bounds, or -1. */
    private static int ownColumn(Problem problem, SparseMatrix byRows, int row, double[] x, double lack) {
        for (int k = byRows.start(row); k < byRows.start(row + 1); k++) {
            int j = byRows.index(k);
            double value = x[j] + lack / byRows.value(k);
            if (problem.matrix().start(j + 1) - problem.matrix().start(j) == 1
                    && Math.abs(byRows.value(k)) > 1e-3
                    && problem.columnLower().get(j) <= value
                    && value <= problem.columnUpper().get(j)) {
                return j;
            }
        }
        return -1;
    }
}
