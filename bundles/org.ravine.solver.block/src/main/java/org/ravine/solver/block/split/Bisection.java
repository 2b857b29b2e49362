package org.ravine.solver.block.split;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.ravine.api.Monitor;

/**
 * Multilevel bisection: merges tightly tied nodes until few are left, cuts that graph from several starts, and
 * improves the best cut on each level on the way back.
 */
final class Bisection {
    private static final int COARSEST = 48;
    private static final int STARTS = 6;
    /** A node looks at so many nodes of a net at most, which keeps the work linear. */
    private static final int SAMPLE = 16;

    private final Random random;
    private final Monitor monitor;

    Bisection(long seed, Monitor monitor) {
        random = new Random(seed);
        this.monitor = monitor;
    }

    /** The side of each node, 0 or 1. */
    int[] sides(Hypergraph graph, double[] weight) {
        Hypergraph netsOf = graph.transposed();
        int[] image = graph.nodes > COARSEST ? clusters(graph, netsOf, weight) : new int[0];
        int count = Arrays.stream(image).max().orElse(graph.nodes) + 1;
        if (count > 0.9 * graph.nodes) {
            return grown(graph, netsOf, weight);
        }
        double[] merged = new double[count];
        for (int v = 0; v < graph.nodes; v++) {
            merged[image[v]] += weight[v];
        }
        int[] coarse = sides(graph.contracted(image, count, new BitSet()), merged);
        int[] side = Arrays.stream(image).map(cluster -> coarse[cluster]).toArray();
        new Cut(graph, netsOf, weight, side).improve(monitor);
        return side;
    }

    private int[] grown(Hypergraph graph, Hypergraph netsOf, double[] weight) {
        int[] best = new int[graph.nodes];
        double least = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < STARTS; attempt++) {
            int[] side = new int[graph.nodes];
            side[random.nextInt(graph.nodes)] = 1;
            double cost = new Cut(graph, netsOf, weight, side).improve(monitor);
            if (cost < least) {
                least = cost;
                best = side;
            }
        }
        return best;
    }

    /** In random order, each lone node joins the cluster with the most sum of 1 / (net size - 1) for its weight. */
    private int[] clusters(Hypergraph graph, Hypergraph netsOf, double[] weight) {
        double heaviest = 3 * Arrays.stream(weight).sum() / COARSEST;
        int[] leader = new int[graph.nodes];
        Arrays.setAll(leader, v -> v);
        int[] image = new int[graph.nodes];
        Arrays.fill(image, -1);
        double[] load = weight.clone();
        double[] tie = new double[graph.nodes];
        int[] near = new int[graph.nodes];
        int count = 0;
        for (int v : shuffled(graph.nodes)) {
            Split.poll(monitor);
            if (image[v] >= 0) {
                continue;
            }
            int best = v;
            double most = 0;
            for (int k = rate(graph, netsOf, v, leader, tie, near) - 1; k >= 0; k--) {
                int u = near[k];
                if (u != v && load[u] + load[v] <= heaviest && tie[u] / load[u] > most) {
                    most = tie[u] / load[u];
                    best = u;
                }
                tie[u] = 0;
            }
            if (image[best] < 0) {
                image[best] = count++;
            }
            leader[v] = best;
            image[v] = image[best];
            load[best] += best == v ? 0 : load[v];
        }
        return image;
    }

    /** Adds up the ties of v to the leaders around it, lists those in {@code near}, and returns their number. */
    private int rate(Hypergraph graph, Hypergraph netsOf, int v, int[] leader, double[] tie, int[] near) {
        int found = 0;
        for (int k = netsOf.start[v]; k < netsOf.start[v + 1]; k++) {
            int net = netsOf.pins[k];
            int size = graph.size(net);
            int from = graph.start[net] + (size > SAMPLE ? random.nextInt(size - SAMPLE + 1) : 0);
            double share = 1.0 / (size - 1);
            for (int p = from; p < from + Math.min(size, SAMPLE); p++) {
                int u = leader[graph.pins[p]];
                if (tie[u] == 0) {
                    near[found++] = u;
                }
                tie[u] += share;
            }
        }
        return found;
    }

    private int[] shuffled(int count) {
        int[] order = new int[count];
        for (int k = 0; k < count; k++) {
            int other = random.nextInt(k + 1);
            order[k] = order[other];
            order[other] = k;
        }
        return order;
    }
}
