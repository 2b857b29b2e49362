package org.ravine.solver.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Basis;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/**
 * The textbook's change of variables for a ratio N / D: the simplex method on the {@link Cone}, and then x = y / y0.
 *
 * <p>An end without such a plan leaves questions open. With y0 = 0, a plan may tie with that direction, or there may be
 * no plan at all. They are settled on the same cone and from the same basis, with y0 = 1 in place of D = 1.
 */
final class FractionalSubstitution {
    private final Ratio ratio;
    private final Cone cone;
    private final Monitor monitor;
    private final Interpreter interpreter;
    private final Session session;

    /** How the solve with D = 1 ended, once it has. */
    private @Nullable Solution first;

    FractionalSubstitution(Problem problem, long iterationLimit, Monitor monitor) {
        this.monitor = monitor;
        ratio = new Ratio(problem);
        cone = new Cone(problem, ratio);
        interpreter = new Interpreter(monitor, this::accepts, cone::plan);
        session = new Session(cone.linear, Session.Opening.DUAL, iterationLimit, interpreter);
    }

    Solution solve() {
        Solution end = session.solve();
        Solution claim = translated(end);
        boolean isStopped = end.status() == Status.LIMIT || end.status() == Status.CANCELLED;
        if (isStopped || (end.status() == Status.OPTIMAL && claim.plan().isPresent() && monitor.accepts(claim))) {
            return claim.withIterations(end.iterations());
        }
        first = end;
        interpreter.earlier = end.iterations();
        fixScale(end);
        Solution second = session.solve();
        return translated(second).withIterations(end.iterations() + second.iterations());
    }

    /** With y0 = 1 the cone is the feasible set itself. The costs are those of N - f D, if there is a best value f. */
    private void fixScale(Solution end) {
        boolean hasValue = end.status() != Status.INFEASIBLE && end.status() != Status.UNBOUNDED;
        Values costs = hasValue ? cone.costsAt(value(end)) : Values.filled(cone.scale + 1, 0);
        for (int j = 0; j < costs.size(); j++) {
            session.setCost(j, costs.get(j));
        }
        session.setColumnBounds(cone.scale, 1, 1);
        session.setRowLimits(cone.normal, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        List<Basis.State> columns = new ArrayList<>(end.basis().orElseThrow().columns());
        List<Basis.State> rows = new ArrayList<>(end.basis().orElseThrow().rows());
        columns.set(cone.scale, Basis.State.AT_LOWER);
        rows.set(cone.normal, Basis.State.BASIC);
        session.startFrom(new Basis(columns, rows));
    }

    private double value(Solution end) {
        return Vectors.dot(
                cone.linear.cost().toArray(), end.plan().orElseThrow().toArray());
    }

    /** The engine can judge an end with D = 1 only if it has a plan or a ray. */
    private boolean accepts(Solution end) {
        Solution claim = translated(end);
        return (first == null && claim.plan().isEmpty() && claim.ray().isEmpty()) || monitor.accepts(claim);
    }

    private Solution translated(Solution end) {
        Solution claim = Solution.of(end.status()).withMessage(end.message());
        claim = end.farkas().map(cone::byRow).map(claim::withFarkas).orElse(claim);
        claim = end.ray().map(cone::direction).map(claim::withRay).orElse(claim);
        Optional<Values> plan = end.plan().flatMap(cone::plan);
        if (plan.isEmpty()) {
            return claim;
        }
        claim = claim.withPlan(plan.get()).withBasis(cone.basis(end.basis().orElseThrow()));
        claim = end.duals()
                .map(duals -> cone.duals(duals, plan.get()))
                .map(claim::withDuals)
                .orElse(claim);
        return first != null && end.status() == Status.OPTIMAL ? joined(first, claim) : claim;
    }

    /** Adds to a plan the direction that the solve with D = 1 found, if that is better. */
    private Solution joined(Solution direction, Solution planned) {
        if (direction.status() == Status.UNBOUNDED) {
            return planned.withStatus(Status.UNBOUNDED)
                    .withRay(cone.direction(direction.ray().orElseThrow()));
        }
        return direction.plan().isPresent()
                        && ratio.fallsShort(planned.plan().orElseThrow().toArray(), value(direction))
                ? planned.withRay(cone.direction(direction.plan().get()))
                : planned;
    }
}
