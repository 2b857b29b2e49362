package org.ravine.solver.block.shard;

import java.io.Serializable;

/**
 * Work for a shard. A new shard that is given the same requests in the same order gives the same bits.
 *
 * @param <R> the reply
 */
public interface Request<R extends Serializable> extends Serializable {
    R apply(Shard shard);
}
