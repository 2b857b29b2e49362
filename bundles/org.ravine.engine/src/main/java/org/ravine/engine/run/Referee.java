package org.ravine.engine.run;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.api.Worksheet;
import org.ravine.engine.presolve.Transformation;

/**
 * The monitor that a solver sees. It carries the solver's claims back from the transformed problem, and judges them.
 *
 * @param <T> a judgement
 */
public final class Referee<T> implements Monitor {
    private final Transformation transformation;
    private final Supervisor supervisor;
    private final Function<Solution, T> judge;
    private final Predicate<T> goal;
    private volatile @Nullable Accepted<T> accepted;
    private boolean showsIterates;

    /** Kept so that the claim with which the solver ends is not checked twice. */
    private record Accepted<T>(Solution claim, T judgement) {}

    /**
     * Prepares for one solver.
     *
     * @param judge says what a restored claim proves
     * @param goal the judgements for which the solver may stop
     */
    public Referee(
            Transformation transformation, Supervisor supervisor, Function<Solution, T> judge, Predicate<T> goal) {
        this.transformation = transformation;
        this.supervisor = supervisor;
        this.judge = judge;
        this.goal = goal;
    }

    /** Says that the problem is the user's own, and so its iterates mean something to the caller. */
    void showIterates() {
        showsIterates = true;
    }

    /** Judges the claim with which a solver ended, and counts its iterations. */
    public T conclude(Solution claim) {
        supervisor.count(claim.iterations());
        Accepted<T> known = accepted;
        accepted = null;
        return known != null && hasSameEvidence(known.claim(), claim) ? known.judgement() : examine(claim);
    }

    /** A solver adds its count of iterations to the claim that was accepted, which makes it another object. */
    private static boolean hasSameEvidence(Solution a, Solution b) {
        return a.status() == b.status()
                && a.message().equals(b.message())
                && a.plan().equals(b.plan())
                && a.duals().equals(b.duals())
                && a.farkas().equals(b.farkas())
                && a.ray().equals(b.ray())
                && a.basis().equals(b.basis())
                && a.blocks().equals(b.blocks())
                && a.bound().equals(b.bound());
    }

    private T examine(Solution claim) {
        Problem given = transformation.problem();
        boolean misfits = misfits(claim.plan(), given.columns())
                || misfits(claim.ray(), given.columns())
                || misfits(claim.duals(), given.rows())
                || misfits(claim.farkas(), given.rows());
        return judge.apply(
                misfits
                        ? Solution.of(Status.FAILED).withMessage("the solver returned a vector of the wrong length")
                        : transformation.restore(claim));
    }

    private static boolean misfits(Optional<Values> vector, int size) {
        return vector.isPresent() && vector.get().size() != size;
    }

    @Override
    public boolean accepts(Solution candidate) {
        T judgement = examine(candidate);
        if (!goal.test(judgement)) {
            return false;
        }
        accepted = new Accepted<>(candidate, judgement);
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
    public void search(long iteration, long nodes, double incumbent, double bound, double gap) {
        supervisor.search(iteration, nodes, incumbent, bound, gap);
    }

    @Override
    public void warn(String message) {
        supervisor.warn(message);
    }

    @Override
    public boolean wantsIterates() {
        return showsIterates && supervisor.wantsIterates();
    }

    @Override
    public void iterate(Values plan) {
        if (wantsIterates() && plan.size() == transformation.problem().columns()) {
            transformation
                    .restore(Solution.of(Status.IMPRECISE).withPlan(plan))
                    .plan()
                    .ifPresent(supervisor::iterate);
        }
    }

    @Override
    public void worksheet(Worksheet table) {
        if (wantsIterates()) {
            supervisor.worksheet(table);
        }
    }
}
