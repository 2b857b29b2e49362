package org.ravine.linalg.lu;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The rows or the columns of an elimination, in linked lists by their number of entries. */
final class CountLists {
    static final int NONE = -1;

    final int[] first;
    final int[] next;
    private final int[] previous;

    /** The list that each line is in, or NONE. */
    private final int[] listed;

    CountLists(int lines, int greatestCount) {
        first = new int[greatestCount + 2];
        next = new int[lines];
        previous = new int[lines];
        listed = new int[lines];
    }

    void reset() {
        Arrays.fill(first, NONE);
        Arrays.fill(listed, NONE);
    }

    /** Puts a line at the head of the list for a count. */
    void put(int line, int count) {
        remove(line);
        listed[line] = count;
        next[line] = first[count];
        previous[line] = NONE;
        if (first[count] != NONE) {
            previous[first[count]] = line;
        }
        first[count] = line;
    }

    void remove(int line) {
        if (listed[line] == NONE) {
            return;
        } else if (previous[line] == NONE) {
            first[listed[line]] = next[line];
        } else {
            next[previous[line]] = next[line];
        }
        if (next[line] != NONE) {
            previous[next[line]] = previous[line];
        }
        listed[line] = NONE;
    }

    /** The lines that have entries, from the shortest. */
    int[] inOrder() {
        IntStream.Builder lines = IntStream.builder();
        for (int count = 1; count < first.length; count++) {
            for (int line = first[count]; line != NONE; line = next[line]) {
                lines.add(line);
            }
        }
        return lines.build().toArray();
    }
}
