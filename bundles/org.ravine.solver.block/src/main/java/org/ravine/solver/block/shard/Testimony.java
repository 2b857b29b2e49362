package org.ravine.solver.block.shard;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks for some blocks' parts of a claim. Nothing but bases is stored, so the numbers are computed from those again.
 *
 * <p>The duals of a block are the same combination of its earlier duals and certificates as the master problem's duals
 * make of the cuts.
 *
 * @param plan where the plan is, if one is wanted
 * @param ray the same for the direction of a ray
 * @param weights the multiplier of each cut in these blocks' groups
 * @param from the first block; the reply has as many from there as make a handy message
 */
public record Testimony(@Nullable Place plan, @Nullable Place ray, List<Weight> weights, int from)
        implements Request<Testimony.Part[]> {
    private static final int NUMBERS_IN_A_REPLY = 1 << 20;

    /** An x, and the round in which it was evaluated. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Place(int round, double[] x) implements Serializable {}

    /** The multiplier of a cut. */
    public record Weight(Cut.Id cut, double share) implements Serializable {}

    /** The vectors of one block, in a minimization. One that is empty was not asked for, or is zero. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Part(double[] plan, double[] multipliers, double[] ray) implements Serializable {}

    @Override
    public Part[] apply(Shard shard) {
        Witness witness = new Witness(this, shard);
        List<Part> parts = new ArrayList<>();
        int end = shard.job.firstBlock(shard.endGroup);
        for (int block = from, numbers = 0; block < end && numbers < NUMBERS_IN_A_REPLY; block++) {
            Part part = witness.on(block);
            parts.add(part);
            numbers += 16 + part.plan().length + part.multipliers().length + part.ray().length;
        }
        return parts.toArray(Part[]::new);
    }
}
