package org.ravine.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.ravine.api.Basis;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.presolve.Presolver;
import org.ravine.engine.presolve.Scaling;
import org.ravine.engine.presolve.Transformation;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.PositiveRatio;
import org.ravine.engine.verify.Shapes;
import org.ravine.engine.verify.Verifier;

/**
 * Gets a verdict on a problem from one method, if it can. When the first answer proves nothing, the same method is
 * asked for the missing evidence, and at last for another answer without presolve.
 */
final class Inquiry {
    /** The optimum of a problem with no rows and no columns. */
    private static final Solution NOTHING_LEFT = Solution.of(Status.OPTIMAL)
            .withPlan(Values.of())
            .withDuals(Values.of())
            .withBasis(new Basis(List.of(), List.of()));

    private final Attempt attempt;
    private final Problem problem;

    /** The problem as the method gets it: a ratio has a positive denominator. */
    private final Problem posed;

    private final Choice choice;
    private final Supervisor supervisor;
    private final Verifier verifier;
    private final UnaryOperator<Finding> rescue;

    /** The rescue gets an answer that proves nothing before any more is asked of the method, and may better it. */
    Inquiry(Attempt attempt, Optional<PositiveRatio> sign, Supervisor supervisor, UnaryOperator<Finding> rescue) {
        this.rescue = rescue;
        this.attempt = attempt;
        problem = attempt.problem;
        choice = attempt.choice;
        this.supervisor = supervisor;
        posed = sign.map(PositiveRatio::problem).orElse(problem);
        verifier = sign.map(Verifier::new)
                .orElseGet(() ->
                        new Verifier(problem, problem.scenarios().isPresent() ? supervisor.lastCall() : supervisor));
    }

    Finding conclude() {
        try {
            return Verifier.crossedLimits(problem).orElseGet(this::investigate);
        } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {

            return Finding.ofFailure(e);
        }
    }

    private Finding investigate() {
        boolean presolve = choice.options().get(Panel.PRESOLVE)
                && problem.features().isEmpty()
                && choice.options().start().isEmpty()
                && !choice.needsStructure();
        Finding first = ask(presolve);
        if (!presolve || !isOpen(first)) {
            return first;
        }
        Finding second = ask(false);
        return second.status().isVerdict() || (second.feasible() && !first.feasible()) ? second : first;
    }

    private Finding ask(boolean presolve) {
        Predicate<Finding> settlesSomething =
                finding -> finding.status().isVerdict() || finding.ray().isPresent();
        Finding answer = run(problem, presolve, verifier::check, settlesSomething);
        answer = isOpen(answer) ? rescue.apply(answer) : answer;
        if (!isOpen(answer)) {
            return answer;
        } else if (!choice.needsStructure()) {
            return complete(answer, presolve);
        }
        // Such a method is shown step by step, so its work on other problems counts only if it settles something.
        Finding open = answer;
        long before = supervisor.iterations();
        Finding completed = supervisor.quietly(() -> complete(open, presolve));
        supervisor.count(completed.status().isVerdict() ? 0 : before - supervisor.iterations());
        return completed;
    }

    /** Asks the method for the plan, the certificate or the ray that an answer lacks. */
    private Finding complete(Finding answer, boolean presolve) {
        Finding feasibility =
                answer.feasible() ? answer : feasibleStart().orElseGet(() -> findPlanOrCertificate(presolve));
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
        if (withRay.status().isVerdict()) {
            return withRay;
        }
        // A method that declined the objective has given no plan of its own.
        return answer.plan().isPresent()
                ? answer
                : verifier.check(unbounded.withStatus(Status.IMPRECISE).withMessage(answer.message()));
    }

    private Optional<Finding> feasibleStart() {
        return problem.start()
                .map(plan -> verifier.check(Solution.of(Status.IMPRECISE).withPlan(plan)))
                .filter(Finding::feasible);
    }

    private boolean isOpen(Finding finding) {
        return finding.status() == Status.IMPRECISE
                && !finding.isUnattained()
                && Shapes.hasLinearPlans(problem)
                && !supervisor.shouldStop();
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
                AuxiliaryProblems.elastic(scaled.problem(), Values.filled(problem.rows(), 1)),
                presolve,
                judge,
                finding -> finding.status().isVerdict() || finding.feasible());
    }

    private Finding findRay(Solution unbounded, boolean presolve) {
        Function<Solution, Finding> judge = direction ->
                verifier.check(direction.plan().map(unbounded::withRay).orElse(unbounded));
        return run(
                AuxiliaryProblems.recession(Shapes.withSameRays(posed)),
                presolve,
                judge,
                finding -> finding.status().isVerdict());
    }

    /** One call of the solver: presolve, scale, solve, postsolve, and judge. */
    private Finding run(Problem asked, boolean presolve, Function<Solution, Finding> judge, Predicate<Finding> goal) {
        try {
            Transformation reduced = presolve
                    ? Presolver.reduce(asked, supervisor)
                    : Transformation.none(asked == problem ? posed : asked);
            Transformation transformation =
                    Shapes.hasLinearPlans(asked) && choice.options().get(Panel.SCALING) && !choice.needsStructure()
                            ? reduced.then(p -> new Scaling(p, supervisor))
                            : reduced;
            Referee<Finding> referee = new Referee<>(transformation, supervisor, judge, goal);
            if (supervisor.isAbout(asked)) {
                referee.showIterates();
            }
            Problem given = transformation.problem();
            Optional<Solution> claim = asked.features().isEmpty() && given.rows() + given.columns() == 0
                    ? Optional.of(NOTHING_LEFT)
                    : attempt.prepare(given).map(solve -> solve.solve(referee));
            if (claim.isEmpty()) {
                return Finding.of(Status.IMPRECISE, "the solver does not take the problem that would prove its answer");
            }
            Finding finding = referee.conclude(claim.get());
            return presolve && asked == problem
                    ? finding.from(new Finding.Source(transformation, claim.get()))
                    : finding;
        } catch (CancellationException e) {
            return Finding.of(Status.CANCELLED, "");
        }
    }
}
