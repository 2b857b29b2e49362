package org.ravine.engine.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Feature;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.scenario.Picked;

/** Judges claims about a linear problem with scenarios, one block at a time. */
final class ScenarioVerifier {
    private static final int MOST_NAMED = 5;

    private final Problem problem;
    private final Scenarios scenarios;
    private final Monitor monitor;
    private @Nullable Survey survey;

    ScenarioVerifier(Problem problem, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        scenarios = problem.scenarios().orElseThrow();
    }

    Finding check(Solution claim) {
        if (!claim.status().isVerdict() && claim.plan().isEmpty()) {
            return Finding.of(claim.status(), claim.message());
        }
        try {
            Survey known = survey();
            if (!known.isLinear()) {
                return Verifier.doubted(claim, "the engine checks only linear blocks with the sense of the whole");
            } else if (known.crossed().isPresent()) {
                List<Long> crossed = List.of(known.crossed().get());
                Finding proof = Verifier.crossedLimits(Picked.writtenOut(problem, crossed))
                        .orElseThrow();
                return proof.at(new Finding.Fault(crossed, proof));
            }
            Pass pass = new Pass(scenarios, claim.blocks(), monitor);
            Verifier whole = new Verifier(problem, known.units, null, monitor);
            return claim.status() == Status.INFEASIBLE
                    ? checkInfeasible(claim, whole, pass)
                    : checkFeasible(claim, whole, pass);
        } catch (Pass.BrokenClaim e) {
            return Finding.of(Status.FAILED, String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            return claim.status().isVerdict()
                    ? Finding.of(Status.CANCELLED, "")
                    : Finding.of(claim.status(), claim.message());
        }
    }

    private synchronized Survey survey() {
        if (survey == null) {
            survey = new Survey(problem, monitor);
        }
        return survey;
    }

    private Finding checkFeasible(Solution claim, Verifier whole, Pass pass) {
        boolean wantsDuals =
                claim.status() != Status.UNBOUNDED && !problem.features().contains(Feature.INTEGER);
        Optional<CheckedStages> stages = CheckedStages.given(claim.plan(), problem.columns())
                .map(x -> new CheckedStages(problem, survey(), x, wantsDuals, pass));
        Optional<CheckedPlan> plan = stages.flatMap(CheckedStages::plan);
        if (claim.status() == Status.UNBOUNDED) {
            return checkUnbounded(claim, plan, new StagedRay(problem, pass, claim));
        } else if (plan.isEmpty()) {
            return claim.status().isVerdict()
                    ? Verifier.doubted(claim, "it gave no plan" + (stages.isEmpty() ? "" : " for some scenario"))
                    : new Finding(whole.unfinished(claim), null, null, null);
        }
        double objective = plan.get().objective();
        Optional<CheckedDuals> duals = CheckedStages.given(claim.duals(), problem.rows())
                .flatMap(y -> stages.orElseThrow().duals(y));
        // A basis of the first stage alone is none of the whole.
        Solution bare = Solution.of(claim.status())
                .withMessage(claim.message())
                .withBound(claim.bound().orElse(Double.NaN))
                .withDuals(Values.of());
        Finding finding = whole.checkPlan(
                bare,
                plan.get(),
                y -> duals.map(checked -> checked.withGapRelativeTo(survey().units, objective))
                        .orElse(null));
        // Weak duality: duals that are feasible keep every plan from beating this one by more than their gap.
        return duals.filter(checked -> checked.violation() <= Verifier.TOLERANCE && Double.isFinite(checked.gap()))
                .filter(checked -> finding.status() != Status.OPTIMAL)
                .map(checked -> finding.withBound(objective - problem.sense().sign() * checked.gap()))
                .orElse(finding);
    }

    private Finding checkUnbounded(Solution claim, Optional<CheckedPlan> plan, StagedRay ray) {
        Optional<Values> first = ray.check();
        Optional<Finding.Fault> fault = first.flatMap(any -> ray.fault());
        String place = fault.map(Finding.Fault::scenarios)
                .map(used -> used.isEmpty() ? "" : "the ray runs through " + named(used))
                .orElse("the ray also runs through scenarios, too many to show");
        Finding finding = Verifier.checkUnbounded(claim.withMessage(place), plan, first);
        return fault.filter(any -> finding.status() == Status.UNBOUNDED)
                .map(finding::at)
                .orElse(finding);
    }

    /** The blocks that the certificate uses are written out, and it is judged on that linear program. */
    private Finding checkInfeasible(Solution claim, Verifier whole, Pass pass) {
        List<Long> used = new ArrayList<>();
        DoubleStream.Builder multipliers = DoubleStream.builder();
        Arrays.stream(claim.farkas().map(Values::toArray).orElse(new double[problem.rows()]))
                .forEach(multipliers);
        pass.forEach((s, scenario, part) -> {
            part.farkas().filter(y -> y.largest() != 0).ifPresent(y -> {
                used.add(s);
                Arrays.stream(y.toArray()).forEach(multipliers);
            });
        });
        Problem part = Picked.writtenOut(problem, used);
        Solution refutation = Solution.of(Status.INFEASIBLE)
                .withFarkas(Values.of(multipliers.build().toArray()));
        Finding proof = new Verifier(part, monitor).check(refutation);
        if (proof.status() != Status.INFEASIBLE) {
            return whole.isSearchedOut(claim) ? Finding.of(Status.INFEASIBLE, claim.message()) : proof;
        }
        return Finding.of(Status.INFEASIBLE, blame(used)).at(new Finding.Fault(used, proof));
    }

    private String blame(List<Long> used) {
        return used.isEmpty()
                ? "a conflict lies in the first stage alone"
                : "a conflict lies in " + named(used) + (used.size() > 1 ? ", taken together" : "");
    }

    private String named(List<Long> used) {
        return (used.size() == 1 ? "the scenario " : "the scenarios ")
                + used.stream().limit(MOST_NAMED).map(scenarios::name).collect(Collectors.joining(", "))
                + (used.size() > MOST_NAMED ? " and " + (used.size() - MOST_NAMED) + " more" : "");
    }
}
