package org.ravine.linalg.ordering;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;

/**
 * The approximate minimum degree ordering of Amestoy, Davis and Duff.
 *
 * <p>The graph is kept in quotient form. An eliminated node becomes an <em>element</em>, which stands for the clique
 * among its neighbours, so the graph never grows. A node that is still to be eliminated is a <em>variable</em>, and
 * variables with the same neighbours are merged into one of greater weight.
 */
public final class MinimumDegree {
    private static final int NONE = -1;

    /** For a variable, its elements and then its variables; for an element, its variables. */
    private final int[][] list;

    private final int[] length;
    private final int[] elementCount;
    /** The number of nodes that a variable stands for; 0 for anything that is no longer a variable. */
    private final int[] weight;
    /** For a variable, a bound on the weight of its neighbours; for an element, its weight, and 0 once absorbed. */
    private final int[] degree;
    /** For an element, the weight that it has outside the newest element. */
    private final int[] outside;
    /** The last pivot whose clique held this variable or touched this element. */
    private final int[] visitor;
    /** Circular lists of the nodes that each variable stands for. */
    private final int[] nextMerged;

    private final int[] hash;
    private final int[] bucket;
    private final int[] nextInBucket;
    /** The variable whose list was last marked at this node, while comparing lists. */
    private final long[] mark;

    private final DegreeLists byDegree;
    private final int[] clique;
    private final int[] order;
    private long stamp;
    private int cliqueSize;
    private int ordered;
    private int remaining;

    private MinimumDegree(Graph graph) {
        int size = graph.size();
        list = new int[size][];
        length = new int[size];
        elementCount = new int[size];
        weight = new int[size];
        degree = new int[size];
        outside = new int[size];
        visitor = new int[size];
        nextMerged = new int[size];
        hash = new int[size];
        bucket = new int[Integer.highestOneBit(size + 1)];
        nextInBucket = new int[size];
        mark = new long[size];
        byDegree = new DegreeLists(size);
        clique = new int[size];
        order = new int[size];
        Arrays.fill(visitor, NONE);
        Arrays.fill(bucket, NONE);
        load(graph);
    }

    /**
     * The nodes in the order in which to eliminate them.
     *
     * @throws CancellationException if the monitor stops it
     */
    public static int[] order(Graph graph, Monitor monitor) {
        MinimumDegree state = new MinimumDegree(graph);
        while (state.remaining > 0) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            state.eliminate(state.byDegree.removeLeast());
        }
        return state.order;
    }

    /** Very dense nodes would be visited at nearly every step, and end up last anyway, so they go there at once. */
    private void load(Graph graph) {
        int size = graph.size();
        double dense = Math.max(16, 10 * Math.sqrt(size));
        int last = size;
        for (int node = size - 1; node >= 0; node--) {
            if (graph.degree(node) > dense) {
                order[--last] = node;
            } else {
                weight[node] = 1;
            }
        }
        remaining = last;
        for (int node = 0; node < size; node++) {
            if (weight[node] == 0) {
                continue;
            }
            int[] neighbours = new int[graph.degree(node)];
            int count = 0;
            for (int k = graph.start(node); k < graph.start(node + 1); k++) {
                if (weight[graph.neighbour(k)] > 0) {
                    neighbours[count++] = graph.neighbour(k);
                }
            }
            list[node] = neighbours;
            length[node] = count;
            degree[node] = count;
            nextMerged[node] = node;
            byDegree.add(node, count);
        }
    }

    private void eliminate(int pivot) {
        emit(pivot);
        gatherClique(pivot);
        measureElements(pivot);
        for (int k = 0; k < cliqueSize; k++) {
            prune(clique[k], pivot);
        }
        for (int k = 0; k < cliqueSize; k++) {
            mergeTwins(hash[clique[k]] & (bucket.length - 1));
        }
        becomeElement(pivot);
    }

    private void emit(int variable) {
        int node = variable;
        do {
            order[ordered++] = node;
            node = nextMerged[node];
        } while (node != variable);
        remaining -= weight[variable];
        weight[variable] = 0;
    }

    /** The clique is the union of the pivot's variables and those of its elements, which it absorbs. */
    private void gatherClique(int pivot) {
        cliqueSize = 0;
        int[] own = list[pivot];
        for (int k = 0; k < elementCount[pivot]; k++) {
            int element = own[k];
            if (degree[element] > 0) {
                join(list[element], 0, length[element], pivot);
                degree[element] = 0;
            }
        }
        join(own, elementCount[pivot], length[pivot], pivot);
    }

    private void join(int[] variables, int from, int to, int pivot) {
        for (int k = from; k < to; k++) {
            int variable = variables[k];
            if (weight[variable] > 0 && visitor[variable] != pivot) {
                visitor[variable] = pivot;
                clique[cliqueSize++] = variable;
                byDegree.remove(variable, degree[variable]);
            }
        }
    }

    private void measureElements(int pivot) {
        for (int k = 0; k < cliqueSize; k++) {
            int variable = clique[k];
            int[] own = list[variable];
            int share = weight[variable];
            for (int e = 0, end = elementCount[variable]; e < end; e++) {
                int element = own[e];
                outside[element] = (visitor[element] == pivot ? outside[element] : degree[element]) - share;
                visitor[element] = pivot;
            }
        }
    }

    /** Drops from a variable's list what the clique covers, and bounds its degree outside the clique. */
    private void prune(int variable, int pivot) {
        int[] own = list[variable];
        int kept = 0;
        long external = 0;
        int sum = 0;
        for (int k = 0, end = elementCount[variable]; k < end; k++) {
            int element = own[k];
            if (outside[element] > 0) {
                own[kept++] = element;
                external += outside[element];
                sum += element;
            } else {
                degree[element] = 0; // it lies inside the clique
            }
        }
        int elements = kept;
        for (int k = elementCount[variable], end = length[variable]; k < end; k++) {
            int other = own[k];
            if (weight[other] > 0 && visitor[other] != pivot) {
                own[kept++] = other;
                external += weight[other];
                sum += other;
            }
        }
        if (kept == 0) {
            emit(variable); // it has no neighbour outside the clique, so it causes no fill
            return;
        }
        // There is room: the pivot or an element that it absorbed has left the list.
        own[kept] = own[elements];
        own[elements] = pivot;
        elementCount[variable] = elements + 1;
        length[variable] = kept + 1;
        degree[variable] = (int) Math.min(degree[variable], external);
        hash[variable] = sum;
        nextInBucket[variable] = bucket[sum & (bucket.length - 1)];
        bucket[sum & (bucket.length - 1)] = variable;
    }

    private void mergeTwins(int slot) {
        for (int first = bucket[slot]; first != NONE; first = nextInBucket[first]) {
            boolean marked = false;
            for (int other = nextInBucket[first]; other != NONE && weight[first] > 0; other = nextInBucket[other]) {
                if (weight[other] == 0 || hash[other] != hash[first] || length[other] != length[first]) {
                    continue;
                }
                if (!marked) {
                    markList(first);
                    marked = true;
                }
                if (isMarked(other)) {
                    weight[first] += weight[other];
                    weight[other] = 0;
                    int spliced = nextMerged[first];
                    nextMerged[first] = nextMerged[other];
                    nextMerged[other] = spliced;
                }
            }
        }
        bucket[slot] = NONE;
    }

    private void markList(int variable) {
        stamp++;
        for (int k = 0; k < length[variable]; k++) {
            mark[list[variable][k]] = stamp;
        }
    }

    private boolean isMarked(int variable) {
        for (int k = 0; k < length[variable]; k++) {
            if (mark[list[variable][k]] != stamp) {
                return false;
            }
        }
        return true;
    }

    private void becomeElement(int pivot) {
        int members = 0;
        int total = 0;
        for (int k = 0; k < cliqueSize; k++) {
            if (weight[clique[k]] > 0) {
                total += weight[clique[k]];
                clique[members++] = clique[k];
            }
        }
        for (int k = 0; k < members; k++) {
            int variable = clique[k];
            degree[variable] = Math.min(degree[variable] + total, remaining) - weight[variable];
            byDegree.add(variable, degree[variable]);
        }
        if (list[pivot].length < members) {
            list[pivot] = new int[members];
        }
        System.arraycopy(clique, 0, list[pivot], 0, members);
        length[pivot] = members;
        degree[pivot] = total;
    }
}
