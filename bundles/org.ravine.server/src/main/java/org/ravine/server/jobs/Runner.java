package org.ravine.server.jobs;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ravine.api.InputException;
import org.ravine.api.Optimizer;
import org.ravine.api.Status;
import org.ravine.report.Text;
import org.ravine.server.settings.Bounds;
import org.ravine.server.store.Job;
import org.ravine.server.store.JobStore;
import org.ravine.server.store.StoreException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a job whose turn has come, and decides whether that is its end. Thread-safe. */
final class Runner {
    private static final Logger LOG = LoggerFactory.getLogger(Runner.class);

    private static final long POLL_MILLISECONDS = 100;

    /** A run that is told to stop is waited for this many polls. */
    private static final int PATIENCE = 30;

    private final Optimizer optimizer;
    private final JobStore store;
    private final Bounds bounds;
    private final Tally tally;
    private final Runnable lookAtHeap;

    /** Takes a look at the heap, which stops the runs that a shortage has touched. */
    Runner(Optimizer optimizer, JobStore store, Bounds bounds, Tally tally, Runnable lookAtHeap) {
        this.optimizer = optimizer;
        this.store = store;
        this.bounds = bounds;
        this.tally = tally;
        this.lookAtHeap = lookAtHeap;
    }

    /**
     * Returns whether the job is over. If it is not, it is queued in the store.
     *
     * @throws StoreException if the store fails, after which this can be called again
     */
    boolean settle(Ticket ticket) {
        Optional<Job> stored = store.find(ticket.id());
        if (stored.isEmpty() || stored.get().state() == Job.State.DONE) {
            ticket.ended(stored.flatMap(Job::status));
            return true;
        }
        Job job = stored.get();
        Optional<Ticket.Papers> papers = ticket.papers()
                .or(() -> withoutRun(job, ticket).map(Ending::papers))
                .or(() -> run(job, ticket));
        if (papers.isEmpty()) {
            store.requeue(job);
            return false;
        }
        String status = papers.get().status();
        ticket.hold(papers.get());
        store.finish(job, status, papers.get().attachments());
        tally.done(status);
        ticket.ended(Optional.of(status));
        LOG.info("job {} ({}) is done: {}", job.id(), job.name(), status);
        return true;
    }

    private Optional<Ending> withoutRun(Job job, Ticket ticket) {
        if (job.cancelled() || ticket.stop().equals(Optional.of(Stop.REQUEST))) {
            return Optional.of(Ending.imposed(job, Status.CANCELLED, "the job was cancelled on request"));
        } else if (job.attempts() - ticket.shortages() >= bounds.attempts()) {
            return Optional.of(Ending.imposed(
                    job,
                    Status.FAILED,
                    "the job was interrupted " + Text.count(job.attempts(), "time") + ", and is not started again"));
        }
        return Optional.empty();
    }

    /** The job's end, or nothing if it was interrupted through no fault of its own. */
    private Optional<Ticket.Papers> run(Job job, Ticket ticket) {
        store.start(job);
        tally.started(job);
        ticket.started(job.attempts() + 1);
        Request request = Request.of(job);
        long started = System.nanoTime();
        Ticket.Papers papers = attempt(job, ticket, request);
        tally.ran(Duration.ofNanos(System.nanoTime() - started));
        lookAtHeap.run();
        if (ticket.stop().isEmpty()) {
            return lostItsBundle(papers.status(), request)
                    ? again(job, "a bundle that it used was replaced")
                    : Optional.of(papers);
        }
        return switch (ticket.stop().get()) {
            case REQUEST -> Optional.of(papers);
            case MEMORY -> Optional.of(outOfMemory(job).papers());
            case SHUTDOWN -> again(job, "the server is stopping");
            case SHARED_MEMORY -> {
                ticket.suspect();
                yield again(job, "the heap ran short beside other jobs");
            }
        };
    }

    /** A run has a thread of its own, so that a deployed format which hangs or throws does not cost a worker. */
    private Ticket.Papers attempt(Job job, Ticket ticket, Request request) {
        Run run = new Run(optimizer, bounds, ticket, request, new JobFiles(store, job, bounds.upload()));
        FutureTask<Ticket.Papers> task = new FutureTask<>(() -> run.conclude().papers());
        Thread thread = new Thread(task, "ravine-job");
        thread.setDaemon(true);
        thread.start();
        int latePolls = 0;
        while (latePolls < PATIENCE) {
            try {
                return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRuns) {
                latePolls += run.isLate() ? 1 : 0;
            } catch (InterruptedException e) {
                ticket.stopFor(Stop.SHUTDOWN);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof StoreException failure) {
                    throw failure;
                }
                return brokeDown(job, Objects.requireNonNullElse(e.getCause(), e))
                        .papers();
            }
        }
        run.abandon();
        LOG.warn("job {} ignores being stopped, and its thread runs on", job.id());
        Status status = ticket.stop().isPresent() ? Status.CANCELLED : Status.LIMIT;
        return Ending.imposed(job, status, "the model's format did not stop when it was told to")
                .papers();
    }

    private static Ending brokeDown(Job job, Throwable cause) {
        if (cause instanceof OutOfMemoryError) {
            return outOfMemory(job);
        }
        LOG.error("job {} broke down", job.id(), cause);
        return Ending.imposed(job, Status.FAILED, cause.toString());
    }

    private static Ending outOfMemory(Job job) {
        return Ending.imposed(
                job,
                Status.LIMIT,
                "the job needs more memory than the server's heap of "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB can spare");
    }

    /** If the server did not cancel a solve, the engine did. That is worth another run if its solver is still here. */
    private boolean lostItsBundle(String status, Request request) {
        if (!status.equals(Status.CANCELLED.id())) {
            return false;
        }
        try {
            request.check(optimizer);
            return true;
        } catch (InputException gone) {
            return false;
        }
    }

    private static Optional<Ticket.Papers> again(Job job, String reason) {
        LOG.info("job {} ({}) is queued again, because {}", job.id(), job.name(), reason);
        return Optional.empty();
    }
}
