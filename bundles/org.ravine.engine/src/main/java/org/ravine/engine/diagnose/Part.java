package org.ravine.engine.diagnose;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.Values;
import org.ravine.engine.scenario.Amended;
import org.ravine.engine.scenario.Picked;
import org.ravine.engine.scenario.Rest;

/**
 * A first stage with some of its scenarios, written out as one program. Further ones are added at the end, so a row or
 * a column keeps its index as the part grows.
 */
final class Part {
    /** The most nonzeros, rows and columns that a part grows to. */
    private static final long MOST_ENTRIES = 20_000_000;

    final Problem whole;
    final Scenarios scenarios;
    final List<Long> numbers;
    final Problem written;

    Part(Problem whole, List<Long> numbers) {
        this.whole = whole;
        this.numbers = numbers;
        scenarios = whole.scenarios().orElseThrow();
        written = Picked.writtenOut(whole, numbers);
    }

    long count() {
        return scenarios.count().longValueExact();
    }

    boolean isWhole() {
        return numbers.size() == count();
    }

    /** Empty if that would be too large. */
    Optional<Part> with(Collection<Long> more) {
        List<Long> all =
                Stream.concat(numbers.stream(), more.stream()).distinct().toList();
        return fits(all.size()) ? Optional.of(new Part(whole, all)) : Optional.empty();
    }

    Optional<Part> withAll() {
        return fits(count()) ? with(LongStream.range(0, count()).boxed().toList()) : Optional.empty();
    }

    private boolean fits(long blocks) {
        Scenarios.Scenario one = scenarios.get(0);
        Problem block = one.block();
        long each = 1L + one.linking().nonzeros() + block.matrix().nonzeros() + block.rows() + block.columns();
        return blocks <= MOST_ENTRIES / each;
    }

    /** This part, perhaps changed, as the first stage of the scenarios that remain. */
    Problem joined(Problem changed) {
        return isWhole()
                ? changed
                : changed.toBuilder().scenarios(new Rest(scenarios, numbers)).build();
    }

    /** The whole problem in its own form, with the limits that a changed copy of this part has. */
    Problem putBack(Problem changed) {
        Map<Long, Problem> blocks = new HashMap<>();
        Cutter cutter = new Cutter(changed);
        Problem.Builder first = cutter.next(whole);
        for (long number : numbers) {
            blocks.put(number, cutter.next(scenarios.get(number).block()).build());
        }
        return first.scenarios(new Amended(scenarios, blocks)).build();
    }

    /** Deals the limits of a part out to its stages, in their order. */
    private static final class Cutter {
        private final double[][] limits;
        private int row;
        private int column;

        Cutter(Problem part) {
            limits = Stream.of(part.rowLower(), part.rowUpper(), part.columnLower(), part.columnUpper())
                    .map(Values::toArray)
                    .toArray(double[][]::new);
        }

        Problem.Builder next(Problem stage) {
            Problem.Builder changed = stage.toBuilder()
                    .rowBounds(cut(0, row, stage.rowLower()), cut(1, row, stage.rowUpper()))
                    .columnBounds(cut(2, column, stage.columnLower()), cut(3, column, stage.columnUpper()));
            row += stage.rows();
            column += stage.columns();
            return changed;
        }

        /** What has not changed stays shared with the other scenarios. */
        private Values cut(int kind, int from, Values given) {
            Values piece = Values.of(Arrays.copyOfRange(limits[kind], from, from + given.size()));
            return piece.equals(given) ? given : piece;
        }
    }
}
