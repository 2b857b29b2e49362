package org.ravine.linalg.indefinite;

import java.util.Arrays;
import org.ravine.api.Monitor;
import org.ravine.linalg.ordering.EliminationTree;
import org.ravine.linalg.ordering.Graph;
import org.ravine.linalg.ordering.MinimumDegree;

/** The fronts of a multifrontal factorization, each after its children, and the entries that each takes in. */
final class AssemblyTree {
    /** A chain of columns this short is one front even if their patterns differ, which gives a choice of pivots. */
    private static final int NARROW = 6;

    /** The pivots of a front this wide still fit the cache while they update the rest. */
    private static final int WIDE = 48;

    final EliminationTree columns;
    final int fronts;

    /** Front f is due to eliminate the columns from {@code first[f]} up to {@code first[f + 1]}. */
    final int[] first;

    final int[] children;

    /** The places, sorted by the earlier of their two columns. */
    final int[] place;

    private final int[] placeStart;

    AssemblyTree(int size, Places places, Monitor monitor) {
        Graph graph = graphOf(size, places);
        columns = new EliminationTree(graph, MinimumDegree.order(graph, monitor));
        first = new int[size + 1];
        int[] frontOf = new int[size];
        int count = 0;
        for (int j = 0; j < size; j++) {
            if (j == 0 || !continues(j, j - first[count - 1])) {
                first[count++] = j;
            }
            frontOf[j] = count - 1;
        }
        first[count] = size;
        fronts = count;
        children = new int[count];
        for (int f = 0; f < count; f++) {
            int parent = columns.parent(first[f + 1] - 1);
            if (parent != EliminationTree.NONE) {
                children[frontOf[parent]]++;
            }
        }
        placeStart = new int[size + 1];
        place = new int[places.size()];
        sort(places);
    }

    private boolean continues(int column, int width) {
        return columns.parent(column - 1) == column
                && width < (columns.count(column - 1) == columns.count(column) + 1 ? WIDE : NARROW);
    }

    int firstPlace(int front) {
        return placeStart[first[front]];
    }

    boolean isRoot(int front) {
        return columns.parent(first[front + 1] - 1) == EliminationTree.NONE;
    }

    private void sort(Places places) {
        int[] column = new int[places.size()];
        Arrays.setAll(column, k -> Math.min(columns.position(places.row(k)), columns.position(places.column(k))));
        Arrays.stream(column).forEach(j -> placeStart[j + 1]++);
        accumulate(placeStart);
        int[] next = placeStart.clone();
        for (int k = 0; k < column.length; k++) {
            place[next[column[k]]++] = k;
        }
    }

    private static Graph graphOf(int size, Places places) {
        int[] start = new int[size + 1];
        for (int k = 0; k < places.size(); k++) {
            start[places.row(k) + 1]++;
            start[places.column(k) + 1]++;
        }
        accumulate(start);
        int[] next = start.clone();
        int[] neighbour = new int[start[size]];
        for (int k = 0; k < places.size(); k++) {
            neighbour[next[places.row(k)]++] = places.column(k);
            neighbour[next[places.column(k)]++] = places.row(k);
        }
        int[] seenFrom = new int[size];
        Arrays.fill(seenFrom, -1);
        int count = 0;
        for (int node = 0; node < size; node++) {
            int from = start[node];
            start[node] = count;
            seenFrom[node] = node;
            for (int k = from; k < next[node]; k++) {
                if (seenFrom[neighbour[k]] != node) {
                    seenFrom[neighbour[k]] = node;
                    neighbour[count++] = neighbour[k];
                }
            }
        }
        start[size] = count;
        return new Graph(start, neighbour);
    }

    private static void accumulate(int[] counts) {
        for (int k = 1; k < counts.length; k++) {
            counts[k] += counts[k - 1];
        }
    }
}
