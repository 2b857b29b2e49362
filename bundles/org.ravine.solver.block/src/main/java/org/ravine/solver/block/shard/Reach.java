package org.ravine.solver.block.shard;

import static java.lang.Double.POSITIVE_INFINITY;

import java.io.Serializable;

/** Asks how far x can move along z before a basic variable of some block reaches a limit, at the bases of a round. */
@SuppressWarnings("ArrayRecordComponent")
public record Reach(int round, double[] x, double[] z) implements Request<Reach.Stop> {
    /**
     * The end of a step, which may be infinitely far.
     *
     * @param equation the a for which a'z = 0 keeps that variable at its limit
     */
    public record Stop(double step, double[] equation) implements Serializable {}

    @Override
    public Stop apply(Shard shard) {
        Linking direction = new Linking(z);
        Stop[] first = {new Stop(POSITIVE_INFINITY, new double[x.length])};
        new Survey(shard, round, x).visit(block -> {
            block.follow(direction);
            int stopper = -1;
            double step = first[0].step();
            for (int p = 0; p < block.positions; p++) {
                if (block.reach(p) < step) {
                    step = block.reach(p);
                    stopper = p;
                }
            }
            first[0] = stopper < 0 ? first[0] : new Stop(step, block.equation(stopper));
            return step > 0;
        });
        return first[0];
    }
}
