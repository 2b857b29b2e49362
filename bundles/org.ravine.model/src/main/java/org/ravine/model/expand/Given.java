package org.ravine.model.expand;

import java.util.Arrays;
import java.util.Optional;
import org.ravine.model.analysis.Finding;
import org.ravine.model.source.Span;
import org.ravine.model.values.TupleSet;

/** Keys that came from data, each with a value and the place where the user wrote it. */
final class Given {
    final TupleSet keys;

    /** The entries before this one have been checked against their declaration. */
    int verified;

    private long[] values = new long[1];
    private Origin[] origins = new Origin[1];
    private int[] places = new int[1];

    Given(int dimension) {
        keys = new TupleSet(dimension);
    }

    /** Adds or replaces an entry, and returns its index. */
    int put(long[] key, long value, Origin origin, int place) {
        int entry = keys.intern(key);
        if (entry == values.length) {
            values = Arrays.copyOf(values, 2 * entry);
            origins = Arrays.copyOf(origins, 2 * entry);
            places = Arrays.copyOf(places, 2 * entry);
        }
        values[entry] = value;
        origins[entry] = origin;
        places[entry] = place;
        return entry;
    }

    long value(int entry) {
        return values[entry];
    }

    Finding error(int entry, String message) {
        return origins[entry].error(places[entry], message);
    }

    Optional<Span> span(int entry) {
        return origins[entry].span(places[entry]);
    }

    boolean has(long[] key) {
        return keys.contains(key, 0);
    }

    /** For a key that is there already, a message that says where. */
    String repeated(long[] key, String name) {
        return name + " is given twice; the first is at "
                + error(keys.indexOf(key, 0), "").diagnostic().position();
    }
}
