package org.ravine.power.regime;

import java.util.Comparator;
import java.util.List;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.power.ac.Words;

/**
 * What the state at the end of a search amounts to. The search is local, so it never calls a network infeasible.
 *
 * @param imbalance the largest mismatch of the power flow that is left, in MW or MVAr
 */
record Finding(Partition partition, List<Limit> limits, State state, double imbalance) {
    private static final int MAX_LISTED = 10;

    /** A limit whose excess is this share of the worst one's, or more, is among those that set α. */
    private static final double DECISIVE = 0.9;

    Solution claim(Status status) {
        Problem problem = partition.problem;
        Solution claim = Solution.of(status).withPlan(plan());
        if (status == Status.CANCELLED) {
            return claim;
        } else if (status != Status.LOCALLY_OPTIMAL) {
            return claim.withMessage((status == Status.LIMIT ? "the iterations ran out, and " : "") + failure(status));
        } else if (partition.roles.hasObjective() || problem.cost().largest() > 0) {
            return claim.withStatus(Status.IMPRECISE)
                    .withMessage("this method finds an admissible regime, and ignores the costs");
        }
        // With no objective every plan is optimal, and duals of 0 prove it.
        return claim.withDuals(Values.filled(problem.rows(), 0))
                .withMessage(partition.roles.isFlow() ? "" : "the regime is admissible");
    }

    /** Sets each piecewise linear cost on the highest of its lines. */
    private Values plan() {
        Problem problem = partition.problem;
        SparseMatrix matrix = problem.matrix();
        double[] plan = state.point().clone();
        for (int j = partition.roles.columns().size(); j < plan.length; j++) {
            double rise = Double.NEGATIVE_INFINITY;
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                rise = Math.max(rise, problem.rowLower().get(matrix.index(k)) - state.rows()[matrix.index(k)]);
            }
            plan[j] += rise;
        }
        return Values.of(plan);
    }

    private String failure(Status status) {
        String unsolved = state.debt() == 0
                ? ""
                : "the power flow did not converge, and a mismatch of up to " + Words.number(imbalance, 3)
                        + " MW or MVAr at a bus is left";
        List<Limit> violated = limits.stream()
                .filter(limit -> limit.isViolated(state))
                .sorted(Comparator.comparingDouble(limit -> -limit.excess(state)))
                .toList();
        if (violated.isEmpty()) {
            return unsolved.isEmpty() ? "the search ended" : unsolved;
        }
        double worst = violated.get(0).excess(state);
        int decisive = (int) violated.stream()
                .filter(limit -> limit.excess(state) >= DECISIVE * worst)
                .count();
        List<String> breaches =
                violated.stream().map(limit -> limit.breach(state)).toList();
        return "no admissible regime was found: " + (unsolved.isEmpty() ? "" : unsolved + "; even so, ") + "alpha = "
                + Words.number(worst / (1 + worst), 3)
                + (status == Status.LIMIT
                        ? ", and the worst limits are: "
                        : ", and these limits cannot be met together: ")
                + Words.list(breaches.subList(0, decisive), MAX_LISTED)
                + (decisive == breaches.size()
                        ? ""
                        : "; also passed, by less: "
                                + Words.list(breaches.subList(decisive, breaches.size()), MAX_LISTED / 2));
    }
}
