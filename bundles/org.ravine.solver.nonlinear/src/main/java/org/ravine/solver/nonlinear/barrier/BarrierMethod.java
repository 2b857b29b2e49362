package org.ravine.solver.nonlinear.barrier;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.ravine.linalg.dense.Vectors;

/** Follows the minima of the barrier function as μ goes to 0, by Newton steps with a line search. */
final class BarrierMethod {
    private static final double FIRST_TOLERANCE = 1e-9;
    private static final double LAST_TOLERANCE = 1e-60;

    /** An error below this that no longer falls may be all rounding, and the point good enough. */
    private static final double NOISY = 1e-5;

    /**
     * A run has diverged when the unknowns and the fall of the objective are this many times any number of its start.
     */
    private static final double FAR = 1e13;

    /** Multipliers grow beyond this where the constraints cannot hold, or leave no interior. */
    private static final double JAM = 1e10;

    private static final int JAMMED_STEPS = 4;
    private static final int SOFT_STEPS = 10;

    /** How a run ends. */
    enum End {
        /** The goal is reached. */
        DONE,
        /** No step helps, or the error is as low as it gets. */
        STALLED,
        /** The violation is locally least, and not 0. */
        VIOLATED,
        /** The multipliers grow without end, or restoration is needed again and again. */
        JAMMED,
        /** A row has become so much flatter than at the start that its scale hides it. */
        STALE,
        DIVERGED,
        EXHAUSTED
    }

    /** What a run is for, and what it does when it is stuck. */
    interface Guide {
        /** Looks at each iterate, and may end the run. */
        Optional<End> visit(Iterate at, double error);

        /** Whether a point that meets the present tolerance will do. If not, the tolerance shrinks. */
        boolean isContent(Iterate at);

        /** Moves to a less violated point that the filter admits, or else ends the run. */
        Optional<End> restore(Iterate at, double mu, Filter filter);
    }

    private final NewtonEquations equations;
    private final Guide guide;
    private final LineSearch lineSearch;
    private final double horizon;
    private final Schedule schedule;
    private final Progress progress = new Progress();
    private Iterate at;
    private Iterate trial;
    private double tolerance = FIRST_TOLERANCE;
    private int softSteps;

    private int jammedSteps;
    private boolean wasTiny;

    /** Starts from a point whose functions and slopes have been evaluated. */
    BarrierMethod(Iterate start, double mu, NewtonEquations equations, Guide guide) {
        this.equations = equations;
        this.guide = guide;
        at = start;
        horizon = FAR
                * Stream.of(new double[] {1, start.objective}, start.v, start.c, start.lower, start.upper)
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElseThrow();
        trial = new Iterate(start.program);
        lineSearch = new LineSearch(equations, start.violation());
        schedule = new Schedule(mu, lineSearch.filter);
    }

    Iterate iterate() {
        return at;
    }

    End run() {
        Optional<End> end = Optional.empty();
        while (end.isEmpty()) {
            double error = at.error(0);
            end = guide.visit(at, error).or(() -> judge(error)).or(this::advance);
        }
        return end.get();
    }

    private Optional<End> judge(double error) {
        boolean isNoisy = error <= NOISY && schedule.mu() <= 10 * FIRST_TOLERANCE && progress.isIdle();
        if ((error <= tolerance || (isNoisy && !equations.isShifted())) && guide.isContent(at)) {
            return Optional.of(End.DONE);
        }
        tolerance = error <= tolerance ? error / 10 : tolerance;
        jammedSteps = Vectors.largest(at.y) > JAM ? jammedSteps + 1 : 0;
        if (progress.isOver(at, error) || tolerance < LAST_TOLERANCE) {
            return Optional.of(End.STALLED);
        } else if (jammedSteps > JAMMED_STEPS) {
            return Optional.of(End.JAMMED);
        }
        // An objective that falls as slowly as a logarithm must be given up too.
        boolean isFar = Vectors.largest(at.v) > (at.objective < -horizon ? horizon : 1e7 * horizon);
        return isFar ? Optional.of(End.DIVERGED) : Optional.empty();
    }

    private Optional<End> advance() {
        if (progress.creeps(at)) {
            return restore();
        }
        wasTiny &= !schedule.lower(at, tolerance, wasTiny);
        Optional<Step> step = newtonStep(0);
        if (step.isPresent() && schedule.raise(at, step.get())) {
            step = newtonStep(0);
        }
        LineSearch.Outcome outcome = search(step);
        if (outcome == LineSearch.Outcome.TINY && wasTiny && progress.isIdle()) {
            return Optional.of(End.STALLED);
        }
        wasTiny = outcome == LineSearch.Outcome.TINY;
        softSteps = outcome == LineSearch.Outcome.MOVED ? 0 : softSteps + 1;
        boolean moved = outcome == LineSearch.Outcome.MOVED
                || (softSteps <= SOFT_STEPS
                        && (wasTiny || step.filter(this::lowersError).isPresent()));
        if (moved || (at.infeasibility() <= Progress.CLOSE && searchesDamped())) {
            Iterate next = trial;
            trial = at;
            at = next;
            return Optional.empty();
        } else if (at.infeasibility() <= tolerance) {
            return Optional.of(End.STALLED);
        }
        return restore();
    }

    private Optional<End> restore() {
        softSteps = 0;
        lineSearch.filter.add(Filter.Merit.of(at, schedule.mu()));
        return guide.restore(at, schedule.mu(), lineSearch.filter);
    }

    /** The program may have been to other points since, and its Hessian is that of the last one. */
    private Optional<Step> newtonStep(double leastShift) {
        at.evaluate();
        return equations.step(at, schedule.mu(), leastShift);
    }

    private LineSearch.Outcome search(Optional<Step> step) {
        return step.map(direction -> lineSearch.search(at, direction, schedule.mu(), trial))
                .orElse(LineSearch.Outcome.FAILED);
    }

    /** Where the functions' rounding hides their fall, the errors of optimality may still show progress. */
    private boolean lowersError(Step step) {
        double length = Math.min(step.primalLimit(), step.dualLimit());
        step.movePrimal(length, trial);
        step.moveDual(length, length, trial);
        double mu = schedule.mu();
        return trial.evaluate() && trial.differentiate() && trial.error(mu) <= 0.999 * at.error(mu);
    }

    /** At a feasible point restoration has nothing to do, but a step nearer to steepest descent may get on. */
    private boolean searchesDamped() {
        for (double shift = 1e-4; shift < 1e5 && softSteps <= SOFT_STEPS; shift *= 1e4) {
            if (search(newtonStep(shift)) == LineSearch.Outcome.MOVED) {
                return true;
            }
        }
        return false;
    }
}
