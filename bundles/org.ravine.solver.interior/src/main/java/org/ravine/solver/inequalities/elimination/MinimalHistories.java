package org.ravine.solver.inequalities.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chernikov's second rule: keeps the items whose history contains no other's. Of two with the same, the first stays.
 *
 * @param <T> an item
 */
final class MinimalHistories<T> {
    private final List<T> items = new ArrayList<>();
    private final List<History> histories = new ArrayList<>();
    private long[] signatures = new long[64];

    /** The items that were turned away or put out. */
    long cut;

    void offer(History history, T item) {
        long signature = history.signature;
        for (int k = items.size() - 1; k >= 0; k--) {
            if ((signatures[k] & ~signature) == 0 && history.contains(histories.get(k))) {
                cut++;
                return;
            } else if ((signature & ~signatures[k]) == 0 && histories.get(k).contains(history)) {
                cut++;
                remove(k);
            }
        }
        add(history, item);
    }

    /** Takes an item that is known to be minimal among those so far. */
    void add(History history, T item) {
        if (items.size() == signatures.length) {
            signatures = Arrays.copyOf(signatures, 2 * signatures.length);
        }
        signatures[items.size()] = history.signature;
        histories.add(history);
        items.add(item);
    }

    private void remove(int k) {
        int last = items.size() - 1;
        signatures[k] = signatures[last];
        histories.set(k, histories.get(last));
        items.set(k, items.get(last));
        histories.remove(last);
        items.remove(last);
    }

    List<T> items() {
        return items;
    }
}
