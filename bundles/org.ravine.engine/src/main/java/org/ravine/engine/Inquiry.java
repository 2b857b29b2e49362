package org.ravine.engine;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.presolve.Scaling;
import org.ravine.engine.presolve.Transformation;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Verifier;

/**
 * Gets a verdict on a problem from one method, if it can. When the first answer proves nothing, the same method is
 * asked for the missing evidence, and at last for another answer without presolve.
 */
final class Inquiry {
    private final Problem problem;
    private final Choice choice;
    private final Supervisor supervisor;
    private final Verifier verifier;

    Inquiry(Problem problem, Choice choice, Supervisor supervisor) {
        this.problem = problem;
        this.choice = choice;
        this.supervisor = supervisor;
        verifier = new Verifier(problem);
    }

    Finding conclude() {
        try {
            return Verifier.crossedLimits(problem).orElseGet(this::investigate);
        } catch (OutOfMemoryError e) {
            return Finding.of(Status.LIMIT, "the solve ran out of memory; raise the Java heap with -Xmx");
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            return Finding.of(Status.FAILED, "the solver threw " + e);
        }
    }

    private Finding investigate() {
        boolean presolve = choice.options().get(Engine.PRESOLVE);
        Finding first = attempt(presolve);
        if (!presolve || !isOpen(first)) {
            return first;
        }
        Finding second = attempt(false);
        return second.status().isVerdict() || (second.feasible() && !first.feasible()) ? second : first;
    }

    private Finding attempt(boolean presolve) {
        Predicate<Finding> settlesSomething =
                finding -> finding.status().isVerdict() || finding.ray().isPresent();
        Finding answer = run(problem, presolve, verifier::check, settlesSomething);
        if (!isOpen(answer)) {
            return answer;
        }
        Finding feasibility = answer.feasible() ? answer : findPlanOrCertificate(presolve);
        if (feasibility.status().isVerdict()) {
            return feasibility;
        } else if (!feasibility.feasible()) {
            return answer;
        }
        Solution unbounded =
                Solution.of(Status.UNBOUNDED).withPlan(feasibility.plan().orElseThrow());
        Finding withRay = answer.ray()
                .map(ray -> verifier.check(unbounded.withRay(ray)))
                .orElseGet(() -> findRay(unbounded, presolve));
        return withRay.status().isVerdict() ? withRay : answer;
    }

    private boolean isOpen(Finding finding) {
        return finding.status() == Status.IMPRECISE && problem.features().isEmpty() && !supervisor.shouldStop();
    }

    /** The violations are those of the scaled rows, so that no row outweighs the others by its units. */
    private Finding findPlanOrCertificate(boolean presolve) {
        Transformation scaled = new Scaling(problem, supervisor);
        Function<Solution, Finding> judge = elastic -> {
            Solution point = Solution.of(Status.IMPRECISE);
            Solution refutation = Solution.of(Status.INFEASIBLE);
            Finding planned = verifier.check(scaled.restore(elastic.plan()
                    .map(x -> point.withPlan(Values.of(Arrays.copyOf(x.toArray(), problem.columns()))))
                    .orElse(point)));
            Finding refuted = verifier.check(
                    scaled.restore(elastic.duals().map(refutation::withFarkas).orElse(refutation)));
            return refuted.status().isVerdict() ? refuted : planned;
        };
        return run(
                AuxiliaryProblems.elastic(scaled.problem()),
                presolve,
                judge,
                finding -> finding.status().isVerdict() || finding.feasible());
    }

    private Finding findRay(Solution unbounded, boolean presolve) {
        Function<Solution, Finding> judge = direction ->
                verifier.check(direction.plan().map(unbounded::withRay).orElse(unbounded));
        return run(
                AuxiliaryProblems.recession(problem),
                presolve,
                judge,
                finding -> finding.status().isVerdict());
    }

    private Finding run(Problem asked, boolean presolve, Function<Solution, Finding> judge, Predicate<Finding> goal) {
        try {
            return new Run(asked, presolve, choice, supervisor, judge, goal).solve();
        } catch (CancellationException e) {
            return Finding.of(Status.CANCELLED, "");
        }
    }
}
