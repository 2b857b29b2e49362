package org.ravine.formats.smps;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ravine.api.Values;

/** Costs or bounds, some of which a scenario sets. */
@SuppressWarnings("serial") // the stream replaces Values
final class RandomVector implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Values base;
    private final int[] indices;
    private final int[] slots;

    /** Takes a value and a slot, perhaps {@link Randomness#FIXED}, for every index. */
    RandomVector(double[] values, int[] slotOf) {
        base = Values.of(values);
        indices = IntStream.range(0, values.length)
                .filter(k -> slotOf[k] != Randomness.FIXED)
                .toArray();
        slots = Arrays.stream(indices).map(k -> slotOf[k]).toArray();
    }

    Values base() {
        return base;
    }

    /** The vector of a scenario, which is the given copy of the base itself if no value differs. */
    Values of(double[] drawn, Values unchanged) {
        double[] changed = null;
        for (int k = 0; k < indices.length; k++) {
            double value = drawn[slots[k]];
            if (changed == null && value != unchanged.get(indices[k])) {
                changed = unchanged.toArray();
            }
            if (changed != null) {
                changed[indices[k]] = value;
            }
        }
        return changed == null ? unchanged : Values.of(changed);
    }
}
