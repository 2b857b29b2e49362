package org.ravine.solver.block.shard;

import org.ravine.api.Monitor;
import org.ravine.linalg.relaxation.RelaxationService;

/** Some of the blocks, with the bases that they had. Not thread-safe. */
public final class Shard {
    final Job job;
    final int index;

    public Shard(Job job, int index, RelaxationService simplex, Monitor monitor) {
        this.job = job;
        this.index = index;
    }
}
