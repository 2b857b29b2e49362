package org.ravine.engine.diagnose;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ravine.api.Values;
import org.ravine.engine.verify.CheckedShift;

/** Sets of the rows of a system in which each row has a weight, and one of infinite weight may not move. */
final class Rows {
    private Rows() {}

    static BitSet of(IntStream rows) {
        return rows.collect(BitSet::new, BitSet::set, BitSet::or);
    }

    static BitSet where(BitSet rows, IntPredicate test) {
        return of(rows.stream().filter(test));
    }

    static BitSet movable(Values weights) {
        return of(IntStream.range(0, weights.size()).filter(i -> weights.get(i) < POSITIVE_INFINITY));
    }

    static BitSet moved(CheckedShift shift) {
        Values shifts = shift.shifts();
        return of(IntStream.range(0, shifts.size()).filter(i -> shifts.get(i) != 0));
    }

    /** The weights under which only some rows may move. */
    static Values only(BitSet rows, Values weights) {
        return Values.of(IntStream.range(0, weights.size())
                .mapToDouble(i -> rows.get(i) ? weights.get(i) : POSITIVE_INFINITY)
                .toArray());
    }
}
