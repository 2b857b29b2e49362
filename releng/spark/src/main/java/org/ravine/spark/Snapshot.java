package org.ravine.spark;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.SparseMatrix;
import org.ravine.solver.block.shard.Job;

/** The blocks of one shard, written out, for scenarios that cannot travel as they are. */
record Snapshot(BigInteger count, int first, List<Block> blocks) implements Scenarios, Serializable {
    record Block(String name, double probability, SparseMatrix linking, Problem problem) implements Serializable {}

    static Snapshot of(Job job, int shard) {
        int first = job.firstBlock(job.firstGroup(shard));
        int end = job.firstBlock(job.firstGroup(shard + 1));
        List<Block> blocks = new ArrayList<>();
        for (int k = first; k < end; k++) {
            Scenario scenario = job.scenarios().get(k);
            blocks.add(
                    new Block(job.scenarios().name(k), scenario.probability(), scenario.linking(), scenario.block()));
        }
        return new Snapshot(job.scenarios().count(), first, blocks);
    }

    @Override
    public Scenario get(long index) {
        Block block = block(index);
        return new Scenario(block.probability(), block.linking(), block.problem());
    }

    @Override
    public String name(long index) {
        return block(index).name();
    }

    @Override
    public Scenario sample(RandomGenerator random) {
        throw new UnsupportedOperationException("a shard has only its own blocks");
    }

    private Block block(long index) {
        return blocks.get(Math.toIntExact(index - first));
    }
}
