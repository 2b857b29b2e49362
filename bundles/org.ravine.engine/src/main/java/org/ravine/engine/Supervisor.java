package org.ravine.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.engine.verify.Finding;

/**
 * Runs one solve on a thread of its own, while the caller's thread watches the deadline, the caller's monitor and the
 * bundles in use. So a solver polls a single flag, and one that ignores it cannot hang the caller.
 */
final class Supervisor implements Monitor {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    /** How long a solver has to hand in its last point after it was told to stop. */
    private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

    private final long started = System.nanoTime();
    private final Optional<Duration> timeLimit;
    private final Monitor caller;
    private final AtomicLong iterations = new AtomicLong();
    private volatile @Nullable Stop stop;
    private volatile int current;
    private volatile boolean ended;

    private record Stop(Status status, String message, long time) {}

    private record Answer(Choice choice, Finding finding) {}

    Supervisor(Options options, Monitor caller) {
        timeLimit = options.timeLimit();
        this.caller = caller;
    }

    Result solve(Problem problem, List<Choice> choices) {
        lookForStop(choices.get(0));
        FutureTask<Answer> task = new FutureTask<>(() -> tryInTurn(problem, choices));
        Thread worker = new Thread(task, "ravine-solve");
        worker.setDaemon(true);
        worker.start();
        Answer answer;
        try {
            answer = await(task, worker, choices);
        } finally {
            ended = true;
        }
        Finding finding = answer.finding();
        if (!finding.status().isVerdict()) {
            // A solver whose bundle is gone fails to load a class, which is a cancellation and not its fault.
            lookForStop(answer.choice());
            Stop reason = stop;
            finding = reason == null ? finding : finding.stoppedBy(reason.status(), reason.message());
        }
        return finding.toResult(
                answer.choice().name(), iterations.get(), Duration.ofNanos(System.nanoTime() - started));
    }

    /** With no verdict from any, the first answer stands, unless a later one at least has a feasible plan. */
    private Answer tryInTurn(Problem problem, List<Choice> choices) {
        Answer best = new Answer(choices.get(0), new Inquiry(problem, choices.get(0), this).conclude());
        for (int k = 1; k < choices.size() && isWorthAnotherTry(best.finding()); k++) {
            warn(choices.get(k - 1).name() + " reached no verdict, so "
                    + choices.get(k).name() + " is tried");
            current = k;
            Finding finding = new Inquiry(problem, choices.get(k), this).conclude();
            if (finding.status().isVerdict()
                    || (finding.feasible() && !best.finding().feasible())) {
                best = new Answer(choices.get(k), finding);
            }
        }
        return best;
    }

    private boolean isWorthAnotherTry(Finding finding) {
        return (finding.status() == Status.FAILED || finding.status() == Status.IMPRECISE) && !shouldStop();
    }

    private Answer await(FutureTask<Answer> task, Thread worker, List<Choice> choices) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get(POLL_NANOS, TimeUnit.NANOSECONDS);
                } catch (TimeoutException e) {
                    lookForStop(choices.get(current));
                } catch (InterruptedException e) {
                    interrupted = true;
                    stopFor(Status.CANCELLED, "the calling thread was interrupted");
                } catch (ExecutionException e) {
                    return new Answer(choices.get(current), Finding.of(Status.FAILED, String.valueOf(e.getCause())));
                }
                Stop reason = stop;
                if (reason != null && System.nanoTime() - reason.time() > GRACE_NANOS) {
                    return new Answer(choices.get(current), Finding.of(reason.status(), reason.message()));
                } else if (reason != null) {
                    worker.interrupt();
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void lookForStop(Choice choice) {
        choice.withdrawnBundle()
                .ifPresent(bundle -> stopFor(Status.CANCELLED, "the bundle " + bundle + " was replaced or removed"));
        if (caller.shouldStop()) {
            stopFor(Status.CANCELLED, "the solve was cancelled");
        } else if (timeLimit.isPresent()
                && Duration.ofNanos(System.nanoTime() - started).compareTo(timeLimit.get()) >= 0) {
            stopFor(Status.LIMIT, "the time limit was reached");
        }
    }

    private void stopFor(Status status, String message) {
        if (stop == null) {
            stop = new Stop(status, message, System.nanoTime());
        }
    }

    /** Adds the iterations of a run that has ended. */
    void count(long more) {
        iterations.addAndGet(more);
    }

    @Override
    public boolean shouldStop() {
        return stop != null || ended;
    }

    @Override
    public void progress(long iteration, double objective, double infeasibility, double gap) {
        if (!ended) {
            caller.progress(iterations.get() + iteration, objective, infeasibility, gap);
        }
    }

    @Override
    public void warn(String message) {
        if (!ended) {
            caller.warn(message);
        }
    }
}
