package org.ravine.model.analysis;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs recursive work on a stack that holds the deepest nesting and recursion that the limits allow. */
public final class DeepStack extends Thread {
    /** Only the part that is used takes memory. */
    private static final long BYTES = 1L << 29;

    private DeepStack(Runnable work) {
        super(null, work, "ravine-model", BYTES);
        setDaemon(true);
    }

    /** Waits for the work, and throws what it throws. An interrupt is kept for the caller. */
    public static <T> T call(Supplier<T> work) {
        if (currentThread() instanceof DeepStack) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        new DeepStack(task).start();
        boolean isInterrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    isInterrupted = true;
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw (Error) requireNonNull(e.getCause());
        } finally {
            if (isInterrupted) {
                currentThread().interrupt();
            }
        }
    }
}
