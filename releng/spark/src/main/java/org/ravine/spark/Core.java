package org.ravine.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Scenarios;
import org.ravine.solver.block.shard.Job;

/**
 * A job as it is broadcast. Spark keeps one copy of a broadcast value on each executor, until it is released. So this
 * is also where the shards stay between tasks. If Spark drops the copy, they are rebuilt like those of a lost executor.
 */
final class Core implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] scenarios;
    private final int sign;
    private final int blocks;
    private final int groups;
    private final int shards;

    private transient @Nullable Job job;
    private transient @Nullable Map<Integer, Seat> seats;

    /** Throws {@link java.io.UncheckedIOException} if the scenarios are not serializable. */
    Core(Job job, Scenarios shipped) {
        scenarios = Wire.write(shipped);
        sign = job.sign();
        blocks = job.blocks();
        groups = job.groups();
        shards = job.shards();
    }

    int bytes() {
        return scenarios.length;
    }

    synchronized Seat seat(int shard) {
        if (job == null || seats == null) {
            job = new Job((Scenarios) Wire.read(scenarios), sign, blocks, groups, shards);
            seats = new HashMap<>();
        }
        Job unpacked = job;
        return seats.computeIfAbsent(shard, index -> new Seat(unpacked, index));
    }
}
