package org.ravine.server.jobs;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.ravine.api.Optimizer;
import org.ravine.server.settings.Bounds;
import org.ravine.server.store.Attachment;
import org.ravine.server.store.Job;
import org.ravine.server.store.JobStore;
import org.ravine.server.store.StoreException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes jobs, keeps them in the store, and has workers run them in turn. Thread-safe. */
public final class JobQueue implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(JobQueue.class);
    private static final long HEAP_MILLISECONDS = 20;
    private static final long RETRY_MILLISECONDS = 1000;
    private static final long EXPIRY_MILLISECONDS = 1000;
    private static final long PATIENCE_MILLISECONDS = 5000;

    private final JobStore store;
    private final Bounds bounds;
    private final Line line;
    private final Runner runner;
    private final Heap heap = new Heap();
    private boolean isShortageUntold;
    private final Tally tally = new Tally();
    private final Map<String, Ticket> tickets = new ConcurrentHashMap<>();
    private final List<Thread> workers = new CopyOnWriteArrayList<>();
    private final List<Chore> chores = new CopyOnWriteArrayList<>();
    private volatile boolean isStoreFailing;

    /** The queue at one moment. */
    public record Load(int waiting, int running, boolean isHeapShort, boolean isStoreFailing, Tally.Counts counts) {}

    /** Takes up the jobs that the store has unfinished. None runs before {@link #start}. */
    public JobQueue(Optimizer optimizer, JobStore store, Bounds bounds) {
        this.store = store;
        this.bounds = bounds;
        line = new Line(bounds.queue());
        runner = new Runner(optimizer, store, bounds, tally, this::lookAtHeap);
        recover();
    }

    /**
     * A job that was interrupted may be what ended the process. So it goes behind the others, and its last attempt is
     * made alone, where no other job can cost it that one too.
     */
    private void recover() {
        List<Job> unfinished = new ArrayList<>(store.unfinished());
        unfinished.sort(Comparator.comparing(job -> job.state() == Job.State.RUNNING));
        for (Job job : unfinished) {
            Ticket ticket = new Ticket(job.id(), job.attempts());
            if (job.state() == Job.State.RUNNING) {
                store.requeue(job);
            }
            if (job.attempts() > 0 && job.attempts() + 1 == bounds.attempts()) {
                ticket.isolate();
            }
            tickets.put(job.id(), ticket);
            line.join(ticket);
        }
    }

    /** Starts the workers. */
    public void start() {
        chores.add(new Chore("ravine-heap", HEAP_MILLISECONDS, this::lookAtHeap));
        chores.add(new Chore(
                "ravine-expiry",
                EXPIRY_MILLISECONDS,
                () -> store.expire(Instant.now().minus(bounds.keep()))));
        for (int k = 1; k <= bounds.workers(); k++) {
            Thread worker = new Thread(this::work, "ravine-worker-" + k);
            worker.setDaemon(true);
            workers.add(worker);
            worker.start();
        }
    }

    private void lookAtHeap() {
        synchronized (heap) {
            // Telling the line allocates, and so may fail just when it matters. The next look then makes up for it.
            isShortageUntold |= heap.look();
            line.heapIs(isShortageUntold);
            isShortageUntold = false;
        }
    }

    private void work() {
        try {
            for (Optional<Ticket> next = line.next(); next.isPresent(); next = line.next()) {
                boolean isOver = settle(next.get());
                line.leave(next.get(), !isOver);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A job that cannot be stored stays in the line, for when the disk or the heap has room again. */
    private boolean settle(Ticket ticket) throws InterruptedException {
        try {
            return end(ticket);
        } catch (RuntimeException | OutOfMemoryError e) {
            isStoreFailing = true;
            LOG.error("job {} could not be kept, and waits: {}", ticket.id(), e.toString());
            Thread.sleep(RETRY_MILLISECONDS);
            return false;
        }
    }

    private boolean end(Ticket ticket) {
        boolean isOver = runner.settle(ticket);
        isStoreFailing = false;
        if (isOver) {
            tickets.remove(ticket.id());
        }
        return isOver;
    }

    /** A place in the queue, unless it is full. */
    public Optional<Place> reserve() {
        return line.reserve() ? Optional.of(new Place()) : Optional.empty();
    }

    /** A place that is kept while a job is uploaded. */
    public final class Place implements AutoCloseable {
        private boolean isHeld = true;

        private Place() {}

        /** Stores a job and queues it, and returns its id. */
        public String submit(Request request, List<Attachment> files) {
            Ticket ticket = new Ticket(UUID.randomUUID().toString(), 0);
            tickets.put(ticket.id(), ticket);
            try {
                store.add(ticket.id(), request.model(), request.toJson(), files);
                tally.accepted();
            } catch (RuntimeException | OutOfMemoryError e) {
                // The write may have got as far as its commit, but the client will send the job again.
                ticket.cancel();
                throw e;
            } finally {
                line.join(ticket);
                close();
            }
            return ticket.id();
        }

        @Override
        public void close() {
            if (isHeld) {
                isHeld = false;
                line.release();
            }
        }
    }

    /** A job that is not done. */
    public Optional<Ticket> ticket(String id) {
        return Optional.ofNullable(tickets.get(id));
    }

    /** Ends a job that waits, and tells one that runs to stop. */
    public void cancel(Job job) {
        store.cancel(job.id());
        stop(job);
    }

    /** Forgets a job, and stops it if it runs. */
    public void delete(Job job) {
        store.delete(job);
        stop(job);
    }

    private void stop(Job job) {
        ticket(job.id()).ifPresent(ticket -> {
            ticket.cancel();
            if (line.withdraw(ticket)) {
                try {
                    end(ticket);
                } catch (StoreException e) {
                    line.join(ticket);
                    throw e;
                }
            }
        });
    }

    public Load load() {
        return new Load(line.waiting(), line.running(), heap.isShort(), isStoreFailing, tally.counts());
    }

    /** Stops the jobs that run. They stay in the store, for the next start. */
    @Override
    public void close() {
        line.close();
        chores.forEach(Chore::close);
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLISECONDS);
        try {
            for (Thread worker : workers) {
                TimeUnit.NANOSECONDS.timedJoin(worker, end - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
