package org.ravine.server.jobs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.ravine.report.History;
import org.ravine.server.store.Attachment;
import org.ravine.server.store.Job;

/** A job that is not done, as the queue holds it and as clients watch it. Thread-safe. */
public final class Ticket {
    private final String id;
    private final AtomicReference<Optional<Stop>> stop = new AtomicReference<>(Optional.empty());
    private final AtomicInteger shortages = new AtomicInteger();
    private volatile boolean cancelled;
    private volatile boolean needsSolitude;
    private volatile Snapshot snapshot;
    private volatile Optional<Papers> papers = Optional.empty();

    /** What is to be stored of a job that has ended. */
    record Papers(String status, List<Attachment> attachments) {}

    /**
     * A job at one moment.
     *
     * @param history the progress of its run, from when the model has been read
     * @param status that of its result, once it is done; empty then if it was deleted
     */
    public record Snapshot(Job.State state, int attempts, Optional<History> history, Optional<String> status) {}

    Ticket(String id, int attempts) {
        this.id = id;
        snapshot = new Snapshot(Job.State.QUEUED, attempts, Optional.empty(), Optional.empty());
    }

    String id() {
        return id;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    void started(int attempt) {
        snapshot = new Snapshot(Job.State.RUNNING, attempt, Optional.empty(), Optional.empty());
    }

    void solving(History history) {
        snapshot = new Snapshot(Job.State.RUNNING, snapshot.attempts(), Optional.of(history), Optional.empty());
    }

    void requeued() {
        stop.set(Optional.empty());
        snapshot = new Snapshot(Job.State.QUEUED, snapshot.attempts(), Optional.empty(), Optional.empty());
    }

    /** Keeps a job's end until it is stored, so that a full disk does not make the job run again. */
    void hold(Papers found) {
        papers = Optional.of(found);
    }

    Optional<Papers> papers() {
        return papers;
    }

    void ended(Optional<String> status) {
        papers = Optional.empty();
        snapshot = new Snapshot(Job.State.DONE, snapshot.attempts(), snapshot.history(), status);
    }

    /** Unlike other stops, this holds for later runs too. */
    void cancel() {
        cancelled = true;
    }

    /** The first reason stands. */
    void stopFor(Stop reason) {
        stop.updateAndGet(earlier -> earlier.or(() -> Optional.of(reason)));
    }

    Optional<Stop> stop() {
        return cancelled ? Optional.of(Stop.REQUEST) : Objects.requireNonNull(stop.get());
    }

    /** From now on, no other job runs beside this one. */
    void isolate() {
        needsSolitude = true;
    }

    /** Notes that the heap ran short while this job ran beside others. */
    void suspect() {
        needsSolitude |= shortages.incrementAndGet() > 1;
    }

    int shortages() {
        return shortages.get();
    }

    boolean isIsolated() {
        return needsSolitude;
    }
}
