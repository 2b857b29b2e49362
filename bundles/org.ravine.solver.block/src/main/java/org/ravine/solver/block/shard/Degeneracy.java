package org.ravine.solver.block.shard;

import java.util.SplittableRandom;
import org.ravine.linalg.dense.Vectors;

/**
 * Asks for the equations d'T z = 0 of the degenerate blocks, at the bases of a round. The reply is a basis of them.
 *
 * <p>Most repeat others, so a row d of B⁻¹ is computed only if its variable moves along a random z that meets the
 * equations so far.
 *
 * @param unit the units of x in which z and the equations are measured
 */
@SuppressWarnings("ArrayRecordComponent")
public record Degeneracy(int round, double[] x, double[] unit) implements Request<double[][]> {
    @Override
    public double[][] apply(Shard shard) {
        Probe probe = new Probe(unit);
        new Survey(shard, round, x).visit(probe::examine);
        return probe.floor.equations();
    }

    private static final class Probe {
        private final Subspace floor = new Subspace();
        private final double[] unit;
        private double[] z;
        private Linking direction;

        Probe(double[] unit) {
            this.unit = unit;
            z = new SplittableRandom(0).doubles(unit.length, 1, 2).toArray();
            direction = new Linking(Vectors.times(z, unit));
        }

        boolean examine(Survey.Stand block) {
            block.follow(direction);
            int before = floor.rank();
            for (int p = 0; p < block.positions; p++) {
                if (block.leavesLimit(p)) {
                    floor.restrict(Vectors.times(block.equation(p), unit));
                }
            }
            if (floor.rank() > before) {
                z = floor.project(z);
                direction = new Linking(Vectors.times(z, unit));
            }
            return floor.rank() < unit.length;
        }
    }
}
