package org.ravine.solver.block.search;

import org.ravine.solver.block.shard.Cut;

/**
 * What the blocks said about one x.
 *
 * @param kind that of the cuts: {@code OPTIMALITY} if every block had an optimum
 * @param value the objective Φ if they had, and else infinite
 * @param slope its subgradient c - Σ p T'u
 * @param isNews whether the model learned anything
 */
@SuppressWarnings("ArrayRecordComponent")
public record Trial(int round, double[] x, Cut.Kind kind, double value, double[] slope, boolean isNews) {
    public boolean isFeasible() {
        return kind == Cut.Kind.OPTIMALITY || kind == Cut.Kind.UNBOUNDED;
    }
}
