package org.ravine.solver.block.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.block.master.Master;

/**
 * Directions from generalized gradients. One subgradient g promises a fall ε after Polyak's step -ε g / |g|², but at a
 * kink it does not keep that promise. So this takes the shortest move for which all subgradients so far promise it.
 */
public final class Subgradients implements RavineDescent.Directions {
    private final Oracle oracle;
    private double fall = POSITIVE_INFINITY;
    private double lastValue = POSITIVE_INFINITY;

    public Subgradients(Oracle oracle) {
        this.oracle = oracle;
    }

    @Override
    public Optional<double[]> from(Trial best, Master.Answer lowest) {
        double gap = best.value() - lowest.bound();
        // ε is twice the last gain, or after a poor step, half of the last ε.
        fall = Math.max(2 * (lastValue - best.value()), fall / 2);
        fall = Math.max(gap / 100, Math.min(fall, gap / 2));
        lastValue = best.value();
        double[] target = LevelMethod.nearestBelow(oracle, best, fall).orElse(lowest.x());
        return Optional.of(Vectors.along(target, -1, best.x()));
    }
}
