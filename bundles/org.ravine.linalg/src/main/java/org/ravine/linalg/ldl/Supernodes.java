package org.ravine.linalg.ldl;

import java.util.Arrays;
import org.ravine.linalg.ordering.EliminationTree;

/** Runs of columns of L that are stored with one pattern, at the price of a few explicit zeros. */
final class Supernodes {
    final int count;
    /** Supernode s has the columns from first[s] up to first[s + 1]. */
    final int[] first;
    /** Its rows, ascending and its own columns first, are those from rowStart[s] up to rowStart[s + 1]. */
    final int[] rowStart;

    final int[] row;

    Supernodes(EliminationTree tree, int[] entryStart, int[] entryRow) {
        first = new int[tree.graph().size() + 1];
        count = partition(tree);
        rowStart = new int[count + 1];
        for (int s = 0; s < count; s++) {
            rowStart[s + 1] = Math.addExact(rowStart[s], first[s + 1] - first[s] - 1 + tree.count(first[s + 1] - 1));
        }
        row = new int[rowStart[count]];
        findRows(tree, entryStart, entryRow);
    }

    /** Takes each run of columns with exactly one pattern, and joins it to its last child if few zeros arise. */
    private int partition(EliminationTree tree) {
        int size = tree.graph().size();
        int supernodes = 0;
        long entries = 0;
        int column = 0;
        while (column < size) {
            int end = column + 1;
            long own = tree.count(column);
            while (end < size && tree.parent(end - 1) == end && tree.count(end - 1) == tree.count(end) + 1) {
                own += tree.count(end++);
            }
            boolean followsChild = column > 0 && tree.parent(column - 1) == column;
            if (followsChild && isWorthJoining(end - first[supernodes - 1], tree.count(end - 1) - 1, entries + own)) {
                entries += own;
            } else {
                entries = own;
                supernodes++;
            }
            first[supernodes] = end;
            column = end;
        }
        return supernodes;
    }

    /** Narrow supernodes run far below the kernel's speed, so they may take in a larger share of zeros. */
    private static boolean isWorthJoining(long width, long below, long entries) {
        long stored = width * (width + 1) / 2 + width * below;
        double share = width <= 4 ? 0.3 : width <= 16 ? 0.25 : width <= 48 ? 0.15 : 0.05;
        return stored - entries <= share * stored;
    }

    /** A supernode has the rows of its columns in the matrix, and those that its children pass up. */
    private void findRows(EliminationTree tree, int[] entryStart, int[] entryRow) {
        int size = tree.graph().size();
        int[] seenBy = new int[size];
        int[] firstChild = new int[size];
        int[] sibling = new int[count];
        Arrays.fill(seenBy, -1);
        Arrays.fill(firstChild, -1);
        for (int s = 0; s < count; s++) {
            int end = rowStart[s];
            for (int column = first[s]; column < first[s + 1]; column++) {
                row[end++] = column;
                seenBy[column] = s;
            }
            int below = end;
            for (int column = first[s]; column < first[s + 1]; column++) {
                end = addUnseen(entryRow, entryStart[column], entryStart[column + 1], s, seenBy, end);
                for (int child = firstChild[column]; child >= 0; child = sibling[child]) {
                    int from = rowStart[child] + first[child + 1] - first[child];
                    end = addUnseen(row, from, rowStart[child + 1], s, seenBy, end);
                }
            }
            Arrays.sort(row, below, end);
            if (below < end) {
                sibling[s] = firstChild[row[below]];
                firstChild[row[below]] = s;
            }
        }
    }

    private int addUnseen(int[] rows, int from, int to, int supernode, int[] seenBy, int end) {
        int next = end;
        for (int k = from; k < to; k++) {
            if (seenBy[rows[k]] != supernode) {
                seenBy[rows[k]] = supernode;
                row[next++] = rows[k];
            }
        }
        return next;
    }
}
