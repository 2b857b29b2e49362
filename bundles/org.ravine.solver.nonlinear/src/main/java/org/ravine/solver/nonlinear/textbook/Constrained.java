package org.ravine.solver.nonlinear.textbook;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ravine.api.InputException;
import org.ravine.api.Options;
import org.ravine.api.SimplexService;
import org.ravine.solver.nonlinear.common.Starts;
import org.ravine.solver.nonlinear.textbook.core.Parameters;
import org.ravine.solver.nonlinear.textbook.core.Region;
import org.ravine.solver.nonlinear.textbook.core.Run;
import org.ravine.solver.nonlinear.textbook.descent.Descents;
import org.ravine.solver.nonlinear.textbook.feasible.ConditionalGradient;
import org.ravine.solver.nonlinear.textbook.feasible.FeasibleDirections;
import org.ravine.solver.nonlinear.textbook.feasible.FeasibleSet;
import org.ravine.solver.nonlinear.textbook.feasible.GradientProjection;
import org.ravine.solver.nonlinear.textbook.sequence.Stages;

/**
 * The entries of the methods for models with constraints.
 *
 * @param simplex the service for linear subproblems, if one is installed now
 */
record Constrained(Supplier<Optional<SimplexService>> simplex) {
    private interface Walk {
        void minimize(Run run, FeasibleSet set, double[] start);
    }

    List<Entry> entries() {
        return List.of(
                Entry.of(
                        "feasible-directions-linear",
                        "linear constraints: Zoutendijk's directions from a linear program",
                        List.of(Parameters.MARGIN),
                        (needs, options) -> {
                            needs.linearConstraints();
                            return feasibleDirections(needs, options);
                        }),
                Entry.of(
                        "feasible-directions-nonlinear",
                        "convex constraints: Zoutendijk's directions, turned into the set",
                        List.of(Parameters.MARGIN),
                        this::feasibleDirections),
                Entry.of(
                        "gradient-projection",
                        "convex constraints: a step against the gradient, and back to the nearest feasible point",
                        List.of(Parameters.ALPHA),
                        (needs, options) -> within(
                                needs,
                                (run, set, start) -> GradientProjection.minimize(
                                        run.program(), set, start, run, options.get(Parameters.ALPHA)))),
                Entry.of(
                        "conditional-gradient",
                        "a bounded convex set: Frank and Wolfe's steps to the minimum of the tangent",
                        List.of(Parameters.STEP_RULE),
                        this::conditionalGradient),
                Entry.of(
                        "penalty",
                        "any constraints: unconstrained problems with a growing penalty on violations",
                        List.of(Parameters.WEIGHT, Parameters.GROWTH, Descents.INNER, Parameters.PENALTY),
                        Constrained::penalty),
                Entry.of(
                        "barrier",
                        "inequalities: unconstrained problems with a falling barrier at the boundary",
                        List.of(
                                Parameters.WEIGHT,
                                Parameters.GROWTH,
                                Descents.INNER,
                                Parameters.BARRIER,
                                Parameters.POWER),
                        Constrained::barrier));
    }

    private SimplexService requireSimplex() {
        return simplex.get()
                .orElseThrow(() -> new InputException(
                        "it needs the simplex solver for its linear programs, and none is installed"));
    }

    private static Consumer<Run> within(Needs needs, Walk walk) {
        needs.linearEqualities();
        needs.fewVariables();
        needs.definedUnlessMoved(true, false);
        return run -> {
            FeasibleSet set = new FeasibleSet(run.program());
            double[] start = set.start(run);
            needs.region().requireDefined(start, true);
            run.begin(start);
            walk.minimize(run, set, start);
        };
    }

    private Consumer<Run> feasibleDirections(Needs needs, Options options) {
        SimplexService service = requireSimplex();
        double margin = options.get(Parameters.MARGIN);
        return within(
                needs,
                (run, set, start) -> new FeasibleDirections(run.program(), service, margin).minimize(start, run));
    }

    private Consumer<Run> conditionalGradient(Needs needs, Options options) {
        if (needs.region().isBox()) {
            needs.finiteBounds("a bounded set");
        } else if (needs.region().isPolyhedron()) {
            requireSimplex();
        }
        ConditionalGradient method = new ConditionalGradient(
                this::requireSimplex, options.get(Parameters.STEP_RULE).equals("exact"));
        return within(needs, (run, set, start) -> method.minimize(run.program(), set, start, run));
    }

    private static Consumer<Run> penalty(Needs needs, Options options) {
        needs.fewVariables();
        Region region = needs.region();
        boolean withSlopes = Descents.inner(options).derivatives() > 0;
        region.requireDefined(Starts.offBoundsIfNeedBe(region.problem(), withSlopes), withSlopes);
        return run -> Stages.penalty(run, options);
    }

    private static Consumer<Run> barrier(Needs needs, Options options) {
        needs.linearEqualities();
        needs.fewVariables();
        needs.definedUnlessMoved(Descents.inner(options).derivatives() > 0, true);
        return run -> Stages.barrier(run, options);
    }
}
