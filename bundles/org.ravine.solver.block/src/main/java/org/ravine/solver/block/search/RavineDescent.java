package org.ravine.solver.block.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.block.master.Master;
import org.ravine.solver.block.master.Region;
import org.ravine.solver.block.shard.Subspace;

/**
 * Vereskov's ravine descent. Each step leaves a vertex along a direction of descent, goes on to a kink of Φ, and
 * follows the floor of the ravine there down to the next vertex.
 */
public final class RavineDescent implements Method {
    private final Oracle oracle;
    private final Directions directions;

    /** The rule δ(x). */
    public interface Directions {
        /** A move from the best point that the model expects to lower Φ, if one is found. */
        Optional<double[]> from(Trial best, Master.Answer lowest);
    }

    public RavineDescent(Oracle oracle, Directions directions) {
        this.oracle = oracle;
        this.directions = directions;
    }

    @Override
    public void step(Master.Answer lowest) {
        Trial vertex = oracle.best();
        Optional<double[]> direction = directions.from(vertex, lowest);
        if (direction.isPresent() && new Line(oracle, vertex, direction.get()).descend()) {
            followFloor();
        }
    }

    /**
     * On the floor, every block keeps its basis, so Φ is linear with one gradient G. Each move is along γ = -ΠG until
     * one more variable reaches a limit, whose equation narrows the floor.
     */
    private void followFloor() {
        Trial kink = oracle.best();
        Subspace floor = oracle.region.along(kink.x());
        if (Vectors.largest(floor.project(kink.slope())) > 0) {
            oracle.restrictToFloor(floor);
        }
        double[] x = kink.x().clone();
        for (double[] gamma = downhill(floor, kink); Vectors.largest(gamma) > 0; gamma = downhill(floor, kink)) {
            Region.End wall = oracle.region.end(x, gamma);
            Region.End block = oracle.reach(x, gamma);
            Region.End end = wall.step() < block.step() ? wall : block;
            if (end.step() == POSITIVE_INFINITY || !floor.restrict(end.normal())) {
                break;
            }
            Vectors.add(x, end.step(), gamma);
        }
        if (!Arrays.equals(x, kink.x())) {
            oracle.region.nearest(x).ifPresent(oracle::evaluate);
        }
    }

    private static double[] downhill(Subspace floor, Trial kink) {
        double[] gamma = floor.project(kink.slope());
        Vectors.scale(gamma, -1);
        return gamma;
    }
}
