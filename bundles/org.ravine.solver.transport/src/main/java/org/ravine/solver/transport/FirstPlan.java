package org.ravine.solver.transport;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;

/**
 * The textbook's starting rules. Each step ships all it can in one cell, which uses up a supplier or a consumer, and
 * hangs that one from the other. If both run out together, one stays open, and so gets a basic zero in a later cell.
 */
final class FirstPlan {
    final double[] flow;
    final Tree tree;

    private final Network network;
    private final SparseMatrix routesAt;

    /** What each node still has to send or to receive, or NaN once it takes no further part. */
    private final double[] remainder;

    /** The limit of each node's net outflow at which its remainder is 0. */
    private final double[] target;

    FirstPlan(Network network, boolean northwest, Monitor monitor) {
        this.network = network;
        routesAt = network.problem.matrix().transpose();
        flow = new double[network.arcs];
        tree = new Tree(network);
        remainder = new double[network.root + 1];
        target = new double[network.root];
        Arrays.setAll(
                flow,
                a -> a >= network.routes ? 0 : Double.isFinite(network.lower[a]) ? network.lower[a] : network.upper[a]);
        double[] sent = netOutflows();
        remainder[network.root] = Double.NaN;
        for (int node = 0; node < network.root; node++) {
            open(node, sent[node]);
        }
        int[] order = IntStream.range(0, network.root).toArray();
        for (int cell = firstCell(order, northwest); cell != Tree.NONE && !monitor.shouldStop(); ) {
            int left = ship(cell);
            cell = northwest ? Tree.NONE : bestAt(left, false);
            cell = cell != Tree.NONE ? cell : firstCell(order, northwest);
        }
        attachRest();
    }

    private double[] netOutflows() {
        double[] sent = new double[network.root + 1];
        for (int a = 0; a < network.routes; a++) {
            sent[network.tail[a]] += flow[a];
            sent[network.head[a]] -= flow[a];
        }
        return sent;
    }

    /** A supplier aims at what it must send, or else at what it may; a consumer likewise. */
    private void open(int node, double sent) {
        int out = 0;
        int in = 0;
        for (int k = routesAt.start(node); k < routesAt.start(node + 1); k++) {
            int a = routesAt.index(k);
            out += network.tail[a] == node && network.head[a] != network.root ? 1 : 0;
            in += network.head[a] == node && network.tail[a] != network.root ? 1 : 0;
        }
        double least = network.lower[network.outflow(node)];
        double most = network.upper[network.outflow(node)];
        target[node] = in == 0 ? (least > sent ? least : most) : (most < sent ? most : least);
        double amount = in == 0 ? target[node] - sent : sent - target[node];
        remainder[node] = (out == 0) != (in == 0) && amount >= 0 ? amount : Double.NaN;
    }

    private double room(int cell) {
        double capacity = network.upper[cell] - flow[cell];
        return capacity > 0
                ? Math.min(capacity, Math.min(remainder[network.tail[cell]], remainder[network.head[cell]]))
                : Double.NaN;
    }

    /** The cheapest open cell of a node, or the one whose other node comes first. */
    private int bestAt(int node, boolean northwest) {
        int best = Tree.NONE;
        for (int k = routesAt.start(node); k < routesAt.start(node + 1); k++) {
            int cell = routesAt.index(k);
            boolean better = best == Tree.NONE
                    || (northwest
                            ? network.tail[cell] + network.head[cell] < network.tail[best] + network.head[best]
                            : network.cost[cell] < network.cost[best]);
            best = better && room(cell) < POSITIVE_INFINITY ? cell : best;
        }
        return best;
    }

    /**
     * The open cell furthest to the north-west, or the cheapest of all. A node with no open cell is struck off the
     * order.
     */
    private int firstCell(int[] order, boolean northwest) {
        int best = Tree.NONE;
        for (int k = 0; k < order.length && (best == Tree.NONE || !northwest); k++) {
            int cell = order[k] == Tree.NONE || Double.isNaN(remainder[k]) ? Tree.NONE : bestAt(k, northwest);
            if (cell == Tree.NONE) {
                order[k] = Tree.NONE;
            } else if (best == Tree.NONE || network.cost[cell] < network.cost[best]) {
                best = cell;
            }
        }
        return best;
    }

    /** Fills a cell, and returns a node of it that stays open. */
    private int ship(int cell) {
        double amount = room(cell);
        int from = network.tail[cell];
        int to = network.head[cell];
        flow[cell] = amount == network.upper[cell] - flow[cell] ? network.upper[cell] : flow[cell] + amount;
        remainder[from] -= amount;
        remainder[to] -= amount;
        int spent = remainder[from] == 0 ? from : remainder[to] == 0 ? to : Tree.NONE;
        int other = spent == from ? to : from;
        if (spent != Tree.NONE) {
            remainder[spent] = Double.NaN;
            flow[network.outflow(spent)] = target[spent];
            tree.attach(spent, other, cell);
        }
        return other;
    }

    /** What is left goes to the dummy, as far as the limits allow, and beyond that by an artificial arc. */
    private void attachRest() {
        double[] sent = netOutflows();
        for (int node = 0; node < network.root; node++) {
            if (tree.parent[node] == Tree.NONE) {
                int own = network.outflow(node);
                flow[own] = Math.max(network.lower[own], Math.min(network.upper[own], sent[node]));
                flow[network.artificial(node)] = sent[node] - flow[own];
                tree.attach(node, network.root, flow[own] == sent[node] ? own : network.artificial(node));
            }
        }
    }
}
