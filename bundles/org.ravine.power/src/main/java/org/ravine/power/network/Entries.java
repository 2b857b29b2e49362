package org.ravine.power.network;

import java.math.BigDecimal;
import java.util.List;
import org.ravine.api.InputException;
import org.ravine.api.SourcePosition;
import org.ravine.power.matlab.Value;

/** One row of a table, read by MATPOWER's names for its columns. */
record Entries(Value.Row row, List<String> columns) {
    /** Nothing in a network is this large. A limit from here on stands for none. */
    private static final double HUGE = 1e15;

    SourcePosition position() {
        return row.position();
    }

    InputException fault(String cause) {
        return new InputException(position(), cause);
    }

    /** A column past the row's end reads as 0. */
    private double raw(int index) {
        return index < row.entries().size() ? row.entries().get(index) : 0;
    }

    double number(String column) {
        return number(columns.indexOf(column), column);
    }

    double number(int index, String title) {
        if (!(Math.abs(raw(index)) < HUGE)) {
            throw wrong(index, title, "a number below 1e15 in size");
        }
        return raw(index);
    }

    long whole(String column, long least, long most) {
        double value = raw(columns.indexOf(column));
        if (value != Math.rint(value) || value < least || value > most) {
            throw wrong(column, "a whole number from " + least + " to " + most);
        }
        return (long) value;
    }

    long bus(String column) {
        return whole(column, 0, (long) HUGE);
    }

    double upper(String column) {
        return raw(columns.indexOf(column)) >= HUGE ? Double.POSITIVE_INFINITY : number(column);
    }

    Range range(String lower, String upper) {
        return new Range(raw(columns.indexOf(lower)) <= -HUGE ? Double.NEGATIVE_INFINITY : number(lower), upper(upper));
    }

    InputException wrong(String column, String wanted) {
        return wrong(columns.indexOf(column), column, wanted);
    }

    private InputException wrong(int index, String title, String wanted) {
        double value = raw(index);
        String shown = Math.abs(value) < HUGE && Math.abs(value) > 1 / HUGE
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : value == 0 ? "0" : String.valueOf(value);
        return fault("column " + (index + 1) + " (" + title + ") must be " + wanted + ", not " + shown);
    }
}
