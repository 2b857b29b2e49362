package org.ravine.spark;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;

/** What has travelled between the driver and the executors. Bytes are Ravine's own, without Spark's envelopes. */
final class Traffic {
    private final Trips rounds = new Trips();
    private final Trips reads = new Trips();
    private final Map<String, Integer> replies = new TreeMap<>();
    private int jobs;
    private int shards;
    private int snapshots;
    private long coreBytes;
    private long coreNanos;
    private int rebuilt;
    private long logBytes;

    /** The time from each round to the next trip of its job, which goes to the master problem. */
    private long driverNanos;

    private OptionalLong lastRoundEnded = OptionalLong.empty();

    private static final class Trips {
        long down;
        long up;
        long nanos;
        long slowestNanos;

        /** For each trip, the time beyond that of the shards of its slowest task. */
        final List<Long> overheads = new ArrayList<>();

        int count() {
            return overheads.size();
        }
    }

    synchronized void opened(int shardCount, boolean isSnapshot, long bytes, long nanos) {
        jobs++;
        lastRoundEnded = OptionalLong.empty();
        shards = Math.max(shards, shardCount);
        snapshots += isSnapshot ? 1 : 0;
        coreBytes += bytes;
        coreNanos += nanos;
    }

    synchronized void sentLog(long bytes) {
        logBytes += bytes;
    }

    synchronized void served(Errand errand, Collection<Receipt> receipts, long slowest, long nanos) {
        long now = System.nanoTime();
        driverNanos += now - nanos - lastRoundEnded.orElse(now - nanos);
        lastRoundEnded = errand.changes() ? OptionalLong.of(now) : OptionalLong.empty();
        Trips trips = errand.changes() ? rounds : reads;
        for (Receipt receipt : receipts) {
            trips.up += receipt.reply() == null ? 0 : receipt.reply().length;
            rebuilt += receipt.replayed() > 0 ? 1 : 0;
            replies.merge(receipt.home().executor(), 1, Integer::sum);
        }
        trips.down += errand.bytes();
        trips.nanos += nanos;
        trips.slowestNanos += slowest;
        trips.overheads.add(nanos - slowest);
    }

    /** Some lines for a person. */
    synchronized List<String> summary() {
        if (rounds.count() == 0) {
            return List.of("no blocks were solved on the executors");
        }
        int count = rounds.count();
        double median = rounds.overheads.stream().sorted().toList().get(count / 2) / 1e6;
        return List.of(
                format("jobs: %d, of up to %d shards; replies by executor: %s", jobs, shards, replies),
                format(
                        "broadcast: %d bytes in %.0f ms%s",
                        coreBytes, coreNanos / 1e6, snapshots > 0 ? ", with the blocks written out" : ""),
                format("rounds: %d, each of %d bytes down and %d up", count, rounds.down / count, rounds.up / count),
                format(
                        "a round: %.1f ms in its slowest task, %.1f ms overhead (median %.1f),"
                                + " then %.1f ms on the driver",
                        rounds.slowestNanos / 1e6 / count,
                        (rounds.nanos - rounds.slowestNanos) / 1e6 / count,
                        median,
                        driverNanos / 1e6 / count),
                format(
                        "reads for the check: %d, in all %d bytes down and %d up in %.0f ms",
                        reads.count(), reads.down, reads.up, reads.nanos / 1e6),
                format("shards rebuilt: %d, from %d bytes of log", rebuilt, logBytes));
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
