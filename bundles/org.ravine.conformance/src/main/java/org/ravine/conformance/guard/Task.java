package org.ravine.conformance.guard;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Work on a daemon thread of its own, which can be given up. Whatever it throws becomes a {@link Breach}.
 *
 * @param <T> its result
 */
public final class Task<T> {
    /** The name of every such thread. */
    public static final String THREAD = "ravine-conformance";

    private final Thread thread;
    private volatile @Nullable T value;
    private volatile @Nullable RuntimeException ending;

    private Task(@Nullable ThreadGroup group, Callable<T> work) {
        thread = new Thread(group, () -> run(work), THREAD);
        thread.setDaemon(true);
    }

    public static <T> Task<T> start(Callable<T> work) {
        return start(null, work);
    }

    /** The threads that the work starts join the same group. */
    public static <T> Task<T> start(@Nullable ThreadGroup group, Callable<T> work) {
        Task<T> task = new Task<>(group, work);
        task.thread.start();
        return task;
    }

    private void run(Callable<T> work) {
        try {
            value = Objects.requireNonNull(work.call(), "the answer is null");
        } catch (Breach | Skip e) {
            ending = e;
        } catch (Throwable e) {
            ending = Breach.thrown(e);
        }
    }

    /**
     * Whether the work ends in time.
     *
     * @throws CancellationException if the caller is interrupted
     */
    public boolean endsWithin(Duration time) {
        try {
            TimeUnit.NANOSECONDS.timedJoin(thread, time.toNanos());
            return !thread.isAlive();
        } catch (InterruptedException e) {
            thread.interrupt();
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Waits for as long as it takes, so the caller must be guarded itself. */
    public T result() {
        boolean ended = false;
        while (!ended) {
            ended = endsWithin(Duration.ofDays(1));
        }
        RuntimeException thrown = ending;
        if (thrown != null) {
            throw thrown;
        }
        return Objects.requireNonNull(value);
    }

    public void interrupt() {
        thread.interrupt();
    }

    /** The processor time so far, which other work on the machine does not stretch; 0 if it is unknown. */
    @SuppressWarnings("deprecation") // threadId() needs Java 19
    public Duration processorTime() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Duration.ofNanos(
                threads.isThreadCpuTimeSupported() ? Math.max(0, threads.getThreadCpuTime(thread.getId())) : 0);
    }
}
