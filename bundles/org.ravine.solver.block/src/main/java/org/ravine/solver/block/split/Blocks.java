package org.ravine.solver.block.split;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.SparseMatrix;

/**
 * The blocks of a split, each of weight 1.
 *
 * @param transposed each block's T', whose size does not grow with the number of linking variables
 * @param shared T itself, by the number of the block, for those that are worth keeping; the rest are made on demand
 */
@SuppressWarnings("serial") // Whoever writes this to a stream replaces the types of the api.
record Blocks(List<Problem> blocks, List<SparseMatrix> transposed, Map<Integer, SparseMatrix> shared)
        implements Scenarios, Serializable {
    @Override
    public BigInteger count() {
        return BigInteger.valueOf(blocks.size());
    }

    @Override
    public Scenario get(long index) {
        int block = Math.toIntExact(index);
        SparseMatrix kept = shared.get(block);
        return new Scenario(1, kept != null ? kept : transposed.get(block).transpose(), blocks.get(block));
    }

    @Override
    public Scenario sample(RandomGenerator random) {
        return get(random.nextInt(blocks.size()));
    }
}
