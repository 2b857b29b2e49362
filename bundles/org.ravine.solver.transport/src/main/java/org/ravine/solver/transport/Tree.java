package org.ravine.solver.transport;

import java.util.Arrays;

/** A spanning tree, which is a basis of a network, with the potentials that price each of its arcs at 0. */
final class Tree {
    static final int NONE = -1;

    final int[] parent;

    /** The arc between each node and its parent. */
    final int[] arc;

    final double[] potential;

    private final Network network;
    private final int[] depth;
    private final int[] firstChild;
    private final int[] next;
    private final int[] previous;

    Tree(Network network) {
        this.network = network;
        int nodes = network.root + 1;
        parent = none(nodes);
        arc = none(nodes);
        firstChild = none(nodes);
        next = none(nodes);
        previous = none(nodes);
        potential = new double[nodes];
        depth = new int[nodes];
    }

    private static int[] none(int size) {
        int[] links = new int[size];
        Arrays.fill(links, NONE);
        return links;
    }

    void attach(int node, int above, int by) {
        parent[node] = above;
        arc[node] = by;
        previous[node] = NONE;
        next[node] = firstChild[above];
        if (next[node] != NONE) {
            previous[next[node]] = node;
        }
        firstChild[above] = node;
    }

    private void detach(int node) {
        if (previous[node] == NONE) {
            firstChild[parent[node]] = next[node];
        } else {
            next[previous[node]] = next[node];
        }
        if (next[node] != NONE) {
            previous[next[node]] = previous[node];
        }
    }

    /** Whether the arc of a node points at its parent. */
    boolean pointsUp(int node) {
        return network.tail[arc[node]] == node;
    }

    /** The lowest node above both of two. */
    int apex(int first, int second) {
        int a = first;
        int b = second;
        while (a != b) {
            if (depth[a] > depth[b]) {
                a = parent[a];
            } else {
                b = parent[b];
            }
        }
        return a;
    }

    /** Cuts the arc of {@code cut}, and hangs what was below it from a node outside, by an arc to a node inside. */
    void rehang(int cut, int inside, int outside, int by, double[] cost) {
        int above = outside;
        int link = by;
        for (int node = inside; above != cut; ) {
            int oldParent = parent[node];
            int oldArc = arc[node];
            detach(node);
            attach(node, above, link);
            above = node;
            link = oldArc;
            node = oldParent;
        }
        price(inside, cost);
    }

    /** Sets the potentials at and below a node, each from its parent's, so that no rounding builds up over time. */
    void price(int top, double[] cost) {
        int node = top;
        while (true) {
            if (node != network.root) {
                depth[node] = depth[parent[node]] + 1;
                potential[node] = potential[parent[node]] + (pointsUp(node) ? cost[arc[node]] : -cost[arc[node]]);
            }
            if (firstChild[node] != NONE) {
                node = firstChild[node];
                continue;
            }
            while (node != top && next[node] == NONE) {
                node = parent[node];
            }
            if (node == top) {
                return;
            }
            node = next[node];
        }
    }
}
