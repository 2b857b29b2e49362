package org.ravine.solver.block.search;

import java.util.Optional;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.block.master.Model;
import org.ravine.solver.block.shard.Cut;
import org.ravine.solver.block.shard.Evaluate;

/** The search for the least Φ on a half-line. Φ is piecewise linear, so that is at a kink or on the region's border. */
final class Line {
    /** No trial is more than so many times as far as the farthest before it. */
    private static final double GROWTH = 8;

    private static final int MOST_TRIALS = 40;
    private static final int MOST_TANGENTS = 60;

    private final Oracle oracle;
    private final Trial from;
    private final double[] direction;

    /** A step, with the model's value and slope there. */
    record Stop(double step, double value, double slope) {}

    Line(Oracle oracle, Trial from, double[] direction) {
        this.oracle = oracle;
        this.from = from;
        this.direction = direction;
    }

    /**
     * Tries the step 1, and then the model's minimum on the line until the model is exact there. Says whether that has
     * led to a better point.
     */
    boolean descend() {
        double step = Math.min(1, oracle.region.end(from.x(), direction).step());
        double farthest = step;
        for (int trials = 0; trials < MOST_TRIALS && step > 0; trials++) {
            // A long step magnifies the rounding in the direction, which must not carry x through a wall.
            Optional<double[]> x = oracle.region.nearest(Vectors.along(from.x(), step, direction));
            if (x.isEmpty() || oracle.evaluate(x.get()).kind() == Cut.Kind.FAILED) {
                break;
            }
            farthest = Math.max(farthest, step);
            Stop lowest = lowest(GROWTH * farthest);
            double best = oracle.best().value();
            step = lowest.value() < best - 1e-12 * Math.abs(best) && lowest.step() != step ? lowest.step() : 0;
        }
        return oracle.best().value() < from.value();
    }

    /** The model's minimum within a step, found by crossing the tangents on its two sides. */
    Stop lowest(double longest) {
        Stop left = at(0);
        Stop right = at(Math.min(longest, oracle.region.end(from.x(), direction).step()));
        for (int k = 0; k < MOST_TANGENTS && left.slope() < 0 && right.slope() > 0; k++) {
            double rise = right.value() - right.slope() * (right.step() - left.step()) - left.value();
            double step = left.step() + rise / (left.slope() - right.slope());
            if (!(step > left.step() && step < right.step())) {
                break;
            }
            Stop middle = at(step);
            if (middle.slope() <= left.slope() || middle.slope() >= right.slope()) {
                return middle;
            }
            left = middle.slope() < 0 ? middle : left;
            right = middle.slope() < 0 ? right : middle;
        }
        return right.value() < left.value() ? right : left;
    }

    private Stop at(double step) {
        Model.Tangent tangent = oracle.model.at(Vectors.along(from.x(), step, direction), Evaluate.Part.ALL);
        return new Stop(step, tangent.value(), Vectors.dot(tangent.slope(), direction));
    }
}
