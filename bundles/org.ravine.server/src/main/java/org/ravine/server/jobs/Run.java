package org.ravine.server.jobs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.engine.io.FileFaults;
import org.ravine.report.Course;
import org.ravine.report.History;
import org.ravine.report.Outcome;
import org.ravine.report.ResultFile;
import org.ravine.report.Text;
import org.ravine.server.settings.Bounds;

/** One attempt at a job, from its stored files to its outcome, within the server's bounds of time and threads. */
final class Run implements Monitor {
    /** The statements below a solve still run after it has used up the time. */
    private static final long CONCLUSION_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Optimizer optimizer;
    private final Bounds bounds;
    private final Ticket ticket;
    private final Request request;
    private final JobFiles files;
    private final Transcript transcript = new Transcript();
    private final long started = System.nanoTime();
    private volatile long allowed;
    private volatile boolean isWriting;
    private volatile boolean isAbandoned;

    Run(Optimizer optimizer, Bounds bounds, Ticket ticket, Request request, JobFiles files) {
        this.optimizer = optimizer;
        this.bounds = bounds;
        this.ticket = ticket;
        this.request = request;
        this.files = files;
        allowed = bounds.time().toNanos();
    }

    Ending conclude() {
        Options options = request.options();
        options = options.withThreads(Math.min(request.threads().orElse(bounds.threads()), bounds.threads()));
        Outcome outcome = readAndSolve(options);
        isWriting = true;
        if (outcome.solved().isEmpty() && outcome.status().equals(Status.CANCELLED.id()) && isOverdue()) {
            outcome = Outcome.unsolved(
                    request.model(),
                    bounds.time(),
                    Status.LIMIT,
                    "the server's time limit was reached before the model was read");
        }
        if (ticket.stop().filter(reason -> reason != Stop.REQUEST).isPresent()) {
            // The job will run again, or end for want of memory, so this outcome is not worth writing out.
            outcome = Outcome.unsolved(request.model(), Duration.ZERO, Status.CANCELLED, "");
        } else if (outcome.solved().isPresent()) {
            writeFiles(outcome, outcome.solved().get(), options);
        }
        return new Ending(outcome, ticket.snapshot().history(), transcript, files.written());
    }

    private Outcome readAndSolve(Options options) {
        List<ModelFormat.Source> data = request.data().stream().map(files::file).toList();
        return new Course(options, request.relaxes(), true, this, e -> warn(String.valueOf(e.getMessage())))
                .run(
                        request.model(),
                        () -> optimizer.open(files.file(request.model()), data, options, this),
                        this::solve);
    }

    private Result solve(Problem problem, Options asked) {
        if (isAbandoned) {
            throw new CancellationException();
        }
        request.output().ifPresent(file -> ResultFile.ofOutput(file).checkRoom(problem));
        if (asked.timeLimit()
                .filter(limit -> limit.compareTo(bounds.time()) > 0)
                .isPresent()) {
            warn("this server limits a job to " + Text.seconds(bounds.time()));
        }
        Duration left = Duration.ofNanos(Math.max(0, allowed - (System.nanoTime() - started)));
        Duration limit =
                asked.timeLimit().filter(own -> own.compareTo(left) < 0).orElse(left);
        allowed = bounds.time().toNanos() + CONCLUSION_NANOS;
        History history = new History(problem, this);
        ticket.solving(history);
        return optimizer.solve(
                problem, Course.withQuickConflicts(problem, asked).withTimeLimit(limit), history);
    }

    /** A file that cannot be written does not cost the result. What was found is written even after a stop. */
    private void writeFiles(Outcome outcome, Outcome.Solved solved, Options options) {
        Monitor warnings = new Monitor() {
            @Override
            public void warn(String message) {
                transcript.warn(message);
            }
        };
        request.repaired()
                .ifPresent(name -> attempt(() -> solved.repairedFor(name, warnings)
                        .ifPresent(problem -> optimizer.save(() -> problem, files.file(name), options, warnings))));
        request.output()
                .ifPresent(name -> attempt(() -> {
                    if (files.file(name).exists()) {
                        throw FileFaults.of(name, "the job has a file of this name, which the output does not replace");
                    }
                    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                    try {
                        ResultFile.ofOutput(name).write(outcome, bytes, warnings);
                    } catch (IOException e) {
                        throw FileFaults.of(name, "cannot be written", e);
                    }
                    files.file(name).write(bytes.toByteArray(), false);
                }));
    }

    private void attempt(Runnable writing) {
        try {
            writing.run();
        } catch (InputException e) {
            warn(String.valueOf(e.getMessage()));
        }
    }

    /** Whether it should have stopped. Writing out what was found may take its time. */
    boolean isLate() {
        return !isWriting && shouldStop();
    }

    /** Keeps this run from touching its job, should it ever go on. */
    void abandon() {
        isAbandoned = true;
    }

    private boolean isOverdue() {
        return System.nanoTime() - started > allowed;
    }

    @Override
    public boolean shouldStop() {
        return isAbandoned || ticket.stop().isPresent() || isOverdue();
    }

    @Override
    public void warn(String message) {
        transcript.warn(message);
    }

    @Override
    public void print(String text) {
        transcript.print(text);
    }
}
