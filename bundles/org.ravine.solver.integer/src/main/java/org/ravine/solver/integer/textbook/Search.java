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
import org.ravine.solver.integer.model.Allowance;
import org.ravine.solver.integer.model.Gap;
import org.ravine.solver.integer.model.Stops;
import org.ravine.solver.integer.staged.TooManyStatesException;

/**
 * What a method has found so far, and the claim that follows from it whenever and however the method ends. Values are
 * those of a minimization, with the offset.
 */
final class Search {
    /** The most lines and columns together of a table that can be read. */
    static final int SMALL = 24;

    /** A bound from a linear program is no more exact than this. */
    private static final double RESOLUTION = 1e-9;

    final Problem problem;
    final Monitor monitor;
    final Allowance allowance;
    final int sign;
    long iterations;
    long nodes;

    private final Gap gap;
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

    Search(Problem problem, Allowance allowance, Monitor monitor) {
        this.problem = problem;
        this.allowance = allowance;
        this.monitor = monitor;
        sign = problem.sense().sign();
        gap = new Gap(problem.cost().largest(), sign * problem.offset());
    }

    /** Runs a method, which returns once it has raised the bound as far as it can. */
    Solution run(Consumer<Search> method) {
        Solution claim;
        try {
            Stops.poll(monitor);
            method.accept(this);
            claim = verdict();
        } catch (CancellationException e) {
            claim = Solution.of(Status.CANCELLED);
        } catch (LimitReached | TooManyStatesException e) {
            claim = Solution.of(Status.LIMIT).withMessage(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            // The method's own tables went with its stack.
            claim = Solution.of(Status.LIMIT).withMessage("the memory ran out; raise the Java heap with -Xmx");
        }
        claim = plan == null ? claim : claim.withPlan(plan);
        return claim.withBound(sign * bound() + 0.0).withIterations(iterations);
    }

    private Solution verdict() {
        if (!monitor.wantsIterates()) {
            report();
        }
        return plan != null && ray != null
                ? Solution.of(Status.UNBOUNDED).withRay(ray)
                : gap.claim(incumbent, bound(), allowance.gap());
    }

    /** Counts a subproblem that is about to be examined. */
    void countNode() {
        Stops.poll(monitor);
        if (nodes >= allowance.nodes()) {
            throw new LimitReached("the limit of " + nodes + " nodes was reached");
        }
        nodes++;
    }

    /** Ends the method before its tables take the room that other solves in this process need. */
    void requireRoom(double bytes, String what) {
        if (bytes > allowance.bytes()) {
            throw new LimitReached(what + " would take more than " + (allowance.bytes() >> 20) + " MB");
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

    /** The value from which a bound promises no gain beyond the allowed gap. */
    double cutoff() {
        return plan == null
                ? POSITIVE_INFINITY
                : incumbent - Math.max(gap.allowed(allowance.gap(), incumbent), gap.noise(RESOLUTION, incumbent));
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
        monitor.search(
                iterations,
                nodes,
                plan == null ? Double.NaN : sign * incumbent + 0.0,
                sign * bound() + 0.0,
                gap.between(incumbent, bound()));
    }
}
