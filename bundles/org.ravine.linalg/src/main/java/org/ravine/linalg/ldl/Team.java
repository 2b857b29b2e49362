package org.ravine.linalg.ldl;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The calling thread and some helpers that share the parts of one job after another, with no allocation. Helpers start
 * when they are first needed, and end at {@link #close()}.
 *
 * <p>A part goes to whichever thread asks first. So the caller never waits for a helper that is asleep or has no
 * processor, and a job of a few microseconds can be shared.
 */
public final class Team implements AutoCloseable {
    /** Waking a parked thread takes about as long as this many spins. */
    private static final int SPINS = 2000;

    /** How long a helper stays awake for the next job. */
    private static final long VIGIL_NANOS = 200_000;

    private final int size;
    private final List<Thread> helpers = new ArrayList<>();
    private final AtomicInteger untaken = new AtomicInteger();
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicInteger asleep = new AtomicInteger();
    private volatile IntConsumer job = part -> {};
    private volatile int parts;
    private volatile @Nullable Throwable failure;
    private volatile boolean closed;

    /** A team of at most the given number of threads; more than there are processors would only wait. */
    public Team(int threads) {
        size = Math.min(threads, Runtime.getRuntime().availableProcessors());
    }

    public int size() {
        return size;
    }

    /** Calls a job once with each number below {@code count}, and returns when all calls have ended. */
    public void run(int count, IntConsumer work) {
        job = work;
        parts = count;
        unfinished.set(count);
        untaken.set(count);
        while (helpers.size() < Math.min(size, count) - 1) {
            hire();
        }
        for (int k = 0; k < helpers.size() && asleep.get() > 0; k++) {
            LockSupport.unpark(helpers.get(k));
        }
        takeParts();
        for (int turn = 0; unfinished.get() > 0; turn++) {
            pause(turn);
        }
        Throwable thrown = failure;
        failure = null;
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** A job cannot end while a part of it is taken, so it is read only after the part is won. */
    private void takeParts() {
        for (int left = untaken.get(); left > 0; left = untaken.get()) {
            if (untaken.compareAndSet(left, left - 1)) {
                try {
                    job.accept(parts - left);
                } catch (RuntimeException | Error e) {
                    failure = e;
                } finally {
                    unfinished.decrementAndGet();
                }
            }
        }
    }

    /** One turn of a busy wait, which soon lets other threads have the processor. */
    static void pause(int turn) {
        if (turn < SPINS && turn >= 0) {
            Thread.onSpinWait();
        } else {
            LockSupport.parkNanos(1000);
        }
    }

    private void hire() {
        Thread helper = new Thread(this::serve, "ravine-helper-" + (helpers.size() + 1));
        helper.setDaemon(true);
        helpers.add(helper);
        helper.start();
    }

    private void serve() {
        while (!closed) {
            takeParts();
            long idleSince = System.nanoTime();
            while (untaken.get() == 0 && System.nanoTime() - idleSince < VIGIL_NANOS) {
                Thread.onSpinWait();
            }
            asleep.incrementAndGet();
            if (untaken.get() == 0 && !closed) {
                LockSupport.park(this);
            }
            asleep.decrementAndGet();
        }
    }

    @Override
    public void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
    }
}
