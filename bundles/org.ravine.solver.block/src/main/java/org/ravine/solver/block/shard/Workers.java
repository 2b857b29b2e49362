package org.ravine.solver.block.shard;

import java.io.Serializable;
import java.util.List;
import org.ravine.api.Monitor;
import org.ravine.api.Options;

/** The shards of one job, wherever they are. This is all that the methods know of threads and machines. */
public interface Workers extends AutoCloseable {
    /**
     * Gives a request to every shard, which it may change.
     *
     * @return the replies, in the order of the shards
     * @throws java.util.concurrent.CancellationException if the monitor stops it
     */
    <R extends Serializable> List<R> askAll(Request<R> request);

    /** Gives one shard a request that leaves it as it is. This still works after {@link #close()}. */
    <R extends Serializable> R read(int shard, Request<R> request);

    /** Says that {@link #askAll} will not be called again. */
    @Override
    void close();

    /** Where shards live. */
    interface Pool {
        Workers open(Job job, Options options, Monitor monitor);

        /** How many shards can work at once. */
        int width(Options options);
    }
}
