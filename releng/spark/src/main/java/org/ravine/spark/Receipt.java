package org.ravine.spark;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a task brings back from a shard. With neither a reply nor a fault, the shard was not there, and needs the log.
 *
 * @param fault what the request threw, as it would on any other executor
 * @param replayed how many requests of the log were applied first
 * @param nanos the time that the shard took
 */
@SuppressWarnings("ArrayRecordComponent") // private to the package, and never changed
record Receipt(
        int shard,
        Home home,
        byte @Nullable [] reply,
        @Nullable RuntimeException fault,
        int replayed,
        long nanos) implements Serializable {
    /** An executor. */
    record Home(String host, String executor) implements Serializable {}
}
