package org.ravine.engine.verify;

import java.util.Arrays;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.quadratic.Curvature;

/**
 * The size below which an error counts as absolute. It is 1, except in rows, columns and objectives whose own numbers
 * are all smaller: there a fixed 1 would let anything pass.
 */
final class Units {
    final double[] row;
    final double[] column;
    final double objective;

    /** Both triangles of Q, with the sign of a minimization. */
    final SparseMatrix hessian;

    Units(Problem problem) {
        this(problem, new Products(problem.rows()), new Products(problem.columns()), 0);
    }

    /**
     * The units of one stage of a larger problem.
     *
     * @param rows the entries that other stages have in these rows; they are added to
     * @param columns the same for these columns
     * @param otherCost the largest cost of the other stages
     */
    Units(Problem problem, Products rows, Products columns, double otherCost) {
        hessian = Curvature.of(problem);
        row = rows.addRows(problem.matrix(), ones(problem.columns())).largest;
        column = columns.addColumns(problem.matrix(), ones(problem.rows())).largest;
        // A quadratic objective may have no costs at all.
        double largestCost = Math.max(
                Math.max(otherCost, problem.cost().largest()),
                Values.of(Curvature.diagonal(hessian)).largest());
        objective = largestCost == 0 ? 1 : Math.min(1, largestCost);
        Arrays.setAll(row, i -> Math.min(1, row[i]));
        double[] bent = Products.byColumns(hessian, ones(column.length)).largest;
        Arrays.setAll(column, j -> Math.min(objective, Math.max(objective * column[j], bent[j])));
    }

    static double[] ones(int size) {
        return Values.filled(size, 1).toArray();
    }

    /**
     * An error relative to the datum that it misses. Large terms cannot be summed exactly, so they earn some allowance,
     * but a small and bounded one, or terms that cancel could hide a real violation.
     */
    static double relative(double error, double unit, double datum, double largestTerm) {
        double size = Math.max(unit, Math.abs(datum));
        return error == 0 ? 0 : Math.abs(error) / Math.max(size, Math.min(1e-4 * largestTerm, 1e4 * size));
    }
}
