package org.ravine.solver.block.search;

import java.util.Optional;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.block.master.Master;

/**
 * Directions from alternating minimization over {@link Copies} that start at the vertex. The paper breaks it off and
 * moves to the copies' mean. The penalty keeps that mean beside a narrow ravine, but its drift runs along it, so the
 * drift is tried too.
 */
public final class PenaltyDirections implements RavineDescent.Directions {
    private static final int FEWEST_TURNS = 8;
    private static final int MOST_TURNS = 2048;

    /** A drift below this share of the copies' distance is rounding. */
    private static final double STILL = 1e-12;

    /** The model is looked at up to so many times as far as the copies have come. */
    private static final double SIGHT = 1000;

    private final Oracle oracle;
    private final Copies copies;
    private int turns = FEWEST_TURNS;

    private record Offer(Values move, double gain, double step) {}

    public PenaltyDirections(Oracle oracle, int count) {
        this.oracle = oracle;
        copies = new Copies(oracle, count);
    }

    @Override
    public Optional<double[]> from(Trial best, Master.Answer lowest) {
        double gap = best.value() - lowest.bound();
        copies.gap = gap;
        copies.gather(best, lowest);
        Offer chosen = new Offer(Values.of(), 0, 0);
        double[] drift = {};
        boolean still = false;
        for (int turn = 1; turn <= turns && !still && chosen.gain() < gap / 10; turn++) {
            drift = copies.alternate();
            still = Vectors.norm(drift) <= STILL * copies.spread();
            if (still || Integer.bitCount(turn) == 1) {
                chosen = better(chosen, best, copies.mean());
                chosen = better(chosen, best, Vectors.along(best.x(), turn, drift));
            }
        }
        copies.consult();
        // Copies that have come to rest are as near the optimum as P allows. Those that still drift need longer steps.
        boolean rest = Vectors.norm(drift) * turns <= copies.spread() / 10;
        boolean isPoor = chosen.gain() < gap / 1000;
        copies.weight *= isPoor && rest ? 4 : chosen.step() > 2 ? 0.5 : chosen.step() < 0.5 ? 2 : 1;
        turns = isPoor ? Math.min(MOST_TURNS, 2 * turns) : Math.max(FEWEST_TURNS, turns / 2);
        return chosen.gain() > 0 ? Optional.of(chosen.move().toArray()) : Optional.empty();
    }

    private Offer better(Offer known, Trial best, double[] target) {
        double[] move = Vectors.along(oracle.region.nearest(target).orElse(best.x()), -1, best.x());
        Line.Stop stop = new Line(oracle, best, move).lowest(SIGHT);
        double gain = best.value() - stop.value();
        Vectors.scale(move, stop.step());
        return gain > known.gain() && stop.step() > 0 ? new Offer(Values.of(move), gain, stop.step()) : known;
    }
}
