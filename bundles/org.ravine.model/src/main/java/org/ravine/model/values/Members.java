package org.ravine.model.values;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A set of tuples in a fixed order. It does not change once it is in use. */
public abstract class Members {
    protected final int dimension;
    private @Nullable Map<Integer, Slices> slices;

    protected Members(int dimension) {
        this.dimension = dimension;
    }

    public final int dimension() {
        return dimension;
    }

    public abstract long size();

    /** Stores a member in {@code tuple}, from the place {@code at}. */
    public abstract void copy(long index, long[] tuple, int at);

    /** Whether the tuple that starts at a place is a member. */
    public abstract boolean contains(long[] tuple, int at);

    public final long[] get(long index) {
        long[] tuple = new long[dimension];
        copy(index, tuple, 0);
        return tuple;
    }

    /** The same set, no longer depending on the sets that it was made from, unless that is cheaper. */
    public Members settled() {
        return this;
    }

    /** The indices of the members that agree with a tuple at the places that the bits of a mask name. */
    public final int[] select(int mask, long[] tuple, Meter steps, Meter size) {
        if (slices == null) {
            slices = new HashMap<>();
        }
        Slices index = slices.get(mask);
        if (index == null) {
            size.require((double) size());
            steps.spend(size());
            index = new Slices(this, mask);
            slices.put(mask, index);
        }
        return index.select(tuple);
    }
}
