package org.ravine.solver.block.shard;

import java.io.Serializable;
import org.ravine.linalg.dense.Vectors;

/**
 * What a group of blocks says about the linking variables x, in a minimization.
 *
 * @param value for an optimality cut, the group's optimum at the point that was asked about
 */
@SuppressWarnings("ArrayRecordComponent")
public record Cut(Id id, Kind kind, double value, double constant, double[] slope) implements Serializable {
    /** The evaluation of one group in one round. Its shard keeps the bases of that until it is told to forget them. */
    public record Id(int round, int group) implements Serializable {}

    /** What the function {@code constant + slope'x} is. */
    public enum Kind {
        /** Nowhere above the group's optimum. */
        OPTIMALITY,
        /** Not above 0 wherever all blocks have a plan. */
        FEASIBILITY,
        /** Nothing: the blocks have plans, and one of them has no best one. */
        UNBOUNDED,
        /** Nothing: rounding errors kept a block from being solved. */
        FAILED
    }

    public double at(double[] x) {
        return constant + Vectors.dot(slope, x);
    }
}
