package org.ravine.linalg.ordering;

/** Nodes in a binary heap with the greatest gain on top, where a node's gain may rise. */
final class GainHeap {
    private final int[] heap;
    private final int[] place;
    private final int[] gain;
    private int count;

    GainHeap(int size) {
        heap = new int[size];
        place = new int[size];
        gain = new int[size];
    }

    void clear() {
        count = 0;
    }

    boolean isEmpty() {
        return count == 0;
    }

    void add(int node, int value) {
        gain[node] = value;
        lift(node, count++);
    }

    /** Adds to the gain of a node that is in the heap. */
    void raise(int node, int amount) {
        gain[node] += amount;
        lift(node, place[node]);
    }

    int removeBest() {
        int best = heap[0];
        int last = heap[--count];
        int at = 0;
        for (int child = 1; child < count; child = 2 * at + 1) {
            if (child + 1 < count && gain[heap[child + 1]] > gain[heap[child]]) {
                child++;
            }
            if (gain[heap[child]] <= gain[last]) {
                break;
            }
            put(heap[child], at);
            at = child;
        }
        put(last, at);
        return best;
    }

    private void lift(int node, int from) {
        int at = from;
        while (at > 0 && gain[heap[(at - 1) / 2]] < gain[node]) {
            put(heap[(at - 1) / 2], at);
            at = (at - 1) / 2;
        }
        put(node, at);
    }

    private void put(int node, int at) {
        heap[at] = node;
        place[node] = at;
    }
}
