package org.ravine.linalg.ldl;

import java.util.Arrays;
import org.ravine.linalg.ordering.EliminationTree;
import org.ravine.linalg.ordering.Graph;

/**
 * The symbolic factorization: how L is cut into dense panels, and which panels update which.
 *
 * <p>A panel is a run of columns with one pattern, stored row by row: first its own square, then the rows below.
 * Rows are what a tile reads and writes, so a panel needs no packing to be the left operand of a product.
 */
final class Panels {
    /** Deep enough to amortize a tile's stores, while a strip of this depth stays in the first-level cache. */
    static final int MAX_WIDTH = 120;
    /** Panels of this width and more are followed by padding, so that a tile may run past the end of a row. */
    static final int PADDED_WIDTH = 8;

    private static final int PADDING = 24;

    final int count;
    /** Panel p has the columns from first[p] up to first[p + 1]. */
    final int[] first;
    /** The rows of panel p are row[rowStart[p]] and the next height[p] - 1, ascending. */
    final int[] rowStart;

    final int[] height;
    final int[] row;
    /** Where each panel starts among the numbers of L; the last entry is their count. */
    final int[] valueStart;
    /** The panel that this one first updates, or {@link EliminationTree#NONE}. */
    final int[] parent;
    /** The updates of panel p are numbered from updateStart[p] up to updateStart[p + 1], by ascending source. */
    final int[] updateStart;

    final int[] updateSource;
    /** The rows of the source from updateFrom up to updateTo are columns of the target. */
    final int[] updateFrom;

    final int[] updateTo;
    /** The pattern of the matrix itself below the diagonal, by columns. */
    final int[] entryStart;

    final int[] entryRow;

    Panels(EliminationTree tree) {
        int size = tree.graph().size();
        entryStart = new int[size + 1];
        entryRow = lowerTriangle(tree, entryStart);
        Supernodes supernodes = new Supernodes(tree, entryStart, entryRow);
        row = supernodes.row;
        count = countPanels(supernodes);
        first = new int[count + 1];
        rowStart = new int[count];
        height = new int[count];
        valueStart = new int[count + 1];
        int[] owner = cut(supernodes, size);

        parent = new int[count];
        updateStart = new int[count + 1];
        countUpdates(owner);
        updateSource = new int[updateStart[count]];
        updateFrom = new int[updateStart[count]];
        updateTo = new int[updateStart[count]];
        listUpdates(owner);
    }

    int width(int panel) {
        return first[panel + 1] - first[panel];
    }

    private static int[] lowerTriangle(EliminationTree tree, int[] start) {
        Graph graph = tree.graph();
        int[] rows = new int[graph.start(graph.size()) / 2];
        int entries = 0;
        for (int column = 0; column < graph.size(); column++) {
            int node = tree.node(column);
            for (int e = graph.start(node), end = graph.start(node + 1); e < end; e++) {
                int other = tree.position(graph.neighbour(e));
                if (other > column) {
                    rows[entries++] = other;
                }
            }
            start[column + 1] = entries;
        }
        return rows;
    }

    private static int countPanels(Supernodes supernodes) {
        int panels = 0;
        for (int s = 0; s < supernodes.count; s++) {
            panels += (supernodes.first[s + 1] - supernodes.first[s] + MAX_WIDTH - 1) / MAX_WIDTH;
        }
        return panels;
    }

    /** Cuts wide supernodes into panels, and returns the panel of each column. */
    private int[] cut(Supernodes supernodes, int size) {
        int[] owner = new int[size];
        int panel = 0;
        for (int s = 0; s < supernodes.count; s++) {
            for (int column = supernodes.first[s]; column < supernodes.first[s + 1]; column += MAX_WIDTH) {
                int width = Math.min(MAX_WIDTH, supernodes.first[s + 1] - column);
                first[panel + 1] = column + width;
                rowStart[panel] = supernodes.rowStart[s] + column - supernodes.first[s];
                height[panel] = supernodes.rowStart[s + 1] - rowStart[panel];
                long end = valueStart[panel] + (long) width * height[panel] + (width >= PADDED_WIDTH ? PADDING : 0);
                if (end > Integer.MAX_VALUE - 8) {
                    throw new OutOfMemoryError("the factor has more entries than an array can hold");
                }
                valueStart[panel + 1] = (int) end;
                Arrays.fill(owner, column, column + width, panel++);
            }
        }
        return owner;
    }

    private void countUpdates(int[] owner) {
        for (int source = 0; source < count; source++) {
            int width = width(source);
            parent[source] = width < height[source] ? owner[row[rowStart[source] + width]] : EliminationTree.NONE;
            for (int r = width; r < height[source]; r = endOfRun(source, r, owner)) {
                updateStart[owner[row[rowStart[source] + r]] + 1]++;
            }
        }
        for (int panel = 0; panel < count; panel++) {
            updateStart[panel + 1] += updateStart[panel];
        }
    }

    private void listUpdates(int[] owner) {
        int[] next = updateStart.clone();
        for (int source = 0; source < count; source++) {
            int r = width(source);
            while (r < height[source]) {
                int update = next[owner[row[rowStart[source] + r]]]++;
                updateSource[update] = source;
                updateFrom[update] = r;
                r = endOfRun(source, r, owner);
                updateTo[update] = r;
            }
        }
    }

    /** The first of a panel's rows after {@code from} that belongs to another target. */
    private int endOfRun(int source, int from, int[] owner) {
        int limit = first[owner[row[rowStart[source] + from]] + 1];
        int r = from + 1;
        while (r < height[source] && row[rowStart[source] + r] < limit) {
            r++;
        }
        return r;
    }
}
