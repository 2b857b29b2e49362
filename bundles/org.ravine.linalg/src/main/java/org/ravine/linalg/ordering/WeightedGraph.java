package org.ravine.linalg.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A graph whose nodes and edges each stand for a number of those of a finer one. */
final class WeightedGraph {
    /** The image of a node that a contraction leaves out. */
    static final int NONE = -1;

    final int size;
    final int[] start;
    final int[] neighbour;
    final int[] edgeWeight;
    final int[] weight;
    final int totalWeight;

    private WeightedGraph(int[] start, int[] neighbour, int[] edgeWeight, int[] weight) {
        this.start = start;
        this.neighbour = neighbour;
        this.edgeWeight = edgeWeight;
        this.weight = weight;
        size = weight.length;
        int sum = 0;
        for (int share : weight) {
            sum += share;
        }
        totalWeight = sum;
    }

    /** The graph with all weights 1. */
    static WeightedGraph of(Graph graph) {
        int[] edgeWeight = new int[graph.start(graph.size())];
        int[] weight = new int[graph.size()];
        Arrays.fill(edgeWeight, 1);
        Arrays.fill(weight, 1);
        return new WeightedGraph(graph.starts(), graph.neighbours(), edgeWeight, weight);
    }

    /**
     * Pairs nodes along heavy edges, and gives each pair and each single node a number in {@code image}.
     *
     * @return how many numbers there are
     */
    int match(int[] image, int heaviest, SplittableRandom random) {
        Arrays.fill(image, NONE);
        int[] mate = new int[size];
        Arrays.fill(mate, NONE);
        // Nodes that find no free neighbour, like the leaves of a star, pair up through a common one.
        int[] waitingAt = new int[size + 1];
        Arrays.fill(waitingAt, NONE);
        for (int node : shuffled(random)) {
            if (mate[node] != NONE) {
                continue;
            }
            int other = heaviestFreeNeighbour(node, mate, heaviest - weight[node]);
            if (other == NONE && 2 * weight[node] <= heaviest) {
                int hub = start[node] < start[node + 1] ? neighbour[start[node]] : size;
                other = waitingAt[hub];
                waitingAt[hub] = other == NONE ? node : NONE;
            }
            mate[node] = other == NONE ? node : other;
            mate[mate[node]] = node;
        }
        int count = 0;
        for (int node = 0; node < size; node++) {
            image[node] = mate[node] < node ? image[mate[node]] : count++;
        }
        return count;
    }

    /** Edges count relative to the neighbour's weight, which keeps the coarse nodes alike in size. */
    private int heaviestFreeNeighbour(int node, int[] mate, int room) {
        int best = NONE;
        long bestEdge = 0;
        long bestWeight = 1;
        for (int e = start[node], end = start[node + 1]; e < end; e++) {
            int other = neighbour[e];
            if (mate[other] == NONE && weight[other] <= room && edgeWeight[e] * bestWeight > bestEdge * weight[other]) {
                best = other;
                bestEdge = edgeWeight[e];
                bestWeight = weight[other];
            }
        }
        return best;
    }

    private int[] shuffled(SplittableRandom random) {
        int[] nodes = new int[size];
        for (int k = 0; k < size; k++) {
            int other = random.nextInt(k + 1);
            nodes[k] = nodes[other];
            nodes[other] = k;
        }
        return nodes;
    }

    /** Merges the nodes of equal image, which is below {@code count}, and drops those that have none. */
    WeightedGraph contract(int[] image, int count) {
        int[] first = new int[count];
        int[] next = new int[size];
        int[] weights = new int[count];
        Arrays.fill(first, NONE);
        int room = 0;
        for (int node = size - 1; node >= 0; node--) {
            if (image[node] != NONE) {
                next[node] = first[image[node]];
                first[image[node]] = node;
                weights[image[node]] += weight[node];
                room += start[node + 1] - start[node];
            }
        }
        room = (int) Math.min(room, (long) count * count);
        WeightedGraph coarse = new WeightedGraph(new int[count + 1], new int[room], new int[room], weights);
        int[] entryOf = new int[count];
        Arrays.fill(entryOf, NONE);
        for (int target = 0; target < count; target++) {
            coarse.start[target + 1] = coarse.start[target];
            for (int node = first[target]; node != NONE; node = next[node]) {
                addEdges(node, image, coarse, entryOf);
            }
        }
        return coarse;
    }

    private void addEdges(int node, int[] image, WeightedGraph coarse, int[] entryOf) {
        int target = image[node];
        int from = coarse.start[target];
        int to = coarse.start[target + 1];
        for (int e = start[node], end = start[node + 1]; e < end; e++) {
            int other = image[neighbour[e]];
            if (other == NONE || other == target) {
                continue;
            }
            if (entryOf[other] < from) {
                entryOf[other] = to;
                coarse.neighbour[to++] = other;
            }
            coarse.edgeWeight[entryOf[other]] += edgeWeight[e];
        }
        coarse.start[target + 1] = to;
    }
}
