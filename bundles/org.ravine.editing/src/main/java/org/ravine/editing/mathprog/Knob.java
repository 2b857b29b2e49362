package org.ravine.editing.mathprog;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ravine.editing.Edit;
import org.ravine.editing.Place;
import org.ravine.editing.script.Amendments;
import org.ravine.editing.solve.Move;
import org.ravine.editing.solve.Precision;
import org.ravine.model.expand.LimitTrace.Written;

/**
 * A written number, with the change of it that serves some moves.
 *
 * @param change the largest that one of the moves needs
 * @param steepest the most that one of their limits moves if the number changes by 1
 */
record Knob(Written number, double change, double steepest, List<Move> moves) {
    static Knob of(Written number, Move move) {
        return new Knob(number, move.amount() / number.slope(), Math.abs(number.slope()), List.of(move));
    }

    /** One knob for all that are the same number. */
    static Knob merged(List<Knob> knobs) {
        Knob largest = Collections.max(knobs, Comparator.comparingDouble(knob -> Math.abs(knob.change)));
        return new Knob(
                largest.number,
                largest.change,
                knobs.stream().mapToDouble(Knob::steepest).max().orElseThrow(),
                knobs.stream().flatMap(knob -> knob.moves.stream()).toList());
    }

    List<Edit> edits(Parsed parsed, Precision precision) {
        Place place = parsed.place(number.span());
        return Amendments.number(
                parsed.script(place.file()), place, precision.text(number.value(), change, number.isWhole()));
    }
}
