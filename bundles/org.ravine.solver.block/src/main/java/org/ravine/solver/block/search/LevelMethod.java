package org.ravine.solver.block.search;

import java.util.Optional;
import org.ravine.solver.block.master.Master;
import org.ravine.solver.block.master.Model;
import org.ravine.solver.block.shard.Evaluate;

/**
 * The L-shaped method, regularized by levels (Lemaréchal, Nemirovskii and Nesterov): the next x is the nearest to the
 * best one at which the model is down to a level between the bound and the best value.
 */
public final class LevelMethod implements Method {
    private final Oracle oracle;
    private final double share;
    private boolean wasExact;

    /** The level is a share of the gap above the bound. With 0, this is the plain L-shaped method. */
    public LevelMethod(Oracle oracle, double share) {
        this.oracle = oracle;
        this.share = share;
    }

    @Override
    public void step(Master.Answer lowest) {
        Trial best = oracle.best();
        double fall = (1 - share) * (best.value() - lowest.bound());
        // Levels only ever come near a vertex. Where the model has proved exact, its own minimum is tried.
        Optional<double[]> next = share == 0 || wasExact ? Optional.empty() : nearestBelow(oracle, best, fall);
        Trial trial = oracle.evaluate(next.orElseGet(() -> oracle.region.snapped(lowest.x(), 0)));
        wasExact = next.isPresent() && !trial.isNews();
    }

    /** The nearest point at which the model is lower by a given amount, give or take a tenth of that. */
    static Optional<double[]> nearestBelow(Oracle oracle, Trial from, double fall) {
        return oracle.region.nearest(from.x(), x -> {
            Model.Tangent tangent = oracle.model.at(x, Evaluate.Part.ALL);
            double excess = tangent.value() - (from.value() - fall);
            return excess <= fall / 10 ? null : new Model.Tangent(excess, tangent.slope());
        });
    }
}
