package org.ravine.power.ac;

import java.util.List;
import java.util.Map;
import org.ravine.api.NonlinearTerms;
import org.ravine.api.SparseMatrix;
import org.ravine.power.network.Network;

/**
 * The nonlinear terms of a network's problem, with what its rows and columns stand for. A column beyond {@link
 * #columns} is a cost, which its rows only hold up.
 *
 * @param equations so many first rows are equations: the balances, and ties between outputs
 * @param isFlow whether the columns that are not fixed are just the unknowns of the equations
 * @param limitRows the row that holds a column's limits, where its bounds do not
 * @param ratings for each row (S² - R²) / 2R of a branch's end, the flow S that it limits
 * @param hasObjective whether anything is minimized
 */
public record Roles(
        NonlinearTerms terms,
        Network network,
        Columns columns,
        int equations,
        boolean isFlow,
        Map<Integer, Integer> limitRows,
        List<Rating> ratings,
        boolean hasObjective)
        implements NonlinearTerms {
    /** The limit R, in MVA, on an apparent flow. */
    public record Rating(int row, String flow, double limit) {}

    @Override
    public SparseMatrix jacobianPattern() {
        return terms.jacobianPattern();
    }

    @Override
    public SparseMatrix hessianPattern() {
        return terms.hessianPattern();
    }

    @Override
    public Evaluator evaluator() {
        return terms.evaluator();
    }
}
