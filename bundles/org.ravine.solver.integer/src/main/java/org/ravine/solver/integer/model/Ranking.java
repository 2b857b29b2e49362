package org.ravine.solver.integer.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts numbered items by a merit without boxing them. Merits count to the precision of a float. */
public final class Ranking {
    private Ranking() {}

    /** A number that sorts as the merit does, and among equal merits as the item does. */
    public static long key(double merit, int item) {
        int bits = Float.floatToIntBits((float) merit);
        return (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | item;
    }

    public static int item(long key) {
        return (int) key;
    }

    /** The items from the greatest merit down. */
    public static int[] descending(int[] items, IntToDoubleFunction merit) {
        long[] keys = new long[items.length];
        Arrays.setAll(keys, k -> key(-merit.applyAsDouble(items[k]), items[k]));
        Arrays.sort(keys);
        int[] order = new int[items.length];
        Arrays.setAll(order, k -> item(keys[k]));
        return order;
    }
}
