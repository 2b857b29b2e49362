package org.ravine.solver.integer.textbook;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.solver.integer.staged.TooManyStatesException;

/**
 * What a method has found so far, and the claim that follows from it whenever and however the method ends. Values are
 * those of a minimization, with the offset.
 */
final class Search {
    /** The most lines and columns together of a table that can be read. */
    static final int SMALL = 24;

    private static final String NO_MEMORY = "the memory ran out";

    final Problem problem;
    final Monitor monitor;
    final int sign;
    long iterations;
    long nodes;

    private final long nodeLimit;

    /** The size of the objective below which a gap counts as absolute, as in the engine's check. */
    private final double unit;

    private @Nullable Values plan;
    private @Nullable Values ray;
    private double incumbent = POSITIVE_INFINITY;
    private double bound = NEGATIVE_INFINITY;

    /** Ends a method at one of its limits. */
    static final class LimitReached extends RuntimeException {
        private static final long serialVersionUID = 1L;

        LimitReached(String reason) {
            super(reason, null, false, false);
        }
    }

    Search(Problem problem, long nodeLimit, Monitor monitor) {
        this.problem = problem;
        this.nodeLimit = nodeLimit;
        this.monitor = monitor;
        sign = problem.sense().sign();
        double largest = problem.cost().largest();
        unit = largest == 0 ? 1 : Math.min(1, largest);
    }

    /** Runs a method, which returns once it has raised the bound as far as it can. */
    Solution run(double gap, Consumer<Search> method) {
        Solution claim;
        try {
            poll();
            method.accept(this);
            claim = verdict(gap);
        } catch (CancellationException e) {
            claim = Solution.of(Status.CANCELLED);
        } catch (LimitReached | TooManyStatesException e) {
            claim = Solution.of(Status.LIMIT).withMessage(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            // The method's own tables went with its stack.
            claim = Solution.of(Status.LIMIT).withMessage(NO_MEMORY);
        }
        claim = plan == null ? claim : claim.withPlan(plan);
        return claim.withBound(sign * bound()).withIterations(iterations);
    }

    private Solution verdict(double gap) {
        if (!monitor.wantsIterates()) {
            report();
        }
        if (plan != null && ray != null) {
            return Solution.of(Status.UNBOUNDED).withRay(ray);
        } else if (bound() == POSITIVE_INFINITY) {
            return Solution.of(Status.INFEASIBLE);
        }
        return bound() >= cutoff(gap)
                ? Solution.of(Status.OPTIMAL)
                : Solution.of(Status.IMPRECISE).withMessage("rounding errors left a part of the search open");
    }

    void poll() {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
    }

    /** Counts a subproblem that is about to be examined. */
    void countNode() {
        poll();
        if (nodes >= nodeLimit) {
            throw new LimitReached("the limit of " + nodeLimit + " nodes was reached");
        }
        nodes++;
    }

    /** Ends the method before its tables take the room that other solves in this process need. */
    static void requireRoom(double bytes, String what) {
        if (bytes > Runtime.getRuntime().maxMemory() / 2.0) {
            throw new LimitReached(what + " would take more than half of the memory");
        }
    }

    double valueOf(double[] x) {
        double value = problem.offset();
        for (int j = 0; j < x.length; j++) {
            value += problem.cost().get(j) * x[j];
        }
        return sign * value;
    }

    /** Keeps a feasible plan, if it is the best so far. */
    void offer(double[] x) {
        double value = valueOf(x);
        if (plan == null || value < incumbent) {
            plan = Values.of(x);
            incumbent = value;
        }
    }

    boolean hasPlan() {
        return plan != null;
    }

    /** The value from which a bound promises no gain beyond a relative gap. */
    double cutoff(double gap) {
        return plan == null ? POSITIVE_INFINITY : incumbent - gap * Math.max(unit, Math.abs(incumbent));
    }

    /** Says that no plan, other than those that were offered, is better than a value. */
    void raiseBound(double value) {
        bound = Math.max(bound, value);
    }

    /** Says that no plan is left to look for. */
    void exhaust() {
        raiseBound(POSITIVE_INFINITY);
    }

    /** With rational data, a ray of the relaxation makes the model unbounded as soon as it has any plan. */
    void foundRay(Values direction) {
        ray = direction;
    }

    boolean hasRay() {
        return ray != null;
    }

    private double bound() {
        double least = Math.min(bound, incumbent);
        return ray != null && least < POSITIVE_INFINITY ? NEGATIVE_INFINITY : least;
    }

    void report() {
        double gap = (incumbent - bound()) / Math.max(unit, Math.abs(incumbent));
        monitor.search(
                iterations,
                nodes,
                plan == null ? Double.NaN : sign * incumbent,
                sign * bound(),
                Double.isFinite(gap) ? gap : Double.NaN);
    }
}
