package org.ravine.solver.integer.model;

/**
 * How far a method must and may go.
 *
 * @param gap the relative gap at which a node is closed
 * @param nodes the most nodes of a search
 * @param bytes the room for active nodes, a tableau, or the tables of a recursion
 */
public record Allowance(double gap, long nodes, long bytes) {
    /** From the options, in which 0 stands for any number of nodes, and for half of the heap. */
    public static Allowance of(double gap, int nodes, int megabytes) {
        return new Allowance(
                gap,
                nodes == 0 ? Long.MAX_VALUE : nodes,
                megabytes == 0 ? Runtime.getRuntime().maxMemory() / 2 : (long) megabytes << 20);
    }
}
