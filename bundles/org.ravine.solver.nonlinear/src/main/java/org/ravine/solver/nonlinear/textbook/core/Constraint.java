package org.ravine.solver.nonlinear.textbook.core;

import org.ravine.api.Problem;

/**
 * One side of a row or one bound, in the book's form c(x) = sign (v - bound) ≤ 0, or = 0.
 *
 * @param index of the row, or of the variable
 */
public record Constraint(boolean isRow, int index, int sign, double bound, boolean isEquality, boolean isLinear) {
    /** For messages. */
    public String name(Problem problem) {
        return "'" + (isRow ? problem.rowLabels() : problem.columnLabels()).name(index) + "'";
    }
}
