package org.ravine.solver.integer.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.linalg.relaxation.RelaxationService;
import org.ravine.solver.integer.model.Columns;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.model.Row;
import org.ravine.solver.integer.presolve.Presolver;
import org.ravine.solver.integer.presolve.Reduced;

/** Makes a point exactly whole, and holds it against the user's own rows before the search may rely on it. */
final class PlanCheck {
    /** A plan with a larger relative violation is worth solving for again. */
    private static final double EXACT = 1e-9;

    private static final double TOLERABLE = 1e-7;

    private final Problem problem;
    private final Model model;
    private final RelaxationService simplex;
    private final Monitor monitor;

    PlanCheck(Problem problem, Model model, RelaxationService simplex, Monitor monitor) {
        this.problem = problem;
        this.model = model;
        this.simplex = simplex;
        this.monitor = monitor;
    }

    /** A checked plan with the point's integer values, if there is one. */
    Optional<double[]> settle(double[] point) {
        double[] plan = tidy(point);
        if (violation(plan) <= EXACT && isAccepted(plan)) {
            return Optional.of(plan);
        }
        Predicate<double[]> passes = x -> violation(x) <= TOLERABLE && isAccepted(x);
        return complete(plan).filter(passes).or(() -> Optional.of(plan).filter(passes));
    }

    private double[] tidy(double[] point) {
        Columns columns = model.columns;
        double[] plan = new double[model.width];
        for (int j = 0; j < plan.length; j++) {
            double value = model.isWhole(j) ? Math.rint(point[j]) : point[j];
            plan[j] = Math.max(columns.lower[j], Math.min(columns.upper[j], value)) + 0.0;
        }
        return plan;
    }

    /** The best continuous values for a plan's integer ones. Presolve takes those out, and their big entries too. */
    private Optional<double[]> complete(double[] plan) {
        double[] lower = model.columns.lower.clone();
        double[] upper = model.columns.upper.clone();
        for (int j : model.integers) {
            lower[j] = plan[j];
            upper[j] = plan[j];
        }
        return Presolver.reduce(Reduced.whole(model.within(lower, upper, List.of())), 0, monitor)
                .flatMap(rest -> {
                    Lp lp = new Lp(rest.model(), simplex, monitor);
                    return lp.solve(POSITIVE_INFINITY) == Relaxation.Outcome.OPTIMAL
                            ? Optional.of(tidy(rest.restore().apply(lp.plan())))
                            : Optional.empty();
                });
    }

    /** Relative to a row's limit, to its entries if they are small, or to a small share of its largest term. */
    private double violation(double[] plan) {
        double worst = 0;
        for (Row row : model.rows) {
            double activity = row.activity(plan);
            double limit = Math.max(row.lower, Math.min(row.upper, activity));
            if (activity != limit) {
                double size = Math.max(row.unit, Math.abs(limit));
                for (int k = 0; k < row.size(); k++) {
                    size = Math.max(size, 1e-4 * Math.abs(row.value[k] * plan[row.index[k]]));
                }
                worst = Math.max(worst, Math.abs(activity - limit) / size);
            }
        }
        return worst;
    }

    /** With its own value for a bound, a plan is judged on its feasibility alone. */
    private boolean isAccepted(double[] plan) {
        double value = problem.offset() + Vectors.dot(problem.cost().toArray(), plan);
        return monitor.accepts(
                Solution.of(Status.OPTIMAL).withPlan(Values.of(plan)).withBound(value));
    }
}
