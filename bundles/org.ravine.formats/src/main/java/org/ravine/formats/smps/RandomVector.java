package org.ravine.formats.smps;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ravine.api.Values;
import org.ravine.formats.mps.WrittenRows;

/** Costs, bounds or the limits of rows, some of which a scenario sets. */
abstract class RandomVector implements RandomPart<Values> {
    private static final long serialVersionUID = 1L;

    /** The random elements. */
    private final int[] indices;

    private RandomVector(int[] indices) {
        this.indices = indices;
    }

    /** Elements that are the values of their slots. There is a slot, or {@link Randomness#FIXED}, for each. */
    static RandomVector ofSlots(int[] slots) {
        return new Direct(slots);
    }

    /** The upper or the lower limits of the rows. */
    static RandomVector ofLimits(List<Row> rows, boolean upper) {
        return new Limits(
                IntStream.range(0, rows.size())
                        .filter(i -> rows.get(i).slots().findAny().isPresent())
                        .toArray(),
                rows,
                upper);
    }

    /** The k-th of the random elements. */
    abstract double value(int k, double[] drawn);

    @Override
    public Values of(double[] drawn, Values base) {
        int k = 0;
        while (k < indices.length && value(k, drawn) == base.get(indices[k])) {
            k++;
        }
        if (k == indices.length) {
            return base;
        }
        double[] changed = base.toArray();
        for (; k < indices.length; k++) {
            changed[indices[k]] = value(k, drawn);
        }
        return Values.of(changed);
    }

    /** A row, whose own right-hand side and range each apply where the slot is {@link Randomness#FIXED}. */
    record Row(char type, double side, int sideSlot, double range, int rangeSlot) implements Serializable {
        IntStream slots() {
            return IntStream.of(sideSlot, rangeSlot).filter(slot -> slot != Randomness.FIXED);
        }

        double limit(double[] drawn, boolean upper) {
            double b = sideSlot == Randomness.FIXED ? side : drawn[sideSlot];
            double r = rangeSlot == Randomness.FIXED ? range : drawn[rangeSlot];
            return upper ? WrittenRows.upper(type, b, r) : WrittenRows.lower(type, b, r);
        }
    }

    private static final class Direct extends RandomVector {
        private static final long serialVersionUID = 1L;

        private final int[] slots;

        Direct(int[] all) {
            super(IntStream.range(0, all.length)
                    .filter(k -> all[k] != Randomness.FIXED)
                    .toArray());
            slots = Arrays.stream(all).filter(slot -> slot != Randomness.FIXED).toArray();
        }

        @Override
        public IntStream slots() {
            return Arrays.stream(slots);
        }

        @Override
        double value(int k, double[] drawn) {
            return drawn[slots[k]];
        }
    }

    private static final class Limits extends RandomVector {
        private static final long serialVersionUID = 1L;

        private final Row[] rows;
        private final boolean upper;

        Limits(int[] indices, List<Row> all, boolean upper) {
            super(indices);
            rows = Arrays.stream(indices).mapToObj(all::get).toArray(Row[]::new);
            this.upper = upper;
        }

        @Override
        public IntStream slots() {
            return Arrays.stream(rows).flatMapToInt(Row::slots);
        }

        @Override
        double value(int k, double[] drawn) {
            return rows[k].limit(drawn, upper);
        }
    }
}
