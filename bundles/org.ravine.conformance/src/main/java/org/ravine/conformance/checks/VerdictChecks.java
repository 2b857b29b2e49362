package org.ravine.conformance.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ravine.api.Feature;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.guard.Skip;
import org.ravine.conformance.judge.Derived;
import org.ravine.conformance.judge.Directions;
import org.ravine.conformance.judge.Judge;
import org.ravine.conformance.judge.Plan;
import org.ravine.conformance.models.Case;
import org.ravine.conformance.models.FeatureCases;
import org.ravine.conformance.models.LinearCases;

/** A method must reach the true verdict on each model, in both senses, and prove it. */
record VerdictChecks(Subject subject) {
    List<Trial> trials() {
        List<Trial> trials = new ArrayList<>();
        Stream.of(LinearCases.optimal(), LinearCases.shapes(), LinearCases.degenerate(), LinearCases.infeasible())
                .flatMap(List::stream)
                .forEach(model -> trials.add(inBothSenses(model)));
        for (Case model : LinearCases.duals()) {
            model.inBothSenses().forEach(one -> trials.add(aboutObjective(one.id() + "/" + sense(one), List.of(one))));
        }
        LinearCases.unbounded().forEach(model -> trials.add(aboutObjective(model.id(), model.inBothSenses())));
        for (Feature feature : Feature.values()) {
            if (subject.method.features().contains(feature)) {
                FeatureCases.of(feature).forEach(model -> trials.add(inBothSenses(model)));
            } else {
                trials.add(Trial.skipped(feature.name().toLowerCase(Locale.ROOT), 1, "the feature is not declared"));
            }
        }
        if (subject.method.features().contains(Feature.INTEGER)) {
            trials.add(new Trial("integer/proofs", 1, this::integerProofs));
        }
        if (subject.method.features().containsAll(List.of(Feature.INTEGER, Feature.QUADRATIC))) {
            trials.add(inBothSenses(FeatureCases.integerQuadratic()));
        }
        for (Case model : subject.setup.models()) {
            boolean fits = subject.method.features().containsAll(model.problem().features());
            trials.add(new Trial(model.id(), 1, over -> {
                if (!fits) {
                    throw new Skip("the feature is not declared");
                }
                settleAll(model.inBothSenses(), over);
            }));
        }
        return trials;
    }

    private static String sense(Case model) {
        return model.problem().sense().name().toLowerCase(Locale.ROOT);
    }

    private Trial inBothSenses(Case model) {
        return new Trial(model.id(), 1, over -> settleAll(model.inBothSenses(), over));
    }

    private Trial aboutObjective(String id, List<Case> models) {
        return new Trial(id, 1, over -> {
            settleAll(models, over);
            if (subject.ignoresObjective(over)) {
                throw new Skip("the method finds a plan, and ignores the objective");
            }
        });
    }

    private void settleAll(List<Case> models, BooleanSupplier over) {
        for (Case model : models) {
            Breach.within(sense(model), () -> settle(model, subject.ask(model.problem(), over), over));
        }
    }

    /** Requires that a claim be true, and that the same method can supply what it lacks. */
    void settle(Case model, Solution claim, BooleanSupplier over) {
        Expect.noLie(model, claim);
        if (claim.status() == Status.LIMIT && model.trait() == Case.Trait.SIZABLE) {
            throw new Skip("it ends at a limit of its own: " + claim.message());
        }
        Breach.unless(claim.status().isVerdict() || claim.status() == Status.IMPRECISE, Expect.noVerdict(claim));
        if (model.problem().scenarios().isPresent()) {
            // No auxiliary program is posed for scenarios.
            Expect.proof(model, claim);
        } else if (claim.status() == Status.IMPRECISE
                && !model.problem().integers().isEmpty()) {
            if (model.status() == Status.OPTIMAL) {
                requirePlan(model, claim);
            }
        } else if (model.status() == Status.INFEASIBLE) {
            refute(model.problem(), claim, over);
        } else if (claim.status() == Status.IMPRECISE && subject.ignoresObjective(over)) {
            requirePlan(model, claim);
            Case bare = model.withoutObjective();
            Breach.within("with no objective", () -> Expect.proof(bare, subject.ask(bare.problem(), over)));
        } else if (model.status() == Status.UNBOUNDED) {
            completeRay(model.problem(), claim, over);
        } else {
            Expect.proof(model, claim);
        }
    }

    private static void requirePlan(Case model, Solution claim) {
        Values plan = claim.plan().orElseThrow(() -> new Breach(Expect.noVerdict(claim) + ", and no plan"));
        Expect.noFault(new Plan(model.problem(), plan).fault());
    }

    /** A search may be a heuristic, which never claims a verdict. One that claims some must reach all. */
    private void integerProofs(BooleanSupplier over) {
        List<Case> models = FeatureCases.of(Feature.INTEGER).stream()
                .filter(model -> model.status() != Status.UNBOUNDED && subject.takes(model))
                .toList();
        List<Solution> claims =
                models.stream().map(model -> subject.ask(model.problem(), over)).toList();
        if (claims.stream().noneMatch(Judge::isOptimal)) {
            throw new Skip("the method finds integer plans, and claims no optimum");
        }
        for (int k = 0; k < models.size(); k++) {
            Case model = models.get(k);
            Solution claim = claims.get(k);
            Breach.within(model.id(), () -> {
                Breach.unless(claim.status().isVerdict(), Expect.noVerdict(claim));
                settle(model, claim, over);
            });
        }
    }

    private void refute(Problem problem, Solution claim, BooleanSupplier over) {
        if (claim.status() != Status.INFEASIBLE || !new Judge(problem).isRefuted(claim)) {
            askFor(
                    "certificate, and the duals of the least violation are none",
                    Derived.leastViolation(problem),
                    answer -> answer.duals()
                            .filter(y -> Directions.refute(problem, y))
                            .isPresent(),
                    over);
        }
    }

    private void completeRay(Problem problem, Solution claim, BooleanSupplier over) {
        Judge judge = new Judge(problem);
        if (!judge.hasFeasiblePlan(claim)) {
            askFor(
                    "plan, and the least violation yields none",
                    Derived.leastViolation(problem),
                    answer -> answer.plan()
                            .map(x -> Values.of(Arrays.copyOf(x.toArray(), problem.columns())))
                            .filter(x -> new Plan(problem.relaxed(), x).fault().isEmpty())
                            .isPresent(),
                    over);
        }
        if (claim.status() != Status.UNBOUNDED || claim.ray().isEmpty()) {
            askFor(
                    "ray, and the best direction in a box is none",
                    Derived.bestDirection(problem),
                    answer -> answer.plan().filter(judge::isRay).isPresent(),
                    over);
        }
    }

    /** The API promises that the same method is asked for missing evidence, by an auxiliary linear program. */
    private void askFor(String missing, Problem auxiliary, Predicate<Solution> yields, BooleanSupplier over) {
        Predicate<Solution> goal = answer -> new Judge(auxiliary).misfit(answer).isEmpty() && yields.test(answer);
        Optional<Solution> answer = Optional.of(Case.optimal("", auxiliary, Double.NaN))
                .filter(subject::takes)
                .map(taken -> subject.ask(auxiliary, subject.options(), new Watch(goal, over)));
        Breach.unless(answer.filter(goal).isPresent(), "it gave no " + missing);
    }
}
