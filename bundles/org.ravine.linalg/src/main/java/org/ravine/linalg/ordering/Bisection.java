package org.ravine.linalg.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.ravine.api.Monitor;

/**
 * A split of a graph's nodes into the sides 0 and 1, which no edge joins, and a light separator between them. It is
 * found on a coarsened graph, and improved on each finer one by the moves of Fiduccia and Mattheyses.
 */
final class Bisection {
    static final int SEPARATOR = 2;

    /** Coarsening stops at this many nodes. */
    private static final int COARSEST = 100;

    private static final int TRIALS = 5;
    private static final int PASSES = 10;
    /** The greatest share of the weight that moves may bring to one side. */
    private static final double LARGEST_SIDE = 0.65;
    /** A pass ends after this many moves without a gain. */
    private static final int PATIENCE = 200;

    private final WeightedGraph graph;
    private final byte[] side;
    private final int[] weight = new int[3];
    private final GainHeap moves;
    /** Since the best state of a pass: each node that left the separator, and the complement of each that joined. */
    private final int[] changes;

    private int changeCount;

    private Bisection(WeightedGraph graph, byte[] side) {
        this.graph = graph;
        this.side = side;
        moves = new GainHeap(graph.size);
        changes = new int[2 * graph.size];
        for (int node = 0; node < graph.size; node++) {
            weight[side[node]] += graph.weight[node];
        }
    }

    /** The best of some attempts, for a graph that has nodes. */
    static Bisection best(WeightedGraph graph, int attempts, SplittableRandom random, Monitor monitor) {
        return bestOf(attempts, () -> of(graph, random, monitor));
    }

    private static Bisection bestOf(int attempts, Supplier<Bisection> attempt) {
        Bisection best = attempt.get();
        for (int k = 1; k < attempts; k++) {
            Bisection other = attempt.get();
            best = other.cost() < best.cost() ? other : best;
        }
        return best;
    }

    private static Bisection of(WeightedGraph graph, SplittableRandom random, Monitor monitor) {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
        int[] image = new int[graph.size];
        int count =
                graph.size <= COARSEST ? graph.size : graph.match(image, 2 + 2 * graph.totalWeight / COARSEST, random);
        if (count > 0.9 * graph.size) {
            return bestOf(TRIALS, () -> grown(graph, random.nextInt(graph.size), monitor));
        }
        byte[] coarse = of(graph.contract(image, count), random, monitor).side;
        byte[] side = new byte[graph.size];
        for (int node = 0; node < graph.size; node++) {
            side[node] = coarse[image[node]];
        }
        return new Bisection(graph, side).refined(monitor);
    }

    int side(int node) {
        return side[node];
    }

    int weight(int part) {
        return weight[part];
    }

    /** Grows side 0 from a seed, always by the node that adds least to the separator, until it is the heavier side. */
    private static Bisection grown(WeightedGraph graph, int seed, Monitor monitor) {
        byte[] side = new byte[graph.size];
        Arrays.fill(side, (byte) 1);
        Bisection split = new Bisection(graph, side);
        for (int next = seed; split.weight[0] < split.weight[1]; next = (next + 1) % graph.size) {
            if (side[next] == 1) {
                split.pullIn(next, 1);
            }
            while (!split.moves.isEmpty() && split.weight[0] < split.weight[1]) {
                split.move(split.moves.removeBest(), 0);
            }
        }
        return split.refined(monitor);
    }

    /** The separator's weight relative to the pairs of nodes that it parts. */
    private double cost() {
        return (weight[SEPARATOR] + 1.0) / ((weight[0] + 1.0) * (weight[1] + 1.0));
    }

    private Bisection refined(Monitor monitor) {
        int to = weight[0] < weight[1] ? 0 : 1;
        for (int pass = 0, failures = 0; pass < PASSES && failures < 2; pass++, to = 1 - to) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            failures = improve(to) ? 0 : failures + 1;
        }
        return this;
    }

    /** Moves nodes of the separator to one side, even at a loss for a while, and keeps the best state on the way. */
    private boolean improve(int to) {
        moves.clear();
        int members = 0;
        for (int node = 0; node < graph.size; node++) {
            if (side[node] == SEPARATOR) {
                moves.add(node, gain(node, 1 - to));
                members++;
            }
        }
        double before = cost();
        double least = before;
        int patience = Math.min(PATIENCE, 3 * members);
        changeCount = 0;
        for (int idle = 0; idle < patience && !moves.isEmpty(); idle++) {
            int node = moves.removeBest();
            if (weight[to] + graph.weight[node] > LARGEST_SIDE * graph.totalWeight) {
                break;
            }
            move(node, to);
            if (cost() < least) {
                least = cost();
                changeCount = 0;
                idle = 0;
            }
        }
        while (changeCount > 0) {
            int change = changes[--changeCount];
            assign(change < 0 ? ~change : change, change < 0 ? 1 - to : SEPARATOR);
        }
        return least < before;
    }

    /** What the separator loses when a node leaves it, and its neighbours on the far side must join. */
    private int gain(int node, int far) {
        int gain = graph.weight[node];
        for (int e = graph.start[node], end = graph.start[node + 1]; e < end; e++) {
            int other = graph.neighbour[e];
            gain -= side[other] == far ? graph.weight[other] : 0;
        }
        return gain;
    }

    private void move(int node, int to) {
        assign(node, to);
        changes[changeCount++] = node;
        for (int e = graph.start[node], end = graph.start[node + 1]; e < end; e++) {
            if (side[graph.neighbour[e]] == 1 - to) {
                pullIn(graph.neighbour[e], 1 - to);
            }
        }
    }

    private void pullIn(int node, int far) {
        assign(node, SEPARATOR);
        changes[changeCount++] = ~node;
        int gain = graph.weight[node];
        for (int e = graph.start[node], end = graph.start[node + 1]; e < end; e++) {
            int other = graph.neighbour[e];
            if (side[other] == far) {
                gain -= graph.weight[other];
            } else if (side[other] == SEPARATOR) {
                moves.raise(other, graph.weight[node]);
            }
        }
        moves.add(node, gain);
    }

    private void assign(int node, int part) {
        weight[side[node]] -= graph.weight[node];
        weight[part] += graph.weight[node];
        side[node] = (byte) part;
    }
}
