package org.ravine.engine.project;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Limit;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Projection;
import org.ravine.api.ProjectionService;
import org.ravine.api.Sense;
import org.ravine.api.SimplexService;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.diagnose.Selection;
import org.ravine.engine.registry.Registry;
import org.ravine.engine.run.Panel;
import org.ravine.engine.run.Supervisor;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Verifier;

/**
 * Gets a projection from a {@link ProjectionService}. Linear programs settle whether it is empty, drop its redundant
 * rows, and prove that the rest cut off no plan. That no row is missing is the solver's word.
 */
public final class Projector {
    private final Problem model;
    private final BitSet chosen;
    private final Supervisor supervisor;
    private final Panel.Specialist<ProjectionService> solver;
    private final Implications implications;
    private final Layout layout;
    private volatile @Nullable Projection answer;

    /**
     * Prepares on the caller's thread.
     *
     * @throws InputException if the problem's plans are not those of a linear program, or a name is wrong
     */
    public Projector(Problem problem, String variables, Registry registry, Options options, Supervisor supervisor) {
        Set<Feature> refused = problem.withLinearObjective().features();
        if (!refused.isEmpty()) {
            throw new InputException(
                    "only linear constraints on continuous variables can be projected, and this model has "
                            + refused.iterator().next().description()
                            + (refused.equals(Set.of(Feature.INTEGER)) ? "; --relax drops integrality" : ""));
        }
        model = problem.withLinearObjective().toBuilder()
                .objective(Sense.MINIMIZE, Values.filled(problem.columns(), 0))
                .offset(0)
                .build();
        chosen = Selection.columns(problem, variables);
        layout = new Layout(model, chosen.stream().toArray());
        this.supervisor = supervisor;
        Panel panel = new Panel(registry, options, supervisor);
        solver = panel.specialist(ProjectionService.class)
                .orElseThrow(() -> new InputException("no installed solver makes projections"));
        Options linear = panel.specialist(SimplexService.class)
                .map(Panel.Specialist::options)
                .orElse(options.withoutSolver());
        implications = new Implications(new Panel(registry, linear, supervisor));
    }

    public Projection conclude() {
        Optional<Supervisor.Stop> stop = supervisor.supervise(() -> {
            try {
                answer = project();
            } catch (CancellationException e) {
                answer = null;
            }
        });
        Projection found = answer;
        return found != null
                ? found
                : stop.map(reason -> Projection.none(reason.status(), reason.message()))
                        .orElse(Projection.none(Status.CANCELLED, ""));
    }

    private Projection project() {
        Finding feasibility = implications.solve(model);
        if (feasibility.status() == Status.INFEASIBLE) {
            return empty(feasibility);
        } else if (!feasibility.feasible()) {
            return Projection.none(
                    feasibility.status(), "it is not settled whether the model has a plan: " + feasibility.message());
        }
        Projection claim =
                solver.service().project(model, (BitSet) chosen.clone(), implications, solver.options(), supervisor);
        if (!claim.status().isVerdict()) {
            return Projection.none(claim.status(), claim.message());
        }
        int[] columns = chosen.stream().toArray();
        if (claim.status() == Status.OPTIMAL
                && claim.problem().filter(p -> p.columns() == columns.length).isPresent()) {
            List<Condition> conditions = implications.irredundant(Condition.allOf(claim), columns.length);
            if (conditions.stream().allMatch(condition -> implications.isValid(condition, model, columns))) {
                return layout.of(Status.OPTIMAL, "", conditions);
            }
        }
        return Projection.none(Status.IMPRECISE, "the solver's projection could not be proven to keep every plan");
    }

    /** The row 0 ≥ 1, which comes from the limits that cross, or from the constraints of the certificate. */
    private Projection empty(Finding proof) {
        List<Limit> origins = proof.farkas()
                .map(y -> IntStream.range(0, y.size())
                        .filter(i -> y.get(i) != 0)
                        .mapToObj(i -> new Limit(
                                Limit.Owner.CONSTRAINT, i, y.get(i) > 0 ? Limit.Side.LOWER : Limit.Side.UPPER))
                        .toList())
                .orElseGet(() -> Verifier.crossings(model).stream()
                        .limit(1)
                        .flatMap(upper -> List.of(upper.on(Limit.Side.LOWER), upper).stream())
                        .toList());
        Condition never = new Condition(List.of(), Values.of(), new Condition.End(1, origins), Condition.End.NO_UPPER);
        return layout.of(Status.INFEASIBLE, "the model has no plan", List.of(never));
    }
}
