package org.ravine.linalg.ordering;

import java.util.Arrays;

/**
 * A graph under elimination, with the approximate degrees of Amestoy, Davis and Duff.
 *
 * <p>An eliminated node becomes an <em>element</em>, which stands for the clique among its neighbours, so the graph
 * never grows. A node that is still to be eliminated is a <em>variable</em>, and variables with the same neighbours are
 * merged into one of greater weight.
 *
 * <p>Most of the time would go into the long lists of a few variables that are far from being chosen. These may
 * <em>sleep</em>: they count in the degrees of the others as always, but their own lists go stale until {@link #wake}.
 */
final class QuotientGraph {
    private static final int NONE = -1;

    /** For a variable, its elements and then its variables; for an element, its variables. */
    private final int[][] list;

    private final int[] length;
    /** For a variable, the number of its elements; for an element, that of its sleepers, which come first. */
    private final int[] leading;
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

    /** Only variables of one stage are merged. */
    private final int[] stage;

    private final boolean[] asleep;
    /** The variables of the newest element that are awake, and those that are not. */
    private final int[] clique;

    private final int[] sleepers;
    private final int[] order;
    private long stamp;
    private int cliqueSize;
    private int sleeperCount;
    private int ordered;
    private int remaining;

    QuotientGraph(Graph graph, int[] stage) {
        this.stage = stage;
        int size = graph.size();
        list = new int[size][];
        length = new int[size];
        leading = new int[size];
        weight = new int[size];
        degree = new int[size];
        outside = new int[size];
        visitor = new int[size];
        nextMerged = new int[size];
        hash = new int[size];
        bucket = new int[Integer.highestOneBit(size + 1)];
        nextInBucket = new int[size];
        mark = new long[size];
        asleep = new boolean[size];
        sleepers = new int[size];
        clique = new int[size];
        order = new int[size];
        Arrays.fill(visitor, NONE);
        Arrays.fill(bucket, NONE);
        load(graph);
    }

    boolean isFinished() {
        return remaining == 0;
    }

    /** The nodes in the order of their elimination. */
    int[] order() {
        return order;
    }

    /** The number of nodes that a variable stands for, and 0 for anything else. */
    int weight(int node) {
        return weight[node];
    }

    int degree(int variable) {
        return degree[variable];
    }

    boolean isAwake(int node) {
        return weight[node] > 0 && !asleep[node];
    }

    /** How many variables the last elimination touched, with those that it ended. Sleepers do not count. */
    int touchedCount() {
        return cliqueSize;
    }

    int touched(int k) {
        return clique[k];
    }

    /** Dense nodes would be visited at nearly every step, and end up last anyway, so they go there at once. */
    private void load(Graph graph) {
        int size = graph.size();
        int last = size;
        for (int node = size - 1; node >= 0; node--) {
            if (graph.isDense(node)) {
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
        }
    }

    /** Brings the sleepers up to date, and then lets the variables sleep whose lists are longer than a limit. */
    void wake(long limit) {
        for (int node = 0; node < list.length; node++) {
            if (asleep[node]) {
                keepSleepers(node);
            }
        }
        for (int node = 0; node < list.length; node++) {
            if (isAwake(node)) {
                announce(node, leading[node], length[node]);
            } else if (isElement(node)) {
                announce(node, 0, leading[node]);
            }
        }
        for (int node = 0; node < list.length; node++) {
            asleep[node] = weight[node] > 0 && length[node] > limit;
        }
        for (int node = 0; node < list.length; node++) {
            if (isElement(node)) {
                putSleepersFirst(node);
            }
        }
    }

    private boolean isElement(int node) {
        return weight[node] == 0 && degree[node] > 0;
    }

    /** Of a sleeper's list, only the edges to other sleepers are known nowhere else. */
    private void keepSleepers(int sleeper) {
        int[] own = list[sleeper];
        int kept = 0;
        degree[sleeper] = 0;
        for (int k = leading[sleeper]; k < length[sleeper]; k++) {
            if (asleep[own[k]]) {
                degree[sleeper] += weight[own[k]];
                own[kept++] = own[k];
            }
        }
        leading[sleeper] = 0;
        length[sleeper] = kept;
    }

    /** Enters a variable or an element in the lists of the sleepers in a range of its own. */
    private void announce(int node, int from, int to) {
        for (int k = from; k < to; k++) {
            int sleeper = list[node][k];
            if (!asleep[sleeper]) {
                continue;
            }
            int[] own = list[sleeper];
            int at = length[sleeper]++;
            if (weight[node] == 0) {
                own[at] = own[leading[sleeper]];
                at = leading[sleeper]++;
            }
            own[at] = node;
            int added = weight[node] == 0 ? degree[node] - weight[sleeper] : weight[node];
            degree[sleeper] = Math.min(degree[sleeper] + added, remaining - weight[sleeper]);
        }
    }

    private void putSleepersFirst(int element) {
        int[] own = list[element];
        int count = 0;
        for (int k = 0; k < length[element]; k++) {
            int variable = own[k];
            if (asleep[variable]) {
                own[k] = own[count];
                own[count++] = variable;
            }
        }
        leading[element] = count;
    }

    /** Eliminates a variable that is awake, and returns the weight of the clique that it leaves. */
    int eliminate(int pivot) {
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
        return degree[pivot];
    }

    private void emit(int variable) {
        int node = variable;
        do {
            order[ordered++] = node;
            node = nextMerged[node];
        } while (node != variable);
        remaining -= weight[variable];
        weight[variable] = 0;
        degree[variable] = 0;
    }

    /** The clique is the union of the pivot's variables and those of its elements, which it absorbs. */
    private void gatherClique(int pivot) {
        cliqueSize = 0;
        sleeperCount = 0;
        int[] own = list[pivot];
        for (int k = 0; k < leading[pivot]; k++) {
            int element = own[k];
            if (degree[element] > 0) {
                join(list[element], 0, length[element], pivot);
                degree[element] = 0;
            }
        }
        join(own, leading[pivot], length[pivot], pivot);
    }

    private void join(int[] variables, int from, int to, int pivot) {
        for (int k = from; k < to; k++) {
            int variable = variables[k];
            if (weight[variable] > 0 && visitor[variable] != pivot) {
                visitor[variable] = pivot;
                if (asleep[variable]) {
                    sleepers[sleeperCount++] = variable;
                } else {
                    clique[cliqueSize++] = variable;
                }
            }
        }
    }

    private void measureElements(int pivot) {
        for (int k = 0; k < cliqueSize; k++) {
            int variable = clique[k];
            int[] own = list[variable];
            int share = weight[variable];
            for (int e = 0, end = leading[variable]; e < end; e++) {
                int element = own[e];
                if (visitor[element] != pivot) {
                    visitor[element] = pivot;
                    outside[element] = withoutSharedSleepers(element, pivot);
                }
                outside[element] -= share;
            }
        }
    }

    private int withoutSharedSleepers(int element, int pivot) {
        int rest = degree[element];
        if (sleeperCount > 0 && rest > 0) {
            int[] own = list[element];
            for (int k = 0, end = leading[element]; k < end; k++) {
                rest -= visitor[own[k]] == pivot ? weight[own[k]] : 0;
            }
        }
        return rest;
    }

    /** Drops from a variable's list what the clique covers, and bounds its degree outside the clique. */
    private void prune(int variable, int pivot) {
        int[] own = list[variable];
        int kept = 0;
        long external = 0;
        int sum = 0;
        for (int k = 0, end = leading[variable]; k < end; k++) {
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
        for (int k = leading[variable], end = length[variable]; k < end; k++) {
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
        leading[variable] = elements + 1;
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
                if (stage[other] == stage[first] && isMarked(other)) {
                    weight[first] += weight[other];
                    weight[other] = 0;
                    degree[other] = 0;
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
        if (list[pivot].length < sleeperCount + cliqueSize) {
            list[pivot] = new int[sleeperCount + cliqueSize];
        }
        int[] own = list[pivot];
        int members = 0;
        int total = 0;
        for (int k = 0; k < sleeperCount + cliqueSize; k++) {
            int variable = k < sleeperCount ? sleepers[k] : clique[k - sleeperCount];
            if (weight[variable] > 0) {
                total += weight[variable];
                own[members++] = variable;
            }
        }
        for (int k = sleeperCount; k < members; k++) {
            degree[own[k]] = Math.min(degree[own[k]] + total, remaining) - weight[own[k]];
        }
        leading[pivot] = sleeperCount;
        length[pivot] = members;
        degree[pivot] = total;
    }
}
