package org.ravine.linalg.ordering;

import java.util.Arrays;

/** Nodes in doubly linked lists by degree, so that one of least degree is found at once. */
final class DegreeLists {
    private static final int NONE = -1;

    private final int[] head;
    private final int[] next;
    private final int[] previous;
    private int least;

    DegreeLists(int size) {
        head = new int[size + 1];
        next = new int[size];
        previous = new int[size];
        Arrays.fill(head, NONE);
    }

    void add(int node, int degree) {
        next[node] = head[degree];
        previous[node] = NONE;
        if (head[degree] != NONE) {
            previous[head[degree]] = node;
        }
        head[degree] = node;
        least = Math.min(least, degree);
    }

    void remove(int node, int degree) {
        if (previous[node] == NONE) {
            head[degree] = next[node];
        } else {
            next[previous[node]] = next[node];
        }
        if (next[node] != NONE) {
            previous[next[node]] = previous[node];
        }
    }

    int removeLeast() {
        while (head[least] == NONE) {
            least++;
        }
        int node = head[least];
        remove(node, least);
        return node;
    }
}
