package org.ravine.linalg.ldl;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The calling thread and some helpers that run one job together, again and again, with no allocation. Helpers
 * start when they are first needed, and end at {@link #close()}.
 */
public final class Team implements AutoCloseable {
    /** Waking a parked thread takes about as long as this many spins. */
    private static final int SPINS = 2000;

    private final int size;
    private final List<Thread> helpers = new ArrayList<>();
    private final AtomicInteger busy = new AtomicInteger();
    private final AtomicInteger round = new AtomicInteger();
    private volatile @Nullable IntConsumer job;
    private volatile @Nullable Throwable failure;

    /** A team of at most the given number of threads; more than there are processors would only wait. */
    public Team(int threads) {
        size = Math.min(threads, Runtime.getRuntime().availableProcessors());
    }

    public int size() {
        return size;
    }

    /** Calls the job on every thread with that thread's number, and returns when all have ended. */
    public void run(IntConsumer work) {
        job = work;
        busy.set(size - 1);
        round.incrementAndGet();
        while (helpers.size() < size - 1) {
            hire(helpers.size() + 1);
        }
        for (int k = 0; k < helpers.size(); k++) {
            LockSupport.unpark(helpers.get(k));
        }
        try {
            work.accept(0);
        } finally {
            for (int spins = 0; busy.get() > 0; spins++) {
                pause(spins);
            }
        }
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** One turn of a busy wait, which soon lets other threads have the processor. */
    static void pause(int turn) {
        if (turn < SPINS) {
            Thread.onSpinWait();
        } else {
            LockSupport.parkNanos(1000);
        }
    }

    private void hire(int member) {
        Thread helper = new Thread(() -> serve(member), "ravine-helper-" + member);
        helper.setDaemon(true);
        helpers.add(helper);
        helper.start();
    }

    private void serve(int member) {
        for (int next = 1; ; next++) {
            while (round.get() < next) {
                LockSupport.park(this);
            }
            IntConsumer work = job;
            if (work == null) {
                return;
            }
            try {
                work.accept(member);
            } catch (RuntimeException | Error e) {
                failure = e;
            } finally {
                busy.decrementAndGet();
            }
        }
    }

    @Override
    public void close() {
        job = null;
        round.incrementAndGet();
        helpers.forEach(LockSupport::unpark);
    }
}
