package org.ravine.tables;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ravine.formats.text.Numbers;

/** What a table's cells show of its decimal mark, which decides whether 1.234 is about one or about a thousand. */
final class Decimals {
    private final Optional<Mark> stated;
    private final boolean pointIsUsual;
    private final Set<Mark> inNumericFields = EnumSet.noneOf(Mark.class);
    private final Set<Mark> elsewhere = EnumSet.noneOf(Mark.class);

    /** A point is usual in a comma-separated file, and there it needs no evidence. */
    Decimals(Query query, boolean pointIsUsual) {
        this.stated = query.decimal().equals(Query.DECIMAL.defaultValue())
                ? Optional.empty()
                : Optional.of(Mark.valueOf(query.decimal().toUpperCase(Locale.ROOT)));
        this.pointIsUsual = pointIsUsual;
    }

    /** Notes a cell that is a number with only one of the marks. */
    void observe(Raw cell, boolean numeric) {
        String text = cell.text();
        if (cell.isText() && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)) {
            boolean point = !Double.isNaN(Mark.POINT.quantity(text));
            boolean comma = !Double.isNaN(Mark.COMMA.quantity(text));
            if (point != comma) {
                (numeric ? inNumericFields : elsewhere).add(point ? Mark.POINT : Mark.COMMA);
            }
        }
    }

    /**
     * The table's mark, if it is known. Outside the numeric fields 1.2 may be a date or a section, and in a
     * comma-separated file "1,2" may be a list, so such cells only confirm the mark that goes with the separator.
     */
    Optional<Mark> mark() {
        if (stated.isPresent()) {
            return stated;
        } else if (!inNumericFields.isEmpty()) {
            return inNumericFields.size() == 1 ? inNumericFields.stream().findFirst() : Optional.empty();
        }
        Mark likely = pointIsUsual ? Mark.POINT : Mark.COMMA;
        return elsewhere.equals(Set.of(likely)) ? Optional.of(likely) : Optional.empty();
    }

    /** The value of a numeric field's text, or NaN if it has none or two. */
    double quantity(String text) {
        if (stated.isPresent()) {
            return stated.get().quantity(text);
        }
        double point = Mark.POINT.quantity(text);
        boolean hasComma = text.indexOf(',') >= 0;
        double comma = hasComma || text.indexOf('.') >= 0 ? Mark.COMMA.quantity(text) : point;
        if (Double.isNaN(comma) || point == comma) {
            return point;
        } else if (Double.isNaN(point)) {
            return comma;
        }
        boolean usual = pointIsUsual && !hasComma && inNumericFields.isEmpty();
        return mark().map(mark -> mark == Mark.POINT ? point : comma).orElse(usual ? point : Double.NaN);
    }

    /** The value of a key's text, or NaN if it is not a plain number. */
    double key(String text) {
        return (text.indexOf(',') < 0 && text.indexOf('.') < 0 ? Mark.POINT : mark().orElse(Mark.POINT)).key(text);
    }

    /** Why a text has no {@link #quantity}, and what to do; it follows the text in a message. */
    String objection(String text) {
        double point = Mark.POINT.quantity(text);
        double comma = Mark.COMMA.quantity(text);
        String key = Query.DECIMAL.key();
        if (Double.isNaN(point) && Double.isNaN(comma)) {
            return "is not a number";
        } else if (stated.isPresent()) {
            return "is not a number with " + key + "=" + stated.get().name().toLowerCase(Locale.ROOT);
        }
        return "is ambiguous: add --set " + key + "=point to read it as " + Numbers.format(point) + ", or --set " + key
                + "=comma to read it as " + Numbers.format(comma);
    }
}
