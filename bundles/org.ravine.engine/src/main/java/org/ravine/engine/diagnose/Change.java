package org.ravine.engine.diagnose;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.verify.Verifier;

/** A repair, as far as it has come. */
record Change(
        String metric,
        String solver,
        List<Shift> shifts,
        Size size,
        Values costShifts,
        Size costSize,
        Problem problem,
        Status status)
        implements Repair {

    /** Until the repaired problem is solved, a stop is the only reason why anyone would see it. */
    private static final Status UNSOLVED = Status.CANCELLED;

    private static final double REMNANT = 1e-10;

    static Change none(String metric, Problem problem, Status status) {
        Size nothing = new Size(0, 0, true);
        return new Change(
                metric, "", List.of(), nothing, Values.filled(problem.columns(), 0), nothing, problem, status);
    }

    Change withLimits(List<Shift> moves, Size norm, String finder) {
        Map<Limit, Double> amounts = moves.stream().collect(Collectors.toMap(Shift::limit, Shift::amount));
        Problem moved = Problems.withLimits(problem, amounts.keySet(), limit -> {
            double value = limit.value(problem) + amounts.getOrDefault(limit, 0.0);
            // The bound of an integer variable moves to the plan's value, and must not miss it by rounding.
            boolean isWhole = limit.owner() == Limit.Owner.VARIABLE && problem.isInteger(limit.index());
            return isWhole ? Math.rint(value) + 0.0 : value;
        });
        // Two limits that were moved to meet can still cross in the last digit.
        Problem repaired = Problems.withLimits(
                moved,
                Verifier.crossings(moved),
                upper -> upper.on(Limit.Side.LOWER).value(moved));
        return new Change(metric, finder, moves, norm, costShifts, costSize, repaired, UNSOLVED);
    }

    /** Takes the shifts of the costs of the minimization. */
    Change withCosts(Values moves, Size norm, String finder) {
        double[] signed = moves.toArray();
        double[] costs = problem.cost().toArray();
        for (int j = 0; j < costs.length; j++) {
            signed[j] = problem.sense().sign() * signed[j] + 0.0;
            // What rounding leaves of a cost that should vanish would make the model unbounded all over again.
            signed[j] = Math.abs(costs[j] + signed[j]) <= REMNANT * Math.abs(costs[j]) ? -costs[j] + 0.0 : signed[j];
            costs[j] += signed[j];
        }
        Problem repaired =
                problem.toBuilder().objective(problem.sense(), Values.of(costs)).build();
        return new Change(metric, finder, shifts, size, Values.of(signed), norm, repaired, UNSOLVED);
    }

    Change withStatus(Status outcome) {
        return withProblem(problem, outcome);
    }

    /** The same shifts, in a larger problem that begins with this one. */
    Change withProblem(Problem larger, Status outcome) {
        return new Change(metric, solver, shifts, size, costShifts, costSize, larger, outcome);
    }
}
