package org.ravine.formats.mps;

import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.util.Locale;
import org.ravine.api.InputException;
import org.ravine.api.SourcePosition;
import org.ravine.formats.text.Lines;
import org.ravine.formats.text.Numbers;
import org.ravine.formats.text.Warnings;

/** The fields of each line of an MPS file that is neither blank nor a comment. */
final class Fields {
    /** Where the six fields of the fixed layout start and end, counting from 0. */
    static final int[] FIXED_START = {1, 4, 14, 24, 39, 49};

    private static final int[] FIXED_END = {3, 12, 22, 36, 47, 61};
    /** Punched cards were numbered from this column on. */
    private static final int SEQUENCE_COLUMN = 72;

    private static final int MOST = 8;
    private static final int SHOWN_LENGTH = 60;

    private final Lines lines;
    private final boolean fixed;
    private final Warnings warnings;
    private final int[] start = new int[MOST];
    private final int[] end = new int[MOST];
    private int count;

    Fields(Lines lines, boolean fixed, Warnings warnings) {
        this.lines = lines;
        this.fixed = fixed;
        this.warnings = warnings;
    }

    /** Moves to the next line, split at white space. */
    boolean next() throws IOException {
        while (lines.next()) {
            if (lines.length() > 0 && lines.chars()[0] != '*' && split()) {
                return true;
            }
        }
        return false;
    }

    private boolean split() {
        char[] line = lines.chars();
        int length = lines.length();
        count = 0;
        for (int at = 0; at < length && count < MOST; at++) {
            if (!isBlank(line[at])) {
                start[count] = at;
                while (at < length && !isBlank(line[at])) {
                    at++;
                }
                end[count++] = at;
            }
        }
        return count > 0;
    }

    /** Editors and web pages put no-break spaces where plain ones were, and DOS ended a file with Ctrl-Z. */
    static boolean isBlank(char c) {
        return c <= ' ' ? c == ' ' || c == '\t' || c == '\f' || c == 0x1A : c >= 0xA0 && Character.isSpaceChar(c);
    }

    /** In the fixed layout, splits the line again by columns, so that names may hold spaces. Blank fields drop out. */
    void splitAsData() {
        if (!fixed) {
            return;
        }
        count = 0;
        for (int field = 0; field < FIXED_START.length; field++) {
            requireBlank(field == 0 ? 0 : FIXED_END[field - 1], FIXED_START[field]);
            int from = FIXED_START[field];
            int to = Math.min(FIXED_END[field], lines.length());
            while (from < to && isBlank(lines.chars()[from])) {
                from++;
            }
            while (from < to && isBlank(lines.chars()[to - 1])) {
                to--;
            }
            if (from < to) {
                start[count] = from;
                end[count++] = to;
                if (field == 4 && lines.chars()[from] == '$') {
                    return; // a comment, which may run on
                }
            }
        }
        requireBlank(FIXED_END[FIXED_END.length - 1], SEQUENCE_COLUMN);
    }

    private void requireBlank(int from, int to) {
        for (int at = from; at < Math.min(to, lines.length()); at++) {
            if (!isBlank(lines.chars()[at])) {
                throw fault("column " + (at + 1) + " lies between the fields of fixed MPS, and must be blank");
            }
        }
    }

    int count() {
        return count;
    }

    /** Drops a field and those after it. */
    void cutAt(int field) {
        count = field;
    }

    boolean isIndented() {
        return start[0] > 0;
    }

    boolean startsWith(int field, char c) {
        return lines.chars()[start[field]] == c;
    }

    String text(int field) {
        return new String(lines.chars(), start[field], end[field] - start[field]);
    }

    String keyword(int field) {
        return text(field).toUpperCase(Locale.ROOT);
    }

    /** The line from a field on. */
    String rest(int field) {
        return field < count ? new String(lines.chars(), start[field], lines.length() - start[field]).strip() : "";
    }

    /** A field that declares a name. */
    String name(int field) {
        for (int at = start[field]; at < end[field]; at++) {
            if (lines.chars()[at] == Lines.UNDECODABLE) {
                throw fault("the name " + quoted(field) + " is not valid text in this encoding; save the file as UTF-8,"
                        + " or name its encoding, as in --set mps.encoding=windows-1252");
            } else if (Character.isISOControl(lines.chars()[at])) {
                throw fault("the name " + quoted(field) + " holds a control character");
            }
        }
        return text(field);
    }

    boolean isNumber(int field) {
        return !Double.isNaN(Numbers.parse(lines.chars(), start[field], end[field]));
    }

    /** A number that may be infinite. */
    double number(int field) {
        double value = Numbers.parse(lines.chars(), start[field], end[field]);
        if (Double.isNaN(value)) {
            String hint = text(field).contains(",") ? "; write a decimal point, and no separators of thousands" : "";
            throw fault(quoted(field) + " is not a number" + hint);
        }
        return value;
    }

    double finiteNumber(int field) {
        double value = number(field);
        if (Double.isInfinite(value)) {
            throw fault("a coefficient must be finite, but is " + quoted(field));
        }
        return value;
    }

    /** A limit, which is infinite from 1e20 on. */
    double limit(int field) {
        double value = number(field);
        return Math.abs(value) < MpsFormat.INFINITY ? value : value * POSITIVE_INFINITY;
    }

    /** A field for a message: short, and with nothing in it that a terminal would obey. */
    String quoted(int field) {
        String text = text(field).replaceAll("\\p{Cc}", "?");
        return "'" + (text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text) + "'";
    }

    int line() {
        return lines.number();
    }

    SourcePosition position(int line) {
        return lines.position(line);
    }

    InputException fault(String cause) {
        return lines.fault(cause);
    }

    void warn(String message) {
        warn(line(), message);
    }

    void warn(int line, String message) {
        warnings.add(position(line), message);
    }
}
