package org.ravine.linalg.ordering;

import java.util.Arrays;

/** Nodes in doubly linked lists by degree or a like score, so that the least is found at once. */
final class DegreeLists {
    private static final int NONE = -1;

    private final int[] head;
    private final int[] next;
    private final int[] previous;
    /** The list that each node is in, or NONE. */
    private final int[] key;

    private int least;
    private int count;

    DegreeLists(int size, int greatestKey) {
        head = new int[greatestKey + 1];
        key = new int[size];
        Arrays.fill(key, NONE);
        next = new int[size];
        previous = new int[size];
        Arrays.fill(head, NONE);
    }

    void add(int node, int degree) {
        key[node] = degree;
        count++;
        next[node] = head[degree];
        previous[node] = NONE;
        if (head[degree] != NONE) {
            previous[head[degree]] = node;
        }
        head[degree] = node;
        least = Math.min(least, degree);
    }

    boolean isEmpty() {
        return count == 0;
    }

    boolean contains(int node) {
        return key[node] != NONE;
    }

    /** Takes a node out, if it is in. */
    void remove(int node) {
        int degree = key[node];
        if (degree == NONE) {
            return;
        }
        key[node] = NONE;
        count--;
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
        remove(node);
        return node;
    }
}
