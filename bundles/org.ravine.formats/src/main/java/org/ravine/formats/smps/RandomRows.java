package org.ravine.formats.smps;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ravine.api.Values;
import org.ravine.formats.mps.WrittenRows;

/** The limits of rows, some of whose right-hand sides and ranges a scenario sets. */
@SuppressWarnings("serial") // the stream replaces Values
final class RandomRows implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Values baseLower;
    private final Values baseUpper;
    private final Row[] rows;

    /** A random row. Its right-hand side and its range each apply where the slot is {@link Randomness#FIXED}. */
    private record Row(int index, char type, double side, int sideSlot, double range, int rangeSlot)
            implements Serializable {
        double limit(double[] drawn, boolean upper) {
            double b = sideSlot == Randomness.FIXED ? side : drawn[sideSlot];
            double r = rangeSlot == Randomness.FIXED ? range : drawn[rangeSlot];
            return upper ? WrittenRows.upper(type, b, r) : WrittenRows.lower(type, b, r);
        }
    }

    /** Every argument has one element for each row. */
    RandomRows(String types, double[] sides, int[] sideSlots, double[] ranges, int[] rangeSlots) {
        double[] lower = new double[sides.length];
        double[] upper = new double[sides.length];
        Arrays.setAll(lower, i -> WrittenRows.lower(types.charAt(i), sides[i], ranges[i]));
        Arrays.setAll(upper, i -> WrittenRows.upper(types.charAt(i), sides[i], ranges[i]));
        baseLower = Values.of(lower);
        baseUpper = Values.of(upper);
        rows = IntStream.range(0, sides.length)
                .filter(i -> sideSlots[i] != Randomness.FIXED || rangeSlots[i] != Randomness.FIXED)
                .mapToObj(i -> new Row(i, types.charAt(i), sides[i], sideSlots[i], ranges[i], rangeSlots[i]))
                .toArray(Row[]::new);
    }

    Values baseLower() {
        return baseLower;
    }

    Values baseUpper() {
        return baseUpper;
    }

    /** The upper or lower limits of a scenario, which are the given copy of the base itself if none differs. */
    Values of(double[] drawn, boolean upper, Values unchanged) {
        double[] changed = null;
        for (Row row : rows) {
            double value = row.limit(drawn, upper);
            if (changed == null && value != unchanged.get(row.index())) {
                changed = unchanged.toArray();
            }
            if (changed != null) {
                changed[row.index()] = value;
            }
        }
        return changed == null ? unchanged : Values.of(changed);
    }
}
