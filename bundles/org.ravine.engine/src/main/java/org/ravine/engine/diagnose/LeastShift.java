package org.ravine.engine.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.ravine.api.LeastSquaresService;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.presolve.Scaling;
import org.ravine.engine.run.AuxiliaryProblems;
import org.ravine.engine.run.Effort;
import org.ravine.engine.run.Panel;
import org.ravine.engine.run.Referee;
import org.ravine.engine.run.Vertex;
import org.ravine.engine.verify.CheckedShift;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Verifier;

/** Finds the least weighted shift of a system's rows that admits a plan. */
final class LeastShift {
    /** A search has absolute tolerances too, so its bound on a norm below this is not taken as it is. */
    private static final double SMALL = 1e-2;

    private final Panel panel;
    private final Problem system;
    private final Values weights;

    /** A shift, with the multipliers behind its bound and the solver that found it. */
    record Found(CheckedShift shift, Optional<Values> multipliers, String solver) {
        Found with(CheckedShift other) {
            return new Found(other, multipliers, solver);
        }
    }

    LeastShift(Panel panel, Problem system, Values weights) {
        this.panel = panel;
        this.system = system;
        this.weights = weights;
    }

    /** Whether the rows that may not move contradict each other. */
    boolean isImpossible() {
        List<Limit> movable = Problems.limitsOf(Rows.movable(weights).stream());
        Problem kept = Problems.without(system, movable);
        if (Verifier.crossedLimits(kept).isPresent()
                || Problems.withoutValue(kept).isPresent()) {
            return true;
        }
        return movable.size() < 2 * system.rows()
                && panel.decide(kept, Effort.FULL).status() == Status.INFEASIBLE;
    }

    /** In the metric l2. The system is scaled, and its weights with it, so that the norm stays in the user's units. */
    Optional<Found> bySquares(Panel.Specialist<LeastSquaresService> solver) {
        Scaling scaling = new Scaling(system, panel.supervisor());
        Referee<Optional<Found>> referee = new Referee<>(
                scaling,
                panel.supervisor(),
                claim -> CheckedShift.of(system, weights, true, claim)
                        .map(shift -> new Found(shift, claim.duals(), solver.name())),
                found -> found.filter(f -> f.shift().size().isLeast()).isPresent());
        // A weight is a price for each unit of its row, and so is scaled as a dual is.
        Solution claim = solver.service()
                .leastSquares(scaling.problem(), scaling.scaleDuals(weights), solver.options(), referee);
        return referee.conclude(claim);
    }

    /**
     * In the metric l1, which is a linear program. A vertex of it moves few rows.
     *
     * @param effort for the search, if the system has integer variables
     */
    Optional<Found> byMagnitudes(Effort effort) {
        if (!system.integers().isEmpty()) {
            return bySearch(effort);
        }
        Panel.Answer answer = solveLinear(system);
        Finding finding = answer.finding();
        return finding.plan()
                .flatMap(plan -> check(plan, finding.duals()))
                .map(shift -> new Found(shift, finding.duals(), answer.solver()));
    }

    private Panel.Answer solveLinear(Problem linear) {
        Problem elastic = AuxiliaryProblems.elastic(linear, weights);
        Panel.Answer answer = panel.solveDerived(elastic);
        return Vertex.near(elastic, answer.finding(), panel)
                .map(vertex -> new Panel.Answer(answer.solver(), vertex.finding()))
                .orElse(answer);
    }

    private Optional<CheckedShift> check(Values elasticPlan, Optional<Values> duals) {
        Solution claim =
                Solution.of(Status.OPTIMAL).withPlan(Values.of(Arrays.copyOf(elasticPlan.toArray(), system.columns())));
        return CheckedShift.of(
                system, weights, false, duals.map(claim::withDuals).orElse(claim));
    }

    /** The bound is that of the search, or of the relaxation if the solver gives none that is better. */
    private Optional<Found> bySearch(Effort effort) {
        Problem elastic = AuxiliaryProblems.elastic(system, weights);
        Panel.Answer answer = panel.supervisor().sparingly(() -> panel.search(elastic, effort));
        Finding finding = answer.finding();
        double bound = finding.bound().orElse(0);
        double norm = finding.objective().orElse(0);
        if (norm > 0 && norm < SMALL) {
            Problem magnified = elastic.toBuilder()
                    .objective(
                            Sense.MINIMIZE,
                            Values.of(Arrays.stream(elastic.cost().toArray())
                                    .map(cost -> cost / norm)
                                    .toArray()))
                    .start(finding.plan().orElseThrow())
                    .build();
            Finding second = panel.supervisor().sparingly(() -> panel.decide(magnified, effort));
            bound = norm * second.bound().orElse(0);
            finding = second.feasible() ? second : finding;
        }
        double proven = bound;
        return finding.plan()
                .flatMap(plan -> settle(plan).or(() -> check(plan, Optional.empty())))
                .map(shift -> shift.withSearchBound(proven))
                .map(shift -> new Found(
                        shift.size().isLeast() ? shift : withRelaxation(shift), Optional.empty(), answer.solver()));
    }

    /** A search leaves noise in the other variables, and each speck of it would be a shift. A vertex has none. */
    private Optional<CheckedShift> settle(Values plan) {
        if (system.integers().cardinality() == system.columns()) {
            return Optional.empty();
        }
        List<Limit> bounds = system.integers().stream()
                .boxed()
                .flatMap(j -> Stream.of(Limit.Side.values()).map(side -> new Limit(Limit.Owner.VARIABLE, j, side)))
                .toList();
        Problem fixed = Problems.withLimits(system.relaxed(), bounds, bound -> plan.get(bound.index()));
        return aside(fixed).flatMap(Finding::plan).flatMap(vertex -> check(vertex, Optional.empty()));
    }

    private CheckedShift withRelaxation(CheckedShift shift) {
        return aside(system.relaxed())
                .flatMap(relaxed -> check(shift.plan(), relaxed.duals()))
                .filter(other -> other.size().bound() > shift.size().bound())
                .orElse(shift);
    }

    /** The optimum of a linear program that the repair can do without, if there is a stop. */
    private Optional<Finding> aside(Problem linear) {
        try {
            return Optional.of(panel.supervisor()
                            .quietly(() -> solveLinear(linear))
                            .finding())
                    .filter(finding -> finding.status() == Status.OPTIMAL);
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }
}
