package org.ravine.solver.integer.search;

import static java.lang.Double.NEGATIVE_INFINITY;

import org.jspecify.annotations.Nullable;
import org.ravine.solver.integer.model.PackedBasis;

/** A subproblem, held as one bound more than its parent has. */
final class Node {
    /** What a node takes in memory, with its place in the queue. */
    static final int BYTES = 88;

    final @Nullable Node parent;
    final int depth;
    final int column;
    final boolean isUpper;
    final double value;

    /** How far the new bound is from the parent's optimum; 0 if that says nothing about costs. */
    final float distance;

    /** No plan of the node is below this. */
    double bound;

    /** The order of making, which breaks ties. */
    long serial;

    /** Once it has been split: what it learnt, and its basis until both children have started. */
    Deductions deductions = Deductions.NONE;

    @Nullable
    PackedBasis basis;

    /** The children that have not started, and those whose subtrees are not closed. */
    byte waiting;

    byte unfinished;

    Node(@Nullable Node parent, int column, boolean isUpper, double value, double distance) {
        this.parent = parent;
        depth = parent == null ? 0 : parent.depth + 1;
        bound = parent == null ? NEGATIVE_INFINITY : parent.bound;
        this.column = column;
        this.isUpper = isUpper;
        this.value = value;
        this.distance = (float) distance;
    }
}
