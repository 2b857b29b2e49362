package org.ravine.engine.run;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Stage;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.api.Worksheet;
import org.ravine.engine.verify.Finding;

/**
 * Runs one solve on a thread of its own, while the caller's thread watches the deadline, the caller's monitor and the
 * bundles in use. So a solver polls a single flag, and one that ignores it cannot hang the caller.
 */
public final class Supervisor implements Monitor {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    /** How long a solver has to hand in its last point after it was told to stop. */
    private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

    /** The share of the remaining time that {@link #sparingly} allows. */
    private static final double SHARE = 0.7;

    private final long started = System.nanoTime();
    private final Optional<Duration> timeLimit;
    private final Problem subject;
    private final Monitor caller;
    private final AtomicLong iterations = new AtomicLong();
    private final Set<Choice> inUse = new CopyOnWriteArraySet<>();
    /** The method that was called on last, and so is the one that still runs if the work does not end. */
    private volatile @Nullable Choice latest;

    private volatile @Nullable Stop stop;
    private volatile boolean ended;
    private volatile boolean quiet;

    /** The count of iterations at which the work of {@link #briefly} is over, and whether it has been passed. */
    private volatile long allowance = Long.MAX_VALUE;

    private volatile boolean isOverdrawn;

    private volatile Phase phase = new Phase(Long.MAX_VALUE);

    /** A part of the work that is told to stop when so many nanoseconds of the solve have passed. */
    private static final class Phase {
        private final long end;
        private volatile boolean isOver;

        Phase(long end) {
            this.end = end;
        }
    }

    /** Why the work was cut short, and when. */
    public record Stop(Status status, String message, long time) {}

    /** Starts the clock. */
    public Supervisor(Problem subject, Options options, Monitor caller) {
        this.subject = subject;
        timeLimit = options.timeLimit();
        this.caller = caller;
    }

    /** Runs the work until it ends or is abandoned, and returns the reason if it was stopped or broke down. */
    public Optional<Stop> supervise(Runnable work) {
        lookForStop();
        FutureTask<Boolean> task = new FutureTask<>(work, true);
        Thread worker = new Thread(task, "ravine-solve");
        worker.setDaemon(true);
        worker.start();
        try {
            await(task, worker);
        } finally {
            ended = true;
        }
        Choice culprit = latest;
        if (!task.isDone() && culprit != null) {
            culprit.installed().abandon(worker);
        }
        return Optional.ofNullable(stop);
    }

    private void await(FutureTask<Boolean> task, Thread worker) {
        boolean interrupted = false;
        boolean waiting = true;
        while (waiting) {
            Throwable failure = null;
            try {
                waiting = !task.get(POLL_NANOS, TimeUnit.NANOSECONDS);
            } catch (TimeoutException e) {
                Stop reason = stop;
                waiting = reason == null || System.nanoTime() - reason.time() <= GRACE_NANOS;
            } catch (InterruptedException e) {
                interrupted = true;
                stopFor(Status.CANCELLED, "the calling thread was interrupted");
            } catch (ExecutionException e) {
                failure = e.getCause();
                waiting = false;
            }
            // This comes first: a solver whose bundle is gone fails to load a class, which is not its fault.
            lookForStop();
            if (failure != null) {
                Finding breakdown = Finding.ofFailure(failure);
                stopFor(breakdown.status(), breakdown.message());
            } else if (stop != null) {
                worker.interrupt();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void lookForStop() {
        for (Choice choice : inUse) {
            choice.withdrawnBundle()
                    .ifPresent(
                            bundle -> stopFor(Status.CANCELLED, "the bundle " + bundle + " was replaced or removed"));
        }
        Phase present = phase;
        present.isOver = System.nanoTime() - started >= present.end;
        if (caller.shouldStop()) {
            stopFor(Status.CANCELLED, "the solve was stopped on request");
        } else if (timeLimit.isPresent() && elapsed().compareTo(timeLimit.get()) >= 0) {
            stopFor(Status.LIMIT, "the time limit was reached");
        }
    }

    private void stopFor(Status status, String message) {
        if (stop == null) {
            stop = new Stop(status, message, System.nanoTime());
        }
    }

    /** Whether a problem is the very one that the caller gave. */
    boolean isAbout(Problem problem) {
        return problem == subject;
    }

    /** Makes the withdrawal of a solver stop the work from now on. */
    void use(Choice choice) {
        inUse.add(choice);
        turnTo(choice);
    }

    void turnTo(Choice choice) {
        latest = choice;
    }

    /** Does some work whose progress and warnings the caller is not told. */
    public <T> T quietly(Supplier<T> work) {
        boolean before = quiet;
        quiet = true;
        try {
            return work.get();
        } finally {
            quiet = before;
        }
    }

    /** Does some work that is told to stop after so many iterations, which is repeatable as time is not. */
    public <T> T briefly(int most, Supplier<T> work) {
        allowance = iterations.get() + most;
        try {
            return work.get();
        } finally {
            allowance = Long.MAX_VALUE;
            isOverdrawn = false;
        }
    }

    /** Does some work that, under a time limit, is told to stop while there is time left to make use of its result. */
    public <T> T sparingly(Supplier<T> work) {
        Phase outer = phase;
        long now = System.nanoTime() - started;
        timeLimit
                .map(limit -> Math.min(outer.end, TimeUnit.NANOSECONDS.convert(limit)))
                .ifPresent(end -> phase = new Phase(now + (long) (SHARE * (end - now))));
        try {
            return work.get();
        } finally {
            phase = outer;
        }
    }

    /** Adds the iterations of a run that has ended. */
    void count(long more) {
        iterations.addAndGet(more);
    }

    public long iterations() {
        return iterations.get();
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    @Override
    public boolean shouldStop() {
        return stop != null || ended || isOverdrawn || phase.isOver;
    }

    /** For the check of a solver's last point, which may go on after a stop for as long as the caller still waits. */
    Monitor lastCall() {
        return new Monitor() {
            @Override
            public boolean shouldStop() {
                return ended;
            }
        };
    }

    @Override
    public void stage(Stage stage) {
        if (!ended) {
            caller.stage(stage);
        }
    }

    @Override
    public void progress(long iteration, double objective, double infeasibility, double gap) {
        if (note(iteration)) {
            caller.progress(iterations.get() + iteration, objective, infeasibility, gap);
        }
    }

    @Override
    public void search(long iteration, long nodes, double incumbent, double bound, double gap) {
        if (note(iteration)) {
            caller.search(iterations.get() + iteration, nodes, incumbent, bound, gap);
        }
    }

    /** Holds the iterations of the present run against the allowance, and says whether the caller is to hear of it. */
    private boolean note(long iteration) {
        isOverdrawn = iterations.get() + iteration > allowance;
        return !ended && !quiet;
    }

    @Override
    public void warn(String message) {
        if (!ended && !quiet) {
            caller.warn(message);
        }
    }

    @Override
    public boolean wantsIterates() {
        return caller.wantsIterates();
    }

    @Override
    public void iterate(Values plan) {
        if (!ended) {
            caller.iterate(plan);
        }
    }

    @Override
    public void worksheet(Worksheet table) {
        if (!ended) {
            caller.worksheet(table);
        }
    }
}
