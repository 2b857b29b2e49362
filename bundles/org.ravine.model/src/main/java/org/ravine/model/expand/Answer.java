package org.ravine.model.expand;

import java.util.Optional;
import org.ravine.api.Basis;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Values;

/** A result in the numbering of the expansion. What the result lacks, such as the duals of an integer model, is 0. */
final class Answer {
    private static final int BASIC = 1;
    private static final int FIXED = 5;

    private final Problem problem;
    private final Result result;
    private final int[] columnOf;
    private final Limits columns;

    Answer(Problem problem, Result result, int[] columnOf, Limits columns) {
        this.problem = problem;
        this.result = result;
        this.columnOf = columnOf;
        this.columns = columns;
    }

    private static double entry(Optional<Values> values, int index) {
        return values.isPresent() ? values.get().get(index) : 0;
    }

    /** A variable that only a report mentions is no column, and is as near to 0 as it may be. */
    double value(int variable) {
        return variable < columnOf.length
                ? entry(result.plan(), columnOf[variable])
                : Math.max(columns.lower[variable], Math.min(columns.upper[variable], 0));
    }

    double reducedCost(int variable) {
        return variable < columnOf.length ? entry(result.reducedCosts(), columnOf[variable]) : 0;
    }

    double activity(int row) {
        return entry(result.activities(), row);
    }

    double dual(int row) {
        return entry(result.duals(), row);
    }

    int variableStatus(int variable) {
        if (variable >= columnOf.length) {
            return 0;
        }
        boolean isFixed = columns.lower[variable] == columns.upper[variable];
        return result.basis()
                .map(basis -> status(basis.columns().get(columnOf[variable]), isFixed))
                .orElse(0);
    }

    int rowStatus(int row) {
        boolean isFixed = problem.rowLower().get(row) == problem.rowUpper().get(row);
        return result.basis()
                .map(basis -> status(basis.rows().get(row), isFixed))
                .orElse(0);
    }

    int freeRowStatus() {
        return result.basis().isPresent() ? BASIC : 0;
    }

    private static int status(Basis.State state, boolean isFixed) {
        return switch (state) {
            case BASIC -> BASIC;
            case AT_LOWER -> isFixed ? FIXED : 2;
            case AT_UPPER -> isFixed ? FIXED : 3;
            case FREE -> 4;
        };
    }
}
