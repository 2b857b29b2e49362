package org.ravine.linalg.ordering;

import java.util.Arrays;

/**
 * The shape of the factor L under an ordering: which column each column first updates, and how many entries it has.
 * Columns are numbered in a postorder of the tree, which causes the same fill as the given ordering and makes every
 * subtree a run of columns.
 */
public final class EliminationTree {
    /** The parent of a root. */
    public static final int NONE = -1;

    private final Graph graph;
    private final int[] node;
    private final int[] position;
    private final int[] parent;
    private final int[] count;

    /** Analyses the elimination of a graph's nodes in the given order. */
    public EliminationTree(Graph graph, int[] order) {
        this.graph = graph;
        int size = graph.size();
        int[] givenParent = parents(graph, order, inverse(order));
        int[] renumbered = postorder(givenParent);
        node = new int[size];
        parent = new int[size];
        for (int k = 0; k < size; k++) {
            node[renumbered[k]] = order[k];
            parent[renumbered[k]] = givenParent[k] == NONE ? NONE : renumbered[givenParent[k]];
        }
        position = inverse(node);
        count = countColumns();
    }

    public Graph graph() {
        return graph;
    }

    /** The node of the graph that a column stands for. */
    public int node(int column) {
        return node[column];
    }

    /** The column of a node of the graph. */
    public int position(int graphNode) {
        return position[graphNode];
    }

    public int parent(int column) {
        return parent[column];
    }

    /** The number of entries in a column of L, with the diagonal. */
    public int count(int column) {
        return count[column];
    }

    /** The number of entries in L. */
    public long nonzeros() {
        long sum = 0;
        for (int entries : count) {
            sum += entries;
        }
        return sum;
    }

    /** The number of floating-point operations in one factorization. */
    public double flops() {
        double sum = 0;
        for (int entries : count) {
            sum += (double) entries * entries;
        }
        return sum;
    }

    /** The multiply-adds of the leaves, which mostly stand alone and so update the rest one number at a time. */
    public double leafWork() {
        double sum = 0;
        for (int column = 0; column < count.length; column++) {
            if (column == 0 || parent[column - 1] != column) {
                sum += 0.5 * count[column] * count[column];
            }
        }
        return sum;
    }

    private static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int k = 0; k < permutation.length; k++) {
            inverse[permutation[k]] = k;
        }
        return inverse;
    }

    /** Liu's algorithm: column k adopts the root of each subtree that holds one of its earlier neighbours. */
    private static int[] parents(Graph graph, int[] order, int[] position) {
        int[] parent = new int[order.length];
        int[] ancestor = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            parent[k] = NONE;
            ancestor[k] = NONE;
            for (int e = graph.start(order[k]), end = graph.start(order[k] + 1); e < end; e++) {
                int column = position[graph.neighbour(e)];
                while (column != NONE && column < k) {
                    int above = ancestor[column];
                    ancestor[column] = k;
                    if (above == NONE) {
                        parent[column] = k;
                    }
                    column = above;
                }
            }
        }
        return parent;
    }

    /** Gives each subtree a run of numbers that ends at its root; children keep their order. */
    private static int[] postorder(int[] parent) {
        int size = parent.length;
        int[] subtree = new int[size];
        for (int k = 0; k < size; k++) {
            subtree[k]++;
            if (parent[k] != NONE) {
                subtree[parent[k]] += subtree[k];
            }
        }
        int[] number = new int[size];
        int[] lastFree = new int[size + 1];
        lastFree[size] = size - 1;
        for (int k = size - 1; k >= 0; k--) {
            int owner = parent[k] == NONE ? size : parent[k];
            number[k] = lastFree[owner];
            lastFree[owner] -= subtree[k];
            lastFree[k] = number[k] - 1;
        }
        return number;
    }

    /**
     * The method of Gilbert, Ng and Peyton. Row i of L is a subtree with root i. Putting +1 on each of its entries in
     * the matrix, -1 on the common ancestor of each two in succession, and -1 above the root makes the sum over any
     * column's descendants 1 if the row reaches that column, and 0 if not.
     */
    private int[] countColumns() {
        int size = node.length;
        int[] sum = new int[size];
        int[] lastSeen = new int[size];
        int[] set = new int[size];
        Arrays.fill(lastSeen, NONE);
        Arrays.setAll(set, k -> k);
        for (int column = 0; column < size; column++) {
            if (lastSeen[column] == NONE) {
                sum[column]++; // the row is its diagonal alone
            }
            for (int e = graph.start(node[column]), end = graph.start(node[column] + 1); e < end; e++) {
                int row = position[graph.neighbour(e)];
                if (row > column) {
                    sum[column]++;
                    if (lastSeen[row] != NONE) {
                        sum[find(set, lastSeen[row])]--;
                    }
                    lastSeen[row] = column;
                }
            }
            if (parent[column] != NONE) {
                sum[parent[column]] += sum[column] - 1;
                set[column] = parent[column];
            }
        }
        return sum;
    }

    private static int find(int[] set, int member) {
        int root = member;
        while (set[root] != root) {
            set[root] = set[set[root]];
            root = set[root];
        }
        return root;
    }
}
