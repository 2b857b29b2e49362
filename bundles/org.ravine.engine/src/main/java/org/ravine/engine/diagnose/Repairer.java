package org.ravine.engine.diagnose;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ravine.api.Feature;
import org.ravine.api.LeastSquaresService;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Solution;
import org.ravine.api.Stage;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.run.AuxiliaryProblems;
import org.ravine.engine.run.Effort;
import org.ravine.engine.run.Panel;
import org.ravine.engine.run.Vertex;
import org.ravine.engine.verify.CheckedShift;
import org.ravine.engine.verify.Face;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Ratios;
import org.ravine.engine.verify.Shapes;
import org.ravine.engine.verify.Tangents;
import org.ravine.engine.verify.Verifier;

/** Moves the limits of an infeasible problem, and then the costs of an unbounded one, by the least that will do. */
public final class Repairer {
    private static final String LONGER = " in the time and the nodes that were allowed";

    private final Problem problem;
    private final Leeway leeway;
    private final Panel panel;
    private final Listener listener;

    /** A plan that meets the repaired limits. It stands in for the best one until that is found. */
    private Optional<Values> known = Optional.empty();

    /** The multipliers that prove the repair of the limits least. */
    private Optional<Values> proof = Optional.empty();

    /** How far the repair has come. Each step is handed on at once, since a solve may be stopped at any time. */
    public interface Listener {
        /** There is a repair, and this is what is known of the repaired problem. */
        void repaired(Repair repair, Finding finding);

        /** The problem with its limits repaired is unbounded along this ray. */
        void unbounded(Values ray);

        /** What may not move contradicts itself. */
        void impossible();

        void remark(String text);
    }

    public Repairer(Problem problem, Leeway leeway, Panel panel, Listener listener) {
        this.problem = problem;
        this.leeway = leeway;
        this.panel = panel;
        this.listener = listener;
    }

    /** Repairs a problem that is proven infeasible or unbounded. */
    public void repair(Finding verdict) {
        known = verdict.plan();
        Change none = Change.none(leeway.metric(), problem, verdict.status());
        Change change = verdict.status() == Status.INFEASIBLE
                ? softened().map(system -> moveLimits(none, system)).orElse(none)
                : none;
        if (change.status() == Status.UNBOUNDED) {
            moveCosts(change);
        }
    }

    /** The least repair of the limits, as it is and with a little room, and a plan that meets it. */
    record Draft(Change tight, Change roomy, Values plan) {}

    /** For a linear problem that is infeasible. No best plan is sought, and the listener is told of no repair. */
    Optional<Draft> draft() {
        Change none = Change.none(leeway.metric(), problem, Status.INFEASIBLE);
        return softened()
                .flatMap(system -> find(system.problem, system.weights, system.prices)
                        .map(least -> {
                            Function<CheckedShift, Change> apply = shift ->
                                    none.withLimits(system.translate(shift.shifts()), shift.size(), least.solver());
                            CheckedShift shift = least.shift();
                            return new Draft(apply.apply(shift), apply.apply(shift.withRoom(true)), shift.plan());
                        }));
    }

    /** Empty if the limits have no repair, and then the listener is told why. */
    private Optional<SoftSystem> softened() {
        if (leeway.metric().equals("l2") && !problem.integers().isEmpty()) {
            listener.remark("the limits of a model with integer variables have no l2 repair; set repair.metric to l1"
                    + " or count");
            return Optional.empty();
        }
        panel.supervisor().stage(Stage.REPAIR);
        SoftSystem system = new SoftSystem(Shapes.linearPart(problem), leeway);
        if (new LeastShift(panel, system.problem, system.weights).isImpossible()) {
            listener.impossible();
            return Optional.empty();
        }
        return Optional.of(system);
    }

    private Change moveLimits(Change none, SoftSystem system) {
        Optional<LeastShift.Found> found = find(system.problem, system.weights, system.prices);
        if (problem.nonlinear().isPresent()) {
            return found.map(least -> solveNonlinear(none.withLimits(
                            system.translate(least.shift().shifts()),
                            least.shift().size(),
                            least.solver())))
                    .orElse(none);
        }
        known = found.map(least -> least.shift().plan());
        proof = found.filter(least -> least.shift().magnitude().isLeast()
                        && Set.of(Feature.QUADRATIC).containsAll(problem.features()))
                .flatMap(LeastShift.Found::multipliers)
                .map(system::ofConstraints);
        return found.map(least -> solve(
                        least.shift(),
                        true,
                        shift -> none.withLimits(system.translate(shift.shifts()), shift.size(), least.solver())))
                .orElse(none);
    }

    /** Every repair must mend the linear constraints. So their least is the model's own, if the rest can then hold. */
    private Change solveNonlinear(Change change) {
        Finding finding = findBestPlan(change);
        if (finding.feasible()) {
            return report(change, withVertexDuals(change.problem(), finding).orElse(finding));
        }
        listener.remark("there is no repair to show: after the least one of the linear constraints, no plan was found"
                + " that meets the nonlinear ones");
        return change;
    }

    /**
     * A repaired model has no interior, so a barrier's duals run off along the certificate. Those of a vertex do not.
     */
    private Optional<Finding> withVertexDuals(Problem repaired, Finding optimum) {
        return optimum.plan()
                .filter(plan -> optimum.status().isVerdict())
                .flatMap(plan -> Tangents.at(repaired, plan)
                        .flatMap(tangent -> panel.solveAside(tangent).finding().duals())
                        .map(Solution.of(optimum.status()).withPlan(plan)::withDuals))
                .map(new Verifier(repaired, panel.supervisor())::check)
                .filter(finding -> finding.status().isVerdict());
    }

    private void moveCosts(Change before) {
        panel.supervisor().stage(Stage.REPAIR);
        Values weights = eachColumn(leeway::costWeight);
        // A ratio is bounded if no direction improves its numerator while the denominator stays as it is.
        boolean isNegative = known.flatMap(plan -> problem.denominator().filter(divisor -> divisor.at(plan) < 0))
                .isPresent();
        Problem linear = Shapes.withSameRays(isNegative ? Ratios.negated(problem) : problem);
        Problem dual = AuxiliaryProblems.dualSystem(linear);
        if (new LeastShift(panel, dual, weights).isImpossible()) {
            listener.remark("the costs cannot be repaired, because a ray moves protected variables alone");
            return;
        }
        find(dual, weights, eachColumn(leeway::costPrice))
                .ifPresent(least -> solve(
                        least.shift(),
                        false,
                        shift -> before.withCosts(
                                Ratios.times(shift.shifts(), isNegative ? -1 : 1), shift.size(), least.solver())));
    }

    private Values eachColumn(IntToDoubleFunction value) {
        return Values.of(
                IntStream.range(0, problem.columns()).mapToDouble(value).toArray());
    }

    private Optional<LeastShift.Found> find(Problem system, Values weights, Values prices) {
        LeastShift search = new LeastShift(panel, system, weights);
        if (leeway.metric().equals("count")) {
            if (!panel.canSearch()) {
                listener.remark("no installed solver takes the 0-1 problems of a count; try repair.metric=l1");
                return Optional.empty();
            }
            return searched(new LeastCount(panel, system, weights, prices, listener::remark).find());
        } else if (!system.integers().isEmpty()) {
            return searched(search.byMagnitudes(Effort.FULL));
        }
        boolean bySquares = leeway.metric().equals("l2");
        Optional<Panel.Specialist<LeastSquaresService>> solver =
                bySquares ? panel.specialist(LeastSquaresService.class) : Optional.empty();
        if (bySquares && solver.isEmpty()) {
            listener.remark("no installed solver finds a least-squares repair; try repair.metric=l1");
            return Optional.empty();
        }
        Optional<LeastShift.Found> found =
                solver.map(search::bySquares).orElseGet(() -> search.byMagnitudes(Effort.FULL));
        // A search that was stopped is worth showing only if it had come near the least.
        boolean isNear = found.map(f -> f.shift().size())
                .filter(size -> size.bound() >= size.norm() / 2)
                .isPresent();
        if (panel.supervisor().shouldStop() && !isNear) {
            throw new CancellationException();
        } else if (found.isEmpty()) {
            listener.remark("no repair passed the check");
        }
        return found;
    }

    /** Unlike a point on a path, the best repair of a search is worth showing however far its bound is. */
    private Optional<LeastShift.Found> searched(Optional<LeastShift.Found> found) {
        if (found.isEmpty() && !panel.supervisor().shouldStop()) {
            listener.remark("no repair was found" + LONGER);
        } else if (found.filter(f -> !f.shift().size().isLeast()).isPresent()) {
            listener.remark("the repair was not proven least" + LONGER);
        }
        return found;
    }

    /**
     * The least repair leaves no interior, so the best plan is first sought on its face. If rounding keeps it from
     * being found there and in the whole problem, the problem gets some room.
     */
    private Change solve(CheckedShift shift, boolean ofLimits, Function<CheckedShift, Change> apply) {
        Change tight = apply.apply(shift);
        listener.repaired(tight, standIn(tight));
        Finding finding = searchFace(tight).orElseGet(() -> findBestPlan(tight));
        // Whole numbers gain nothing from room in the limits, but rounding can leave a ray in the costs.
        boolean roomHelps = Shapes.hasLinearPlans(problem) || (!ofLimits && finding.status() != Status.LIMIT);
        if (!settles(finding, tight) && roomHelps && !panel.supervisor().shouldStop()) {
            Change roomy = apply.apply(shift.withRoom(ofLimits));
            Finding second = findBestPlan(roomy);
            if (settles(second, roomy) || finding.status() == Status.INFEASIBLE) {
                return report(roomy, second);
            }
        }
        return report(tight, finding);
    }

    private Optional<Finding> searchFace(Change change) {
        return proof.flatMap(multipliers -> {
                    panel.supervisor().stage(Stage.BEST_PLAN);
                    Face face = new Face(change.problem(), known.orElseThrow(), multipliers);
                    return panel.tryPath(face.problem()).map(face::lift).map(lifted -> finished(change, lifted));
                })
                .filter(finding -> settles(finding, change));
    }

    /** Multipliers that are nearly 0 can leave a small gap, which a crossover closes. That saves a whole solve. */
    private Finding finished(Change change, Finding lifted) {
        return lifted.status() == Status.IMPRECISE
                ? panel.supervisor()
                        .briefly(4 * Vertex.UNASKED_PIVOTS, () -> panel.crossOver(change.problem(), lifted))
                        .map(Vertex::finding)
                        .orElse(lifted)
                : lifted;
    }

    private Finding findBestPlan(Change change) {
        panel.supervisor().stage(Stage.BEST_PLAN);
        Problem.Builder repaired = change.problem().toBuilder();
        known.ifPresent(repaired::start);
        return panel.solveDerived(repaired.build(), Effort.FULL).finding();
    }

    private static boolean settles(Finding finding, Change change) {
        return finding.status() == Status.OPTIMAL
                || finding.status() == Status.LOCALLY_OPTIMAL
                || finding.isUnattained()
                || (finding.status() == Status.UNBOUNDED && change.costSize().norm() == 0);
    }

    private Finding standIn(Change change) {
        Solution open = Solution.of(change.status());
        return new Verifier(change.problem()).check(known.map(open::withPlan).orElse(open));
    }

    private Change report(Change change, Finding finding) {
        if (finding.status() == Status.UNBOUNDED && change.costSize().norm() == 0) {
            listener.unbounded(finding.ray().orElseThrow());
        } else if (finding.status() == Status.IMPRECISE
                && !Set.of(Feature.INTEGER).containsAll(problem.features())) {
            listener.remark("in the repaired model, " + finding.message());
        }
        Change solved = change.withStatus(finding.status());
        listener.repaired(solved, finding.feasible() ? finding : standIn(change));
        return solved;
    }
}
