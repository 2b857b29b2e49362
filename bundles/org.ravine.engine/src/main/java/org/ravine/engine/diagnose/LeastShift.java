package org.ravine.engine.diagnose;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ravine.api.LeastSquaresService;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.presolve.Scaling;
import org.ravine.engine.run.AuxiliaryProblems;
import org.ravine.engine.run.Panel;
import org.ravine.engine.run.Referee;
import org.ravine.engine.run.Vertex;
import org.ravine.engine.verify.CheckedShift;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Verifier;

/** Finds the least weighted shift of a system's rows that admits a plan. */
final class LeastShift {
    private final Panel panel;
    private final Problem system;
    private final Values weights;

    /** A shift, with the multipliers behind its bound and the solver that found it. */
    record Found(CheckedShift shift, Optional<Values> multipliers, String solver) {}

    LeastShift(Panel panel, Problem system, Values weights) {
        this.panel = panel;
        this.system = system;
        this.weights = weights;
    }

    /** Whether the rows that may not move contradict each other. */
    boolean isImpossible() {
        IntStream soft = IntStream.range(0, system.rows()).filter(i -> weights.get(i) < POSITIVE_INFINITY);
        List<Limit> movable = Problems.limitsOf(soft);
        Problem kept = Problems.without(system, movable);
        return movable.size() == 2 * system.rows()
                ? Verifier.crossedLimits(kept).isPresent()
                : panel.solveDerived(kept).finding().status() == Status.INFEASIBLE;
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

    /** In the metric l1, which is a linear program. A vertex of it moves few rows. */
    Optional<Found> byMagnitudes() {
        Problem elastic = AuxiliaryProblems.elastic(system, weights);
        Panel.Answer answer = panel.solveDerived(elastic);
        Finding finding = Vertex.near(elastic, answer.finding(), panel)
                .map(Vertex::finding)
                .orElse(answer.finding());
        Optional<Values> duals = elastic.features().isEmpty()
                ? finding.duals()
                : panel.solveDerived(elastic.relaxed()).finding().duals();
        return finding.plan()
                .map(x -> Solution.of(Status.OPTIMAL).withPlan(Values.of(Arrays.copyOf(x.toArray(), system.columns()))))
                .map(claim -> duals.map(claim::withDuals).orElse(claim))
                .flatMap(claim -> CheckedShift.of(system, weights, false, claim))
                .map(shift -> new Found(shift, duals, answer.solver()));
    }
}
