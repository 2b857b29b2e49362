package org.ravine.spark;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.solver.block.shard.Job;
import org.ravine.solver.block.shard.Workers;

/** Keeps shards on Spark's executors. */
final class SparkPool implements Workers.Pool {
    /** A job is read after it is closed, and nothing says when that is over. So the last few stay. */
    static final int CLOSED_KEPT = 3;

    private final Supplier<Cluster> cluster;
    private final Traffic traffic = new Traffic();
    private final Deque<SparkWorkers> closed = new ArrayDeque<>();

    SparkPool(Supplier<Cluster> cluster) {
        this.cluster = cluster;
    }

    @Override
    public Workers open(Job job, Options options, Monitor monitor) {
        return new SparkWorkers(cluster.get(), job, monitor, traffic, this::keep);
    }

    @Override
    public int width(Options options) {
        return cluster.get().width();
    }

    Traffic traffic() {
        return traffic;
    }

    /** Notes that a closed job is in use, and releases the one that has gone unused the longest. */
    private synchronized void keep(SparkWorkers workers) {
        closed.remove(workers);
        closed.addLast(workers);
        if (closed.size() > CLOSED_KEPT) {
            closed.removeFirst().release();
        }
    }
}
