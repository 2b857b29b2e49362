package org.ravine.engine;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.presolve.Presolver;
import org.ravine.engine.presolve.Scaling;
import org.ravine.engine.presolve.Transformation;
import org.ravine.engine.verify.Finding;

/** One call of a solver: presolve, scale, solve, postsolve, and judge. It is also the monitor that the solver sees. */
final class Run implements Monitor {
    private final Choice choice;
    private final Supervisor supervisor;
    private final Function<Solution, Finding> judge;
    private final Predicate<Finding> goal;
    private final Transformation transformation;
    private volatile @Nullable Accepted accepted;

    /** Kept so that the claim with which the solver ends is not checked twice. */
    private record Accepted(Solution claim, Finding finding) {}

    /**
     * Prepares a run.
     *
     * @param judge says what a claim about {@code problem} proves about the user's problem
     * @param goal the findings for which the solver may stop
     */
    Run(
            Problem problem,
            boolean presolve,
            Choice choice,
            Supervisor supervisor,
            Function<Solution, Finding> judge,
            Predicate<Finding> goal) {
        this.choice = choice;
        this.supervisor = supervisor;
        this.judge = judge;
        this.goal = goal;
        boolean linear = problem.features().isEmpty();
        Transformation reduced =
                linear && presolve ? Presolver.reduce(problem, supervisor) : Transformation.none(problem);
        transformation = linear && choice.options().get(Engine.SCALING)
                ? reduced.then(p -> new Scaling(p, supervisor))
                : reduced;
    }

    Finding solve() {
        Problem given = transformation.problem();
        Solution claim = given.rows() + given.columns() == 0 && given.features().isEmpty()
                ? Solution.of(Status.OPTIMAL).withPlan(Values.of()).withDuals(Values.of())
                : choice.solver().solve(given, choice.options(), this);
        supervisor.count(claim.iterations());
        Accepted known = accepted;
        return known != null && known.claim() == claim ? known.finding() : examine(claim);
    }

    private Finding examine(Solution claim) {
        Problem given = transformation.problem();
        if (misfits(claim.plan(), given.columns())
                || misfits(claim.ray(), given.columns())
                || misfits(claim.duals(), given.rows())
                || misfits(claim.farkas(), given.rows())) {
            return Finding.of(Status.FAILED, "the solver returned a vector of the wrong length");
        }
        return judge.apply(transformation.restore(claim));
    }

    private static boolean misfits(Optional<Values> vector, int size) {
        return vector.isPresent() && vector.get().size() != size;
    }

    @Override
    public boolean accepts(Solution candidate) {
        Finding finding = examine(candidate);
        if (!goal.test(finding)) {
            return false;
        }
        accepted = new Accepted(candidate, finding);
        return true;
    }

    @Override
    public boolean shouldStop() {
        return supervisor.shouldStop();
    }

    @Override
    public void progress(long iteration, double objective, double infeasibility, double gap) {
        supervisor.progress(iteration, objective, infeasibility, gap);
    }

    @Override
    public void warn(String message) {
        supervisor.warn(message);
    }
}
