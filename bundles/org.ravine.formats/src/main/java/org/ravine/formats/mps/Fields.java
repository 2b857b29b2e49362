package org.ravine.formats.mps;

import static org.ravine.formats.matrix.Names.isBlank;

import java.io.IOException;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.ravine.api.InputException;
import org.ravine.api.Options;
import org.ravine.api.SourcePosition;
import org.ravine.formats.matrix.Allowance;
import org.ravine.formats.matrix.Declarations;
import org.ravine.formats.matrix.Limits;
import org.ravine.formats.matrix.Names;
import org.ravine.formats.text.Lines;
import org.ravine.formats.text.Numbers;
import org.ravine.formats.text.Warnings;

/** The fields of each line of an MPS or SMPS file that is neither blank nor a comment. */
public final class Fields {
    /** Where the six fields of the fixed layout start and end, counting from 0. */
    static final int[] FIXED_START = {1, 4, 14, 24, 39, 49};

    private static final int[] FIXED_END = {3, 12, 22, 36, 47, 61};
    /** Punched cards were numbered from this column on. */
    private static final int SEQUENCE_COLUMN = 72;

    private static final int MOST = 8;

    public final Allowance allowance;
    private final Lines lines;
    private final boolean fixed;
    private final Warnings warnings;
    private final int[] start = new int[MOST];
    private final int[] end = new int[MOST];
    private int count;
    private boolean lacksName;

    Fields(Lines lines, boolean fixed, Warnings warnings, Options options) {
        allowance = new Allowance(MpsFormat.COMMON, options, lines::fault);
        this.lines = lines;
        this.fixed = fixed;
        this.warnings = warnings;
    }

    /** Moves to the next line, split at white space. */
    public boolean next() throws IOException {
        while (lines.next()) {
            allowance.countText(lines.length() + 1);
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

    /**
     * In the fixed layout, splits the line again by columns, so that names may hold spaces. Blank fields drop out.
     *
     * @param isName tells a field that is a name of the model from a comment, where both start with a dollar sign
     */
    public void splitAsData(IntPredicate isName) {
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
            if (field == 1) {
                lacksName = count == 0 && from >= to;
            }
            if (from < to) {
                start[count] = from;
                end[count++] = to;
                if ((field == 2 || field == 4) && lines.chars()[from] == '$' && !isName.test(count - 1)) {
                    count--;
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

    /** Whether the line leaves the first name of the fixed layout blank, to go on with that of the line before. */
    boolean lacksName() {
        return lacksName;
    }

    public int count() {
        return count;
    }

    /** Drops a field and those after it. */
    public void cutAt(int field) {
        count = field;
    }

    public boolean isIndented() {
        return start[0] > 0;
    }

    public boolean startsWith(int field, char c) {
        return lines.chars()[start[field]] == c;
    }

    public String text(int field) {
        return new String(lines.chars(), start[field], end[field] - start[field]);
    }

    public String keyword(int field) {
        return text(field).toUpperCase(Locale.ROOT);
    }

    /** The line from a field on. */
    public String rest(int field) {
        return field < count ? new String(lines.chars(), start[field], lines.length() - start[field]).strip() : "";
    }

    /** Whether a field is exactly this text. */
    boolean is(int field, String text) {
        if (end[field] - start[field] != text.length()) {
            return false;
        }
        for (int at = 0; at < text.length(); at++) {
            if (lines.chars()[start[field] + at] != text.charAt(at)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a field names the row or column with this index. */
    boolean is(int field, Declarations names, int index) {
        return names.isNamed(index, lines.chars(), start[field], end[field]);
    }

    /** The index of the name in a field, or {@link Declarations#UNKNOWN}. */
    int find(int field, Declarations names) {
        return names.find(lines.chars(), start[field], end[field]);
    }

    /** Adds the name in a field, and returns its index. */
    int declare(int field, Declarations names) {
        requireName(field);
        return names.add(lines.chars(), start[field], end[field], line(), 0);
    }

    public void requireName(int field) {
        String cause = Names.fault(lines.chars(), start[field], end[field], MpsFormat.COMMON.format());
        if (cause != null) {
            throw fault(cause);
        }
    }

    public boolean isNumber(int field) {
        return !Double.isNaN(Numbers.parse(lines.chars(), start[field], end[field]));
    }

    /** A number that may be infinite. */
    double number(int field) {
        double value = Numbers.parse(lines.chars(), start[field], end[field]);
        if (Double.isNaN(value)) {
            throw fault(quoted(field) + " is not a number" + hint(text(field)));
        }
        return value;
    }

    private static String hint(String number) {
        if (number.contains(",")) {
            return "; write a decimal point, and no separators of thousands";
        }
        return number.contains("/") ? "; fractions are not supported, so write a decimal" : "";
    }

    public double finiteNumber(int field) {
        double value = number(field);
        if (Double.isInfinite(value)) {
            throw fault("a coefficient must be finite, but is " + quoted(field));
        }
        return value;
    }

    /** A limit, which is infinite from 1e20 on. */
    public double limit(int field) {
        return Limits.read(number(field));
    }

    /** A field for a message. */
    public String quoted(int field) {
        return Names.quoted(text(field));
    }

    public int line() {
        return lines.number();
    }

    public SourcePosition position(int line) {
        return lines.position(line);
    }

    public InputException fault(String cause) {
        return lines.fault(cause);
    }

    public void warn(String message) {
        warn(line(), message);
    }

    public void warn(int line, String message) {
        warnings.add(position(line), message);
    }
}
