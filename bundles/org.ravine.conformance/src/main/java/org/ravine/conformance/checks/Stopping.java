package org.ravine.conformance.checks;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.guard.Guard;
import org.ravine.conformance.guard.Task;

/** Stops a call as the engine does, by the flag and then by interrupts, and sees that it ends in time. */
final class Stopping {
    static final Duration NEVER = Duration.ofDays(1);

    /** The engine's grace. Here it is processor time, so that a busy machine fails nobody. */
    private static final Duration GRACE = Duration.ofMillis(400);

    /** By the clock, for a call that waits and so takes no processor time. */
    private static final Duration WAIT = Duration.ofSeconds(4);

    private static final Duration POLL = Duration.ofMillis(5);

    private Stopping() {}

    /** Runs a call, which is stopped after a time, unless its monitor has stopped it before. */
    static <T> T run(Watch watch, Duration limit, Callable<T> call) {
        long started = System.nanoTime();
        Task<T> task = Task.start(call);
        while (!watch.isStopped() && !task.endsWithin(POLL)) {
            if (System.nanoTime() - started >= limit.toNanos()) {
                watch.stop();
            }
        }
        long stopped = System.nanoTime();
        Duration before = task.processorTime();
        boolean overran = false;
        while (!task.endsWithin(POLL)) {
            task.interrupt();
            overran |= task.processorTime().minus(before).compareTo(GRACE) > 0;
            if (System.nanoTime() - stopped > WAIT.toNanos()) {
                throw Breach.hang("it was still running " + Guard.seconds(WAIT) + " after it was told to stop");
            }
        }
        Breach.unless(!overran, "it worked on for over " + Guard.seconds(GRACE) + " after it was told to stop");
        return task.result();
    }
}
