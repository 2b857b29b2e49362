package org.ravine.server.jobs;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Work that a thread of its own does again and again, whatever became of it the last time. */
public final class Chore implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Chore.class);

    private volatile boolean closed;

    /** Starts the thread. The pause is between one time and the next. */
    public Chore(String name, long pauseMilliseconds, Runnable work) {
        Thread thread = new Thread(() -> repeat(name, TimeUnit.MILLISECONDS.toNanos(pauseMilliseconds), work), name);
        thread.setDaemon(true);
        thread.start();
    }

    private void repeat(String name, long pause, Runnable work) {
        boolean hasFailed = false;
        while (!closed) {
            try {
                work.run();
                hasFailed = false;
            } catch (OutOfMemoryError e) {
                hasFailed = true; // and logging it would take memory
            } catch (RuntimeException e) {
                if (!hasFailed && !closed) {
                    LOG.warn("{} failed, and is tried again: {}", name, e.toString());
                }
                hasFailed = true;
            }
            LockSupport.parkNanos(pause);
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
