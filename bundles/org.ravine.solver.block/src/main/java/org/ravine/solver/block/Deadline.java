package org.ravine.solver.block;

import static java.lang.Double.POSITIVE_INFINITY;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.ravine.api.Monitor;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;

/**
 * Stops a search so long before its time limit that its best plan can still be checked. The check goes through all
 * blocks on one thread, and so takes about as long as a pass or two would there.
 */
final class Deadline implements Monitor {
    private static final double PASSES_FOR_THE_CHECK = 1.5;

    /** A check that is over by then is still waited for after the limit. */
    private static final double OVERTIME_NANOS = 2e8;

    private final Monitor outer;
    private final double limit;
    private final int width;
    private final long started = System.nanoTime();

    /** The nanoseconds after which to stop, once there is a plan to lose. */
    private volatile double end = POSITIVE_INFINITY;

    Deadline(Monitor outer, Duration limit, int width) {
        this.outer = outer;
        this.limit = (double) TimeUnit.NANOSECONDS.convert(limit);
        this.width = width;
    }

    /** Gives the reason for a stop that the engine did not ask for. */
    Solution explain(Solution claim) {
        return claim.status() == Status.CANCELLED && !outer.shouldStop()
                ? claim.withStatus(Status.LIMIT).withMessage("the time limit left room only for the check of the plan")
                : claim;
    }

    @Override
    public boolean shouldStop() {
        return outer.shouldStop() || (end < limit && System.nanoTime() - started > end);
    }

    @Override
    public void progress(long iteration, double objective, double infeasibility, double gap) {
        if (!Double.isNaN(objective)) {
            double check = PASSES_FOR_THE_CHECK * width * (System.nanoTime() - started) / iteration;
            end = limit - Math.min(limit / 3, check - OVERTIME_NANOS);
        }
        outer.progress(iteration, objective, infeasibility, gap);
    }

    @Override
    public boolean wantsIterates() {
        return outer.wantsIterates();
    }

    @Override
    public void iterate(Values plan) {
        outer.iterate(plan);
    }

    @Override
    public boolean accepts(Solution candidate) {
        return outer.accepts(candidate);
    }
}
