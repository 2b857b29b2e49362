package org.ravine.solver.block.split;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The connected parts of a program without its linking columns. At first every column links, and {@link #join} takes
 * them into the parts one by one. The size of a part is the number of its rows and columns.
 */
final class Components {
    /** Splits that are less even than 2 to 1, where ln((2 + 1)² / (2² + 1²)) is this, lose their worth fast. */
    private static final double EVEN = 0.588;
    /** So many rows and columns weigh as much as one linking column: a large program needs many blocks. */
    private static final double SCALE = 2000;

    private final Hypergraph graph;
    private final BitSet linking = new BitSet();
    /** For a root, minus the size of its part. That is -1 for a row that holds only linking columns. */
    private final int[] parent;

    private final int[] seen;
    private final long total;
    private int stamp;
    private int links;
    private int count;
    private long inParts;
    private long squares;

    Components(Hypergraph graph) {
        this.graph = graph;
        parent = new int[graph.nodes];
        seen = new int[graph.nodes];
        Arrays.fill(parent, -1);
        linking.set(0, graph.nets());
        for (int j = 0; j < graph.nets(); j++) {
            links += Math.min(1, graph.size(j));
        }
        BitSet used = new BitSet();
        for (int row : graph.pins) {
            used.set(row);
        }
        total = (long) links + used.cardinality();
    }

    static Components without(Hypergraph graph, BitSet linking) {
        Components parts = new Components(graph);
        for (int j = linking.nextClearBit(0); j < graph.nets(); j = linking.nextClearBit(j + 1)) {
            parts.join(j);
        }
        return parts;
    }

    /** Makes a linking column part of a block. An empty one stays where it is. */
    void join(int column) {
        if (graph.size(column) == 0) {
            return;
        }
        linking.clear(column);
        links--;
        int root = -1;
        int size = 1;
        for (int k = graph.start[column]; k < graph.start[column + 1]; k++) {
            int other = root(graph.pins[k]);
            if (other == root) {
                continue;
            }
            int its = -parent[other];
            if (its > 1) {
                count--;
                inParts -= its;
                squares -= (long) its * its;
            }
            if (root < 0) {
                root = other;
            } else if (its > size) {
                parent[root] = other;
                root = other;
            } else {
                parent[other] = root;
            }
            size += its;
        }
        parent[root] = -size;
        count++;
        inParts += size;
        squares += (long) size * size;
    }

    /** Whether {@link #join} would lower the cost. */
    boolean gainsBy(int column) {
        stamp++;
        long size = 1;
        long oldSizes = 0;
        long oldSquares = 0;
        int merged = 0;
        for (int k = graph.start[column]; k < graph.start[column + 1]; k++) {
            int root = root(graph.pins[k]);
            if (seen[root] != stamp) {
                seen[root] = stamp;
                long its = -parent[root];
                size += its;
                if (its > 1) {
                    merged++;
                    oldSizes += its;
                    oldSquares += its * its;
                }
            }
        }
        return size > 1
                && cost(links - 1, count + 1 - merged, inParts + size - oldSizes, squares + size * size - oldSquares)
                        < cost();
    }

    /**
     * What a split is judged by: (linking columns + 1 + size / SCALE) / ln {@link #spread()}. Each linking column costs
     * the method iterations, while more blocks gain less and less. It is infinite without two blocks.
     */
    double cost() {
        return cost(links, count, inParts, squares);
    }

    private double cost(int linkCount, int parts, long sizes, long sumOfSquares) {
        return parts < 2 ? Double.POSITIVE_INFINITY : cost(linkCount + total / SCALE, spread(sizes, sumOfSquares));
    }

    static double cost(double linkCount, double spread) {
        double gain = Math.max(0, StrictMath.log(spread));
        double even = Math.min(1, gain / EVEN);
        return (linkCount + 1) / (gain * even * even * even);
    }

    /** How many equal parts the split is worth: (sum of sizes)² / sum of their squares, with the first stage as one. */
    double spread() {
        return spread(inParts, squares);
    }

    private double spread(long sizes, long sumOfSquares) {
        double first = (double) (total - sizes);
        return (double) total * total / (sumOfSquares + first * first);
    }

    /** The number of linking columns that are not empty. */
    int links() {
        return links;
    }

    /** The number of rows and columns that are not empty. */
    long total() {
        return total;
    }

    int count() {
        return count;
    }

    /** A copy of the set of columns that are in no part. */
    BitSet linking() {
        return (BitSet) linking.clone();
    }

    boolean links(int column) {
        return linking.get(column);
    }

    /** The row that stands for the part of the given one. */
    int root(int row) {
        int at = row;
        while (parent[at] >= 0) {
            int up = parent[at];
            if (parent[up] >= 0) {
                parent[at] = parent[up];
            }
            at = parent[at];
        }
        return at;
    }

    /** The size of a row's part, or 1 if it is in none. */
    int size(int row) {
        return -parent[root(row)];
    }
}
