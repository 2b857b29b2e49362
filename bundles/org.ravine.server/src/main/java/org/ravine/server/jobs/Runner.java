package org.ravine.server.jobs;

import java.time.Duration;
import java.util.Optional;
import org.ravine.api.InputException;
import org.ravine.api.Optimizer;
import org.ravine.api.Status;
import org.ravine.report.Outcome;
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
                .or(() -> withoutRun(job, ticket).or(() -> run(job, ticket)).map(ending -> papers(job, ending)));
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

    /** A result that cannot be put into words is that job's failure. */
    private static Ticket.Papers papers(Job job, Ending ending) {
        try {
            return ending.papers();
        } catch (RuntimeException | OutOfMemoryError e) {
            return brokeDown(job, e).papers();
        }
    }

    private Optional<Ending> withoutRun(Job job, Ticket ticket) {
        if (job.cancelled() || ticket.stop().equals(Optional.of(Stop.REQUEST))) {
            return Optional.of(Ending.imposed(job, Status.CANCELLED, "the job was cancelled on request"));
        } else if (job.attempts() >= bounds.attempts()) {
            return Optional.of(Ending.imposed(
                    job,
                    Status.FAILED,
                    "the job was interrupted " + Text.count(job.attempts(), "time") + ", and is not started again"));
        }
        return Optional.empty();
    }

    /** The job's end, or nothing if it was interrupted through no fault of its own. */
    private Optional<Ending> run(Job job, Ticket ticket) {
        store.start(job);
        tally.started(job);
        ticket.started(job.attempts() + 1);
        Request request = Request.of(job);
        long started = System.nanoTime();
        Ending ending = attempt(job, ticket, request);
        tally.ran(Duration.ofNanos(System.nanoTime() - started));
        lookAtHeap.run();
        if (ticket.stop().isEmpty()) {
            return lostItsBundle(ending.outcome(), request)
                    ? again(job, "a bundle that it used was replaced")
                    : Optional.of(ending);
        }
        return switch (ticket.stop().get()) {
            case REQUEST -> Optional.of(ending);
            case MEMORY -> Optional.of(outOfMemory(job));
            case SHUTDOWN -> again(job, "the server is stopping");
            case SHARED_MEMORY -> {
                ticket.isolate();
                yield again(job, "the heap ran short beside other jobs");
            }
        };
    }

    private Ending attempt(Job job, Ticket ticket, Request request) {
        JobFiles files = new JobFiles(store, job, bounds.upload());
        try {
            return new Run(optimizer, bounds, ticket, request, files).conclude();
        } catch (StoreException e) {
            throw e;
        } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
            return brokeDown(job, e);
        }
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
    private boolean lostItsBundle(Outcome outcome, Request request) {
        if (!outcome.status().equals(Status.CANCELLED.id())) {
            return false;
        }
        try {
            request.check(optimizer);
            return true;
        } catch (InputException gone) {
            return false;
        }
    }

    private static Optional<Ending> again(Job job, String reason) {
        LOG.info("job {} ({}) is queued again, because {}", job.id(), job.name(), reason);
        return Optional.empty();
    }
}
