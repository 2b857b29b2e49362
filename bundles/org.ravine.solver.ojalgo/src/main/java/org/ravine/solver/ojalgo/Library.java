package org.ravine.solver.ojalgo;

import java.lang.reflect.Field;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.ojalgo.concurrent.DaemonPoolExecutor;

/** The state that ojAlgo keeps for the whole process. */
final class Library {
    private Library() {}

    /** Without this, ojAlgo prints a notice to standard output when it first loads. */
    static void silence() {
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    /**
     * ojAlgo's pool keeps idle threads for ever, and they keep this bundle's classes. It has no public way to end them.
     * The pool is not shut down, since the component may be activated again.
     */
    static void releaseThreads() {
        silence();
        try {
            Field instance = DaemonPoolExecutor.class.getDeclaredField("INSTANCE");
            instance.setAccessible(true);
            ThreadPoolExecutor pool = (ThreadPoolExecutor) instance.get(null);
            pool.setKeepAliveTime(100, TimeUnit.MILLISECONDS);
            pool.allowCoreThreadTimeOut(true);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this version of ojAlgo keeps its threads elsewhere", e);
        }
    }
}
