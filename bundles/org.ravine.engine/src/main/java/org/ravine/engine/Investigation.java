package org.ravine.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Stage;
import org.ravine.api.Status;
import org.ravine.engine.diagnose.ConflictFinder;
import org.ravine.engine.diagnose.Leeway;
import org.ravine.engine.diagnose.Repairer;
import org.ravine.engine.diagnose.ScenarioDiagnosis;
import org.ravine.engine.run.Estimator;
import org.ravine.engine.run.Panel;
import org.ravine.engine.run.Supervisor;
import org.ravine.engine.run.Vertex;
import org.ravine.engine.scenario.Sample;
import org.ravine.engine.scenario.Sampling;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Shapes;

/** One solve from start to end: the verdict, and then the repair, the vertex and the conflicts that it calls for. */
final class Investigation {
    private static final Option<Boolean> REPAIR =
            Option.flag("repair", true, "give an infeasible or unbounded model the least repair, and its best plan");
    private static final Option<Integer> CONFLICTS =
            Option.integer("conflicts", 0, 0, 1_000_000, "the most conflicts to find in an infeasible model");
    private static final Option<Boolean> VERTEX =
            Option.flag("vertex", false, "go on from the optimum to a vertex, with its basis");
    private static final Option<Boolean> RANGES = Option.flag(
            "ranges", false, "at a vertex, find the ranges of costs and limits, and whether the optimum is unique");

    static final List<Option<?>> OPTIONS = Stream.of(
                    List.<Option<?>>of(Panel.PRESOLVE, Panel.SCALING, VERTEX, RANGES, CONFLICTS, REPAIR),
                    Leeway.OPTIONS,
                    Sampling.OPTIONS)
            .flatMap(List::stream)
            .toList();

    private final Problem problem;
    private final Optional<Sample> sample;
    private final Options options;
    private final Panel panel;
    private final Leeway leeway;
    private final Dossier dossier;

    /** Why no method takes the problem. Finding that out runs solvers' code, and so is part of the supervised work. */
    private volatile @Nullable InputException refusal;

    /**
     * Prepares on the caller's thread.
     *
     * @param sample the scenarios of the problem, if they were drawn in place of those of the model
     * @throws InputException if the options do not fit the problem
     */
    Investigation(Problem problem, Optional<Sample> sample, Panel panel) {
        this.sample = sample;
        this.problem = problem;
        this.panel = panel;
        options = panel.options();
        for (Feature feature :
                List.of(Feature.SCENARIOS, Feature.NONLINEAR, Feature.FRACTIONAL, Feature.QUADRATIC, Feature.INTEGER)) {
            if (options.get(RANGES) && problem.features().contains(feature)) {
                throw new InputException("ranges are not found for a model with " + feature.description()
                        + (feature == Feature.INTEGER ? "; --relax drops integrality" : "")
                        + (feature == Feature.SCENARIOS ? "; 'ravine convert' writes it as one program" : ""));
            }
        }
        leeway = new Leeway(problem, options);
        dossier = new Dossier(problem, panel.firstCandidate(problem));
        sample.map(Estimator::open).ifPresent(dossier::add);
    }

    Result conclude() {
        Supervisor supervisor = panel.supervisor();
        Optional<Supervisor.Stop> stop = supervisor.supervise(this::work);
        if (refusal != null) {
            throw refusal;
        }
        return dossier.toResult(stop, supervisor.iterations(), supervisor.elapsed());
    }

    private void work() {
        try {
            dossier.asking(panel.firstChoice(problem));
        } catch (InputException e) {
            refusal = e;
            return;
        }
        panel.supervisor().stage(Stage.SOLVE);
        Panel.Answer answer = solve();
        dossier.decided(answer);
        if (sample.isPresent() && answer.finding().status() != Status.INFEASIBLE) {
            estimate(sample.get(), answer.finding());
        } else if (problem.scenarios().isPresent()) {
            diagnoseScenarios(problem, answer.finding());
        } else {
            diagnose(answer.finding());
        }
        if (options.get(VERTEX) && problem.scenarios().isPresent()) {
            dossier.remark("no vertex was sought, since the model has scenarios");
        }
        if (!panel.supervisor().shouldStop()) {
            dossier.close();
        }
    }

    private void diagnose(Finding verdict) {
        if (isFaulty(verdict) && options.get(REPAIR)) {
            new Repairer(problem, leeway, panel, dossier).repair(verdict);
        }
        if (dossier.shown().status() == Status.OPTIMAL && Shapes.hasVertexOptimum(problem)) {
            findVertex(options.get(VERTEX) || options.get(RANGES), panel);
        } else if (options.get(VERTEX) && problem.nonlinear().isPresent()) {
            dossier.remark("no vertex was sought, since a nonlinear model need not have one");
        } else if (options.get(VERTEX) && problem.hessian().isPresent()) {
            dossier.remark("no vertex was sought, since the optimum of a quadratic objective need not be one");
        }
        if (conflictsWanted(verdict) > 0) {
            new ConflictFinder(Shapes.linearPart(problem), leeway, panel)
                    .find(conflictsWanted(verdict), verdict.farkas(), dossier.isImpossible(), dossier::add);
        }
    }

    private void diagnoseScenarios(Problem subject, Finding verdict) {
        if (!isFaulty(verdict)) {
            return;
        }
        ScenarioDiagnosis diagnosis = new ScenarioDiagnosis(subject, verdict, leeway, panel, dossier, dossier::frame);
        if (options.get(REPAIR)) {
            diagnosis.repair();
        }
        if (dossier.shown().status() == Status.OPTIMAL && Shapes.hasVertexOptimum(dossier.shownProblem())) {
            findVertex(false, panel.withoutSolver());
        }
        if (conflictsWanted(verdict) > 0) {
            diagnosis.findConflicts(conflictsWanted(verdict), dossier.isImpossible(), dossier::add);
        }
    }

    private static boolean isFaulty(Finding verdict) {
        return verdict.status() == Status.INFEASIBLE || verdict.status() == Status.UNBOUNDED;
    }

    private int conflictsWanted(Finding verdict) {
        return verdict.status() == Status.INFEASIBLE
                ? Math.max(options.get(CONFLICTS), dossier.isImpossible() ? 1 : 0)
                : 0;
    }

    private void estimate(Sample drawn, Finding finding) {
        if (finding.status() != Status.OPTIMAL) {
            return;
        }
        List<String> remarks = new ArrayList<>();
        Estimator estimator = new Estimator(problem, drawn, panel, remarks::add);
        Optional<Estimator.Refutation> refutation =
                estimator.replicate(finding.plan().orElseThrow());
        if (refutation.isPresent()) {
            dossier.decided(refutation.get().answer());
            dossier.remark("the first sample had a plan, but a further one has none");
            diagnoseScenarios(
                    refutation.get().problem(), refutation.get().answer().finding());
        } else {
            dossier.add(estimator.estimate());
            remarks.forEach(dossier::remark);
        }
    }

    /** A search that proves nothing may have been on a model whose linear constraints are already infeasible. */
    private Panel.Answer solve() {
        Panel.Answer answer = panel.solve(problem);
        Finding finding = answer.finding();
        if (finding.status() != Status.IMPRECISE || finding.feasible()) {
            return answer;
        }
        Panel.Answer relaxed = answer;
        if (problem.nonlinear().isPresent()) {
            relaxed = panel.solveAside(Shapes.linearPart(problem));
        } else if (problem.features().equals(Set.of(Feature.INTEGER))) {
            relaxed = panel.solve(problem.relaxed());
        }
        return relaxed.finding().status() == Status.INFEASIBLE ? relaxed : answer;
    }

    /**
     * A repaired model has no interior, so its optimal duals run off to infinity along the certificate. Those of a
     * vertex do not, and so it gets one unasked, unless the user wants one solver's answer.
     */
    private void findVertex(boolean asked, Panel solvers) {
        boolean isWanted =
                asked || (dossier.isRepaired() && solvers.options().solver().isEmpty());
        if (!isWanted) {
            return;
        }
        panel.supervisor().stage(Stage.VERTEX);
        Optional<Vertex> vertex = panel.supervisor()
                .briefly(
                        asked ? Integer.MAX_VALUE : Vertex.UNASKED_PIVOTS,
                        () -> Vertex.near(dossier.shownProblem(), dossier.shown(), solvers));
        vertex.map(Vertex::finding).ifPresent(dossier::show);
        boolean isMissing = options.get(RANGES) || dossier.shown().basis().isEmpty();
        if (vertex.isPresent() && options.get(RANGES)) {
            dossier.add(vertex.get().sensitivity());
        } else if (isMissing && asked && !panel.supervisor().shouldStop()) {
            dossier.remark("no vertex was found");
        }
    }
}
