package org.ravine.conformance.certify;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.runtime.ObjectMethods;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.guard.Skip;
import org.ravine.conformance.guard.Task;

/** Looks for what a bundle leaves behind once it has been removed. */
record Remains(ThreadGroup group) {
    private static final long WAIT_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    /** The framework and the JDK start these on demand, in the group of whoever first needs them. */
    private static final Pattern SHARED = Pattern.compile("Felix(Resolver-\\d+|FrameworkWiring)|SCR Component .*"
            + "|ravine-deploy.*|CompletableFutureDelayScheduler|ForkJoinPool\\.commonPool-.*|process reaper.*");

    private List<String> threads() {
        Thread[] found = new Thread[2 * group.activeCount() + 16];
        return Arrays.stream(found, 0, group.enumerate(found))
                .filter(thread -> !thread.equals(Thread.currentThread()))
                .filter(thread -> !(thread instanceof ForkJoinWorkerThread worker
                        && worker.getPool() == ForkJoinPool.commonPool()))
                .map(Thread::getName)
                .filter(name -> !SHARED.matcher(name).matches())
                .sorted()
                .toList();
    }

    boolean hasHungCheck() {
        return threads().contains(Task.THREAD);
    }

    void requireNoThreads() {
        if (!soon(() -> threads().isEmpty())) {
            throw new Breach("threads that it started outlive it: " + String.join(", ", threads()));
        }
    }

    static void requireCollected(Reference<ClassLoader> loader) {
        displaceLastRecord();
        Reference<Object> control = new WeakReference<>(new Object());
        boolean isFreed = soon(() -> {
            System.gc();
            return loader.refersTo(null);
        });
        if (!isFreed && !control.refersTo(null)) {
            throw new Skip("this JVM does not collect garbage on request");
        }
        Breach.unless(
                isFreed,
                "its classes stay in memory, so each replacement would leak; a thread, a ThreadLocal, a shutdown hook"
                        + " or a static registry outside the bundle may hold one of its objects");
    }

    /**
     * Java 17 keeps the last record whose equals, hashCode or toString it has linked in a cache of one place. That
     * holds one class loader however often a bundle is replaced, and so is no leak. Linking ours takes the place.
     */
    private static void displaceLastRecord() {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        try {
            MethodHandle getter = lookup.findGetter(Remains.class, "group", ThreadGroup.class);
            for (String method : List.of("equals", "hashCode", "toString")) {
                ObjectMethods.bootstrap(lookup, method, MethodHandle.class, Remains.class, "group", getter);
            }
        } catch (Throwable e) {
            throw new IllegalStateException("a record's methods could not be linked", e);
        }
    }

    private static boolean soon(BooleanSupplier condition) {
        long started = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - started > WAIT_NANOS) {
                return condition.getAsBoolean();
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return true;
    }
}
