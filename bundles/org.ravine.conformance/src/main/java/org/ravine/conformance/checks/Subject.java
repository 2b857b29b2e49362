package org.ravine.conformance.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.api.Status;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.guard.Skip;
import org.ravine.conformance.judge.Judge;
import org.ravine.conformance.judge.Stages;
import org.ravine.conformance.models.Case;
import org.ravine.conformance.models.FeatureCases;
import org.ravine.conformance.models.LinearCases;

/** One method of a solver, called as the engine calls it. */
final class Subject {
    final SolverService solver;
    final SolverMethod method;
    final Setup setup;

    private volatile @Nullable Boolean ignoresObjective;

    Subject(SolverService solver, SolverMethod method, Setup setup) {
        this.solver = solver;
        this.method = method;
        this.setup = setup;
    }

    /** The author's options, with the method and the penalty function filled in. */
    Options options() {
        Options given = setup.options().withSolver(solver.id() + ":" + method.id());
        for (Option<?> option : solver.options()) {
            String id = option.kind() == Option.Kind.PENALTY ? String.valueOf(given.get(option)) : "";
            if (!id.isEmpty() && given.penalty().isEmpty()) {
                return given.withPenalty(setup.penalties().get().stream()
                        .filter(function -> function.id().equals(id))
                        .findFirst()
                        .orElseThrow(() -> new Breach("the penalty function '" + id + "' is not installed")));
            }
        }
        return given;
    }

    Solution ask(Problem problem, BooleanSupplier over) {
        return ask(problem, options(), new Watch(problem, over));
    }

    /**
     * The engine takes an exception of cancellation for the status, so that is allowed after a stop. A claim about
     * scenarios is returned as one about the expanded problem.
     */
    Solution ask(Problem problem, Options options, Watch watch) {
        Solution claim;
        try {
            claim = prepare(problem, options).solve(watch);
        } catch (CancellationException e) {
            if (!watch.isStopped()) {
                throw e;
            }
            claim = Solution.of(Status.CANCELLED);
        }
        Breach.unless(claim != null, "it returned null");
        Stages stages = new Stages(problem, claim);
        Expect.noFault(stages.misfit());
        return stages.writtenOut();
    }

    private SolverService.Prepared prepare(Problem problem, Options options) {
        try {
            return solver.prepare(problem, options);
        } catch (InputException refusal) {
            throw new Skip("it does not take this model: " + refusal.getMessage());
        }
    }

    boolean takes(Case model) {
        if (!method.features().containsAll(model.problem().features())) {
            return false;
        }
        try {
            return prepare(model.problem(), options()) != null;
        } catch (Skip refused) {
            return false;
        }
    }

    /**
     * Whether this method only finds plans. It says so by a plan that is called imprecise, with a message and no duals.
     * One that the engine may choose by itself has no such excuse.
     */
    boolean ignoresObjective(BooleanSupplier over) {
        Boolean known = ignoresObjective;
        if (known == null) {
            Case probe = LinearCases.optimal().get(0);
            known = method.priority() <= 0 && takes(probe) && declines(probe.problem(), over);
            ignoresObjective = known;
        }
        return known;
    }

    private boolean declines(Problem problem, BooleanSupplier over) {
        Solution claim = ask(problem, over);
        return claim.status() == Status.IMPRECISE
                && claim.duals().isEmpty()
                && !claim.message().isBlank()
                && new Judge(problem).hasFeasiblePlan(claim);
    }

    /** Models of every verdict and every declared feature, for the checks that are about behaviour. */
    List<Case> samples() {
        List<Case> samples = new ArrayList<>(setup.models());
        LinearCases.optimal().stream()
                .filter(model -> model.trait() == Case.Trait.NONE)
                .forEach(samples::add);
        samples.add(LinearCases.infeasible().get(0));
        samples.add(LinearCases.unbounded().get(0));
        for (Feature feature : Feature.values()) {
            FeatureCases.of(feature).stream()
                    .filter(model -> model.status() == Status.OPTIMAL && takes(model))
                    .findFirst()
                    .ifPresent(samples::add);
        }
        samples.removeIf(model -> !takes(model));
        if (samples.isEmpty()) {
            throw new Skip("it takes none of the models");
        }
        return samples;
    }

    /** The first of these that it takes, or else one of the author's own. */
    Case firstTaken(Stream<Case> models) {
        Optional<Case> taken = models.filter(this::takes).findFirst();
        return taken.orElseGet(() -> samples().get(0));
    }
}
