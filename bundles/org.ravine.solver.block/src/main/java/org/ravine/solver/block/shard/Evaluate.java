package org.ravine.solver.block.shard;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves blocks at one x, and replies with a cut for each of their groups.
 *
 * @param isRay whether x is a direction, along which the blocks' optima are followed to infinity
 * @param fineness by how much the tolerance of a plan is divided
 * @param forgotten earlier evaluations that nothing will ask about again
 */
@SuppressWarnings("ArrayRecordComponent")
public record Evaluate(int round, double[] x, boolean isRay, Part part, double fineness, List<Cut.Id> forgotten)
        implements Request<Cut[]> {
    /** Every {@code count}th group, from the one with the number {@code index}. */
    public record Part(int index, int count) implements Serializable {
        public static final Part ALL = new Part(0, 1);

        public boolean has(int group) {
            return group % count == index;
        }
    }

    @Override
    public Cut[] apply(Shard shard) {
        forgotten.forEach(shard.traces::remove);
        Linking linking = new Linking(x);
        return IntStream.range(shard.firstGroup, shard.endGroup)
                .filter(part::has)
                .mapToObj(group -> new GroupSum(this, shard, group).evaluate(linking))
                .toArray(Cut[]::new);
    }
}
