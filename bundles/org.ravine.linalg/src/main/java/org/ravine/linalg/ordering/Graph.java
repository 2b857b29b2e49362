package org.ravine.linalg.ordering;

/**
 * The pattern of a symmetric matrix without its diagonal. Each edge is listed at both ends, once. The arrays are
 * shared, not copied, and nothing changes them.
 */
public final class Graph {
    private final int[] start;
    private final int[] neighbour;

    /** The neighbours of node i are {@code neighbour[k]} for {@code start[i] <= k < start[i + 1]}. */
    public Graph(int[] start, int[] neighbour) {
        this.start = start;
        this.neighbour = neighbour;
    }

    /** The pattern of a dense matrix. */
    public static Graph complete(int size) {
        int[] start = new int[size + 1];
        int[] neighbour = new int[Math.multiplyExact(size, Math.max(0, size - 1))];
        for (int i = 0, k = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (j != i) {
                    neighbour[k++] = j;
                }
            }
            start[i + 1] = k;
        }
        return new Graph(start, neighbour);
    }

    public int size() {
        return start.length - 1;
    }

    public int start(int node) {
        return start[node];
    }

    public int neighbour(int entry) {
        return neighbour[entry];
    }

    public int degree(int node) {
        return start[node + 1] - start[node];
    }

    /** Whether a node has so many neighbours that an ordering should not spend time on it, but put it last. */
    boolean isDense(int node) {
        return degree(node) > Math.max(16, 10 * Math.sqrt(size()));
    }

    int[] starts() {
        return start;
    }

    int[] neighbours() {
        return neighbour;
    }
}
