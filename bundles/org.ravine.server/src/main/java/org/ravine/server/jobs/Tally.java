package org.ravine.server.jobs;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ravine.server.store.Job;

/** What has happened since the server started. Thread-safe. */
public final class Tally {
    /** The upper ends of the classes of times, in seconds. */
    public static final List<Double> BUCKETS =
            List.of(0.01, 0.1, 1.0, 10.0, 60.0, 600.0, 3600.0, Double.POSITIVE_INFINITY);

    private final Map<String, Long> done = new TreeMap<>();
    private long accepted;
    private long reruns;
    private Times waits = Times.NONE;
    private Times runs = Times.NONE;

    /**
     * A histogram.
     *
     * @param counts for each of {@link #BUCKETS}, the times up to it
     */
    public record Times(List<Long> counts, double seconds) {
        static final Times NONE = new Times(Collections.nCopies(BUCKETS.size(), 0L), 0);

        Times plus(Duration time) {
            double more = Math.max(0, time.toNanos() / 1e9);
            return new Times(
                    IntStream.range(0, counts.size())
                            .mapToObj(k -> counts.get(k) + (more <= BUCKETS.get(k) ? 1 : 0))
                            .toList(),
                    seconds + more);
        }
    }

    /**
     * The counts at one moment.
     *
     * @param done the jobs by the status of their result
     */
    public record Counts(long accepted, long reruns, Map<String, Long> done, Times waits, Times runs) {}

    synchronized void accepted() {
        accepted++;
    }

    synchronized void started(Job job) {
        if (job.attempts() == 0) {
            waits = waits.plus(Duration.between(job.submitted(), Instant.now()));
        } else {
            reruns++;
        }
    }

    synchronized void ran(Duration time) {
        runs = runs.plus(time);
    }

    synchronized void done(String status) {
        done.merge(status, 1L, Long::sum);
    }

    synchronized Counts counts() {
        return new Counts(accepted, reruns, new TreeMap<>(done), waits, runs);
    }
}
