package org.ravine.path;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/** Watches the iterates for an answer that the engine accepts, and for the end of progress. */
public final class Termination {
    /** The relative error at which an optimum is offered. */
    private static final double AIM = 1e-9;
    /** Under a quadratic objective, the plan may have only half the digits of the gap. */
    private static final double QUADRATIC_AIM = 1e-11;
    /** When progress is slow, it is offered from this error on. */
    private static final double FAIR = 1e-7;
    /** The method has only this share of its patience near the end, where each iteration should gain digits. */
    private static final double HASTE = 0.27;

    private static final double NEAR = 1e-4;
    private static final double ROUNDING = 1e-14;

    private final Program program;
    private final Point point;
    private final Residuals residuals;
    private final Sizes sizes;
    private final Monitor monitor;
    private final Divergence divergence;
    private final Point best;
    private final int patience;
    /** Below this size, the error of the objective counts as absolute. */
    private final double objectiveUnit;

    private double leastError = POSITIVE_INFINITY;
    private double lastError = POSITIVE_INFINITY;
    private double milestone = POSITIVE_INFINITY;
    private double leastInfeasibility = POSITIVE_INFINITY;
    private int idle;
    private int diverging;

    /**
     * Watches a point and its residuals, both of which change from one iteration to the next.
     *
     * @param patience the method gives up after this many iterations that bring it no nearer to an optimum
     */
    public Termination(Program program, Point point, Residuals residuals, Sizes sizes, Monitor monitor, int patience) {
        this.patience = patience;
        this.program = program;
        this.point = point;
        this.residuals = residuals;
        this.sizes = sizes;
        this.monitor = monitor;
        divergence = new Divergence(program, sizes);
        best = new Point(program);
        best.set(point);
        boolean hasCosts = Vectors.largest(program.cost) > 0 || program.curvature > 0;
        objectiveUnit = hasCosts ? Math.min(1, 1e-3 * sizes.value() * sizes.multiplier()) : POSITIVE_INFINITY;
    }

    /** Runs a method, from the iteration of a given number, until it has an answer or can get no further. */
    public Solution follow(Steps method, int first, int maxIterations) {
        forgetProgress();
        Steps.Outcome outcome = Steps.Outcome.MOVED;
        for (int iteration = first; ; iteration++) {
            Point step = method.observe();
            residuals.measure(point);
            Solution verdict = examine(iteration, step);
            if (verdict != null) {
                return verdict;
            } else if (outcome == Steps.Outcome.ARRIVED) {
                return endHere("the point for the given parameters was reached", iteration);
            } else if (isStalled()) {
                return giveUp("the iterations stopped making progress", iteration);
            } else if (iteration >= maxIterations) {
                return stop(Status.LIMIT, "the iteration limit was reached", iteration);
            }
            try {
                outcome = method.advance();
            } catch (CancellationException e) {
                return stop(Status.CANCELLED, "", iteration);
            }
            if (outcome == Steps.Outcome.STUCK) {
                return giveUp("the Newton system is too ill-conditioned", iteration);
            }
        }
    }

    /** Reports the iterate, and returns the verdict if it or the step that led to it gives one. */
    private @Nullable Solution examine(int iteration, Point step) {
        double objective = program.objective(residuals.objective);
        double infeasibility = residuals.primalNorm / sizes.value();
        double dualInfeasibility = residuals.dualNorm / sizes.cost();
        double gap = residuals.gap / (objectiveUnit + Math.abs(objective));
        monitor.progress(iteration, objective, infeasibility, gap);
        if (monitor.wantsIterates()) {
            monitor.iterate(Values.of(point.x));
        }

        double error = Math.max(gap, Math.max(infeasibility, dualInfeasibility));
        boolean slow = error > 0.2 * lastError;
        lastError = error;
        if (error < leastError) {
            leastError = error;
            best.set(point);
        }
        // The relative gap can stand still while a huge objective falls, so progress is judged by the absolute one.
        double distance = infeasibility
                + dualInfeasibility
                + residuals.gap / (sizes.value() * sizes.cost() * (program.inequalities + 1));
        idle++;
        if (distance < 0.7 * milestone) {
            milestone = distance;
            idle = 0;
            diverging = 0;
        }
        // Multipliers that must be huge grow by a little in each step, and the gap with them, while the violation
        // falls.
        if (infeasibility < 0.7 * leastInfeasibility && infeasibility > ROUNDING) {
            leastInfeasibility = infeasibility;
            idle = 0;
        }
        if (error <= (program.curvature > 0 ? QUADRATIC_AIM : AIM) || (slow && error <= FAIR)) {
            return offer(point.claim(program, Status.OPTIMAL), iteration);
        }
        return slow ? certificate(iteration, step) : null;
    }

    private @Nullable Solution certificate(int iteration, Point step) {
        Solution proof = null;
        boolean suspected = false;
        for (int test = 0; test < 4 && proof == null; test++) {
            Point vector = test % 2 == 0 ? step : point;
            Solution claim = test < 2 ? divergence.refutation(vector) : divergence.ray(vector);
            suspected |= claim != null;
            proof = claim == null ? null : offer(claim, iteration);
        }
        diverging += suspected ? 1 : 0;
        return proof;
    }

    private @Nullable Solution offer(Solution claim, int iteration) {
        Solution counted = claim.withIterations(iteration);
        return monitor.accepts(counted) ? counted : null;
    }

    /** Whether only the last digits are missing. */
    public boolean isNearEnd() {
        return leastError <= NEAR;
    }

    /** A method that starts again in another way gets all its patience back. */
    private void forgetProgress() {
        milestone = POSITIVE_INFINITY;
        leastInfeasibility = POSITIVE_INFINITY;
        lastError = POSITIVE_INFINITY;
        idle = 0;
        diverging = 0;
    }

    /** Whether the iterates have long looked like a certificate. */
    boolean isDiverging() {
        return diverging > HASTE * patience;
    }

    /** A path that diverges is given up early too, for an auxiliary problem then gives a cleaner certificate. */
    private boolean isStalled() {
        return idle > (isNearEnd() ? HASTE : 1) * patience || isDiverging() || !(lastError < POSITIVE_INFINITY);
    }

    /** Ends without a verdict of the method's own, with the best iterate. */
    private Solution stop(Status status, String message, int iteration) {
        return best.claim(program, status).withMessage(message).withIterations(iteration);
    }

    /** Ends at the present iterate, which is where the user's parameters lead. */
    private Solution endHere(String message, int iteration) {
        best.set(point);
        leastError = lastError;
        return giveUp(message, iteration);
    }

    /** Ends because no step helps any more. The best iterate may still be good enough for the engine. */
    private Solution giveUp(String message, int iteration) {
        Solution optimum = isNearEnd() ? offer(best.claim(program, Status.OPTIMAL), iteration) : null;
        return optimum != null ? optimum : stop(Status.IMPRECISE, message, iteration);
    }
}
