package org.ravine.spark;

import java.io.Serializable;
import java.util.List;

/**
 * A request on its way to some shards.
 *
 * @param position how many requests have changed the shards before this one
 * @param changes whether this one does too
 * @param log those earlier requests, if a shard may have to be rebuilt; otherwise empty
 */
@SuppressWarnings("ArrayRecordComponent") // private to the package, and never changed
record Errand(int position, byte[] request, boolean changes, List<byte[]> log) implements Serializable {
    boolean hasLog() {
        return log.size() == position;
    }

    Errand with(List<byte[]> earlier) {
        return new Errand(position, request, changes, List.copyOf(earlier));
    }

    long bytes() {
        return request.length + log.stream().mapToLong(entry -> entry.length).sum();
    }
}
