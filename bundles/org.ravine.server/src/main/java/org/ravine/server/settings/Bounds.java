package org.ravine.server.settings;

import java.time.Duration;
import org.ravine.api.InputException;

/**
 * What the jobs may take.
 *
 * @param workers the jobs that run at once
 * @param threads the threads of one job
 * @param queue the jobs that wait
 * @param upload the bytes of one job's files; it may write as many again
 * @param time the time of one run, with its reading
 * @param attempts the starts of a job that keeps being interrupted
 * @param keep how long a job stays after it is done
 */
public record Bounds(int workers, int threads, int queue, long upload, Duration time, int attempts, Duration keep) {
    private static final long UPLOAD = 256L << 20;

    /** A solve takes several times the bytes of its model's text, so a larger file would only fail later. */
    private static final int HEAP_PER_BYTE = 8;

    /**
     * Takes the bounds out of some entries.
     *
     * @throws InputException if one is wrong
     */
    public static Bounds of(Entries entries) {
        int processors = Runtime.getRuntime().availableProcessors();
        return new Bounds(
                entries.whole("workers", 1, 1024).orElse(Math.max(2, processors)),
                entries.whole("threads", 1, 1024).orElse(processors),
                entries.whole("queue", 1, 1_000_000).orElse(1000),
                entries.bytes("max-upload")
                        .orElse(Math.min(UPLOAD, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE)),
                entries.time("time-limit").orElse(Duration.ofHours(1)),
                entries.whole("attempts", 1, 100).orElse(5),
                entries.time("keep").orElse(Duration.ofDays(7)));
    }
}
