package org.ravine.solver.block.search;

import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.block.master.Master;

/** Section 4 by itself: alternating minimization over the {@link Copies}, with P raised each time that they rest. */
public final class PenaltyMethod implements Method {
    private static final int TURNS = 50;

    /** The copies are at rest when a turn moves them by less than this share of their distance. */
    private static final double REST = 1e-4;

    private final Oracle oracle;
    private final Copies copies;

    public PenaltyMethod(Oracle oracle, int count) {
        this.oracle = oracle;
        copies = new Copies(oracle, count);
    }

    @Override
    public void step(Master.Answer lowest) {
        copies.gap = oracle.best().value() - lowest.bound();
        if (Double.isNaN(copies.weight)) {
            copies.gather(oracle.best(), lowest);
        }
        boolean rest = false;
        for (int turn = 0; turn < TURNS && !rest; turn++) {
            rest = Vectors.norm(copies.alternate()) <= REST * copies.spread();
        }
        if (!copies.consult() && rest) {
            copies.weight *= 4;
        }
        oracle.region.nearest(copies.mean()).ifPresent(oracle::evaluate);
    }
}
