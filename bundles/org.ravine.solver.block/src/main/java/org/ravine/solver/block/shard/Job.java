package org.ravine.solver.block.shard;

import org.ravine.api.Scenarios;

/**
 * The blocks of one solve, and how they are dealt out. A <em>group</em> is a run of blocks that share one cut, and a
 * {@link Shard} is a run of groups.
 *
 * @param sign 1 for a minimization and -1 for a maximization
 */
public record Job(Scenarios scenarios, int sign, int blocks, int groups, int shards) {
    /** The first block of a group. That of {@code groups()} is the number of blocks. */
    public int firstBlock(int group) {
        return (int) ((long) blocks * group / groups);
    }

    /** The first group of a shard. That of {@code shards()} is the number of groups. */
    public int firstGroup(int shard) {
        return (int) ((long) groups * shard / shards);
    }

    public int groupOf(int block) {
        return (int) (((block + 1L) * groups - 1) / blocks);
    }

    public int shardOf(int group) {
        return (int) (((group + 1L) * shards - 1) / groups);
    }
}
