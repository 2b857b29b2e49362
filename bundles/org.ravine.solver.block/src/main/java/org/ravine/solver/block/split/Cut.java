package org.ravine.solver.block.split;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.ravine.api.Monitor;

/**
 * Two sides of a hypergraph, improved after Fiduccia and Mattheyses: a pass moves each node at most once, that of the
 * best gain first even if it loses, and then goes back to the best state that it met.
 */
final class Cut {
    private static final int PASSES = 6;
    /** A pass ends after so many moves without a new best. */
    private static final int PATIENCE = 100;
    /** No move leaves a side with less than this share of the weight. */
    private static final double LEAST_SHARE = 0.25;

    private final Hypergraph graph;
    private final Hypergraph netsOf;
    private final double[] weight;
    private final int[] side;
    /** For each side, how many nodes of each net are there. */
    private final int[][] present;
    /** How many fewer nets are cut if a node changes sides. */
    private final int[] gain;

    private final boolean[] locked;
    private final double[] load = new double[2];
    /** For each side, minus the gain in the high half and the node in the low one. Outdated entries are skipped. */
    private final List<PriorityQueue<Long>> queues = List.of(new PriorityQueue<>(), new PriorityQueue<>());

    private int cut;

    /** Works in the given array of sides. Every net must have two nodes or more. */
    Cut(Hypergraph graph, Hypergraph netsOf, double[] weight, int[] side) {
        this.graph = graph;
        this.netsOf = netsOf;
        this.weight = weight;
        this.side = side;
        present = new int[2][graph.nets()];
        gain = new int[graph.nodes];
        locked = new boolean[graph.nodes];
        for (int v = 0; v < graph.nodes; v++) {
            load[side[v]] += weight[v];
        }
        for (int e = 0; e < graph.nets(); e++) {
            for (int k = graph.start[e]; k < graph.start[e + 1]; k++) {
                present[side[graph.pins[k]]][e]++;
            }
            cut += isCut(e) ? 1 : 0;
            for (int k = graph.start[e]; k < graph.start[e + 1]; k++) {
                gain[graph.pins[k]] += gain(e, side[graph.pins[k]]);
            }
        }
    }

    /** Returns the cost that is reached. */
    double improve(Monitor monitor) {
        for (int pass = 0; pass < PASSES; pass++) {
            if (!pass(monitor)) {
                break;
            }
        }
        return cost();
    }

    private boolean pass(Monitor monitor) {
        Arrays.fill(locked, false);
        for (int e = 0; e < graph.nets(); e++) {
            for (int k = graph.start[e]; isCut(e) && k < graph.start[e + 1]; k++) {
                int v = graph.pins[k];
                if (!locked[v]) {
                    offer(v);
                    locked[v] = true;
                }
            }
        }
        Arrays.fill(locked, false);
        int[] moved = new int[graph.nodes];
        int moves = 0;
        int kept = 0;
        double least = cost();
        for (int v = next(); v >= 0 && moves - kept < PATIENCE; v = next()) {
            Split.poll(monitor);
            locked[v] = true;
            move(v);
            moved[moves++] = v;
            if (cost() < least * (1 - 1e-9)) {
                least = cost();
                kept = moves;
            }
        }
        Arrays.fill(locked, true);
        while (moves > kept) {
            move(moved[--moves]);
        }
        queues.forEach(PriorityQueue::clear);
        return kept > 0;
    }

    private double cost() {
        double total = load[0] + load[1];
        return Components.cost(cut, total * total / (load[0] * load[0] + load[1] * load[1]));
    }

    /** The node to move, or -1. Between equal gains, the heavier side gives. */
    private int next() {
        int heavier = load[0] >= load[1] ? 0 : 1;
        int one = top(heavier);
        int other = top(1 - heavier);
        return one < 0 || (other >= 0 && gain[other] > gain[one]) ? other : one;
    }

    private int top(int from) {
        PriorityQueue<Long> queue = queues.get(from);
        for (Long entry = queue.peek(); entry != null; entry = queue.peek()) {
            int v = entry.intValue();
            if (!locked[v] && entry >> 32 == -gain[v]) {
                return load[from] - weight[v] >= LEAST_SHARE * (load[0] + load[1]) ? v : -1;
            }
            queue.remove();
        }
        return -1;
    }

    private void offer(int v) {
        queues.get(side[v]).add((long) -gain[v] << 32 | v);
    }

    private void move(int v) {
        int from = side[v];
        int to = 1 - from;
        side[v] = to;
        load[from] -= weight[v];
        load[to] += weight[v];
        cut -= gain[v];
        gain[v] = -gain[v];
        for (int k = netsOf.start[v]; k < netsOf.start[v + 1]; k++) {
            int e = netsOf.pins[k];
            int behind = -gain(e, from);
            int ahead = -gain(e, to);
            present[from][e]--;
            present[to][e]++;
            behind += gain(e, from);
            ahead += gain(e, to);
            for (int p = graph.start[e]; (behind != 0 || ahead != 0) && p < graph.start[e + 1]; p++) {
                int u = graph.pins[p];
                int change = side[u] == from ? behind : ahead;
                if (u != v && change != 0) {
                    gain[u] += change;
                    if (!locked[u]) {
                        offer(u);
                    }
                }
            }
        }
    }

    /** A net's part in the gain of one of its nodes on the given side. */
    private int gain(int net, int at) {
        return (present[at][net] == 1 ? 1 : 0) - (present[1 - at][net] == 0 ? 1 : 0);
    }

    private boolean isCut(int net) {
        return present[0][net] > 0 && present[1][net] > 0;
    }
}
