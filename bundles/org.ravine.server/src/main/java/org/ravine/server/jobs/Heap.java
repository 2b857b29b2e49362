package org.ravine.server.jobs;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Tells when the heap is short. The JVM throws its error in whichever thread allocates next, which may be the store's
 * or the web server's, so jobs are stopped well before that. Thread-safe.
 */
final class Heap {
    /** Above this share of the space for old objects, garbage is collected to see what is left. */
    private static final double SUSPECT = 0.85;

    private static final double SHORT = 0.75;
    private static final long RECHECK_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int RESERVE =
            (int) Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 32);

    /** Under every collector, only the pool of old objects has a threshold of usage. */
    private final List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();

    /**
     * The JVM clears a soft reference before it throws. So this one shows a shortage that came too fast to be seen
     * coming, and its bytes tide the other threads over.
     */
    private SoftReference<byte[]> reserve = new SoftReference<>(new byte[RESERVE]);

    private volatile boolean isShort;
    private long lastCollected;

    /** Whether the heap is short, or has been since the last call. */
    synchronized boolean look() {
        if (!isShort && reserve.get() == null) {
            isShort = true;
            lastCollected = System.nanoTime() - RECHECK_NANOS;
        } else if (isShort ? System.nanoTime() - lastCollected > RECHECK_NANOS : share() > SUSPECT) {
            System.gc();
            lastCollected = System.nanoTime();
            isShort = share() > SHORT;
            if (!isShort && reserve.get() == null) {
                reserve = new SoftReference<>(new byte[RESERVE]);
            }
        }
        return isShort;
    }

    /** What the last look showed. */
    boolean isShort() {
        return isShort;
    }

    private double share() {
        double share = 0;
        for (MemoryPoolMXBean pool : pools) {
            MemoryUsage usage = pool.getUsage();
            long most =
                    usage.getMax() > 0 ? usage.getMax() : Runtime.getRuntime().maxMemory();
            share = Math.max(share, (double) usage.getUsed() / most);
        }
        return share;
    }
}
