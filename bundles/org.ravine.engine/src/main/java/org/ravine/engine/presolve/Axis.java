package org.ravine.engine.presolve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ravine.api.Values;

/**
 * The rows or the columns of a matrix that is being reduced: each <em>line</em> has its limits and a doubly linked
 * list of its entries. The two axes number the entries alike.
 */
final class Axis {
    static final int END = -1;

    final double[] lower;
    final double[] upper;
    final int[] size;
    final boolean[] removed;
    /** Whether a line has changed since the rules last looked at it. */
    final boolean[] changed;

    private final int[] head;
    private int[] line;
    private int[] next;
    private int[] previous;

    Axis(Values lower, Values upper, int capacity) {
        this.lower = lower.toArray();
        this.upper = upper.toArray();
        size = new int[lower.size()];
        removed = new boolean[lower.size()];
        changed = new boolean[lower.size()];
        head = new int[lower.size()];
        line = new int[capacity];
        next = new int[capacity];
        previous = new int[capacity];
        Arrays.fill(head, END);
        Arrays.fill(changed, true);
    }

    int count() {
        return head.length;
    }

    int first(int index) {
        return head[index];
    }

    /** The entry after this one in its line. It is still right just after the entry has been unlinked. */
    int next(int entry) {
        return next[entry];
    }

    /** The line that holds an entry. */
    int line(int entry) {
        return line[entry];
    }

    boolean isFixed(int index) {
        return lower[index] == upper[index];
    }

    /** The lines that are left, ascending. */
    int[] remaining() {
        return IntStream.range(0, count()).filter(index -> !removed[index]).toArray();
    }

    void link(int entry, int index) {
        if (entry == line.length) {
            line = Arrays.copyOf(line, 2 * entry);
            next = Arrays.copyOf(next, 2 * entry);
            previous = Arrays.copyOf(previous, 2 * entry);
        }
        line[entry] = index;
        next[entry] = head[index];
        previous[entry] = END;
        if (head[index] != END) {
            previous[head[index]] = entry;
        }
        head[index] = entry;
        size[index]++;
        changed[index] = true;
    }

    void unlink(int entry) {
        int index = line[entry];
        if (previous[entry] == END) {
            head[index] = next[entry];
        } else {
            next[previous[entry]] = next[entry];
        }
        if (next[entry] != END) {
            previous[next[entry]] = previous[entry];
        }
        size[index]--;
        changed[index] = true;
    }
}
