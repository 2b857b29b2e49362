package org.ravine.power.matlab;

import java.util.List;
import org.ravine.api.SourcePosition;
import org.ravine.api.Values;

/** What a name was given. */
public sealed interface Value {
    /** Where it was given. */
    SourcePosition position();

    /** A matrix with rows of one length. A number is a matrix of one entry. */
    record Matrix(SourcePosition position, List<Row> rows) implements Value {
        public int width() {
            return rows.isEmpty() ? 0 : rows.get(0).entries().size();
        }

        public boolean isNumber() {
            return rows.size() == 1 && width() == 1;
        }

        /** The first entry. */
        public double number() {
            return rows.get(0).entries().get(0);
        }
    }

    /** A row of a matrix. */
    record Row(SourcePosition position, Values entries) {}

    /** Text in quotes. */
    record Text(SourcePosition position, String text) implements Value {}

    /** A cell array, such as the names of the buses. Its content is not kept. */
    record Cells(SourcePosition position) implements Value {}
}
