package org.ravine.tables;

import java.util.regex.Pattern;
import org.ravine.formats.text.Numbers;

/** A decimal mark, and the numbers that can be written with it. */
enum Mark {
    POINT('.', ','),
    COMMA(',', '.');

    /** No number is longer, and the patterns need not meet a text of any length. */
    private static final int LONGEST = 400;

    private static final int EXACT_DIGITS = 15;

    private final char mark;
    private final char other;
    private final Pattern grouped;

    Mark(char mark, char other) {
        this.mark = mark;
        this.other = other;
        // Groups of three, or India's groups of two before the last three.
        grouped = Pattern.compile("[-+]?[1-9](?:\\d{0,2}([" + other + "'\u2019\\p{Zs}])\\d{3}(?:\\1\\d{3})*"
                + "|\\d?(?:,\\d\\d)+,\\d{3}(?<=" + Pattern.quote(String.valueOf(other)) + "\\d{3}))(?:[" + mark
                + "]\\d*)?");
    }

    /** The value of a number that may have thousands separators or be infinite; NaN for other text. */
    double quantity(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Double.NaN;
        }
        String signed = text.replace('\u2212', '-');
        double value = ungrouped(signed);
        if (Double.isNaN(value) && hasGroup(signed) && grouped.matcher(signed).matches()) {
            StringBuilder digits = new StringBuilder();
            signed.chars()
                    .filter(c -> c == '-' || c == mark || ('0' <= c && c <= '9'))
                    .forEach(c -> digits.append((char) c));
            return ungrouped(digits.toString());
        }
        return value;
    }

    /**
     * The value of a plain, finite number; NaN for other text. Digits that a number would lose make a code, as in
     * 007 or an account number of 20 digits.
     */
    double key(String text) {
        double value = text.length() > LONGEST ? Double.NaN : ungrouped(text);
        if (!Double.isFinite(value)) {
            return Double.NaN;
        }
        boolean code = text.length() > 1
                && (text.charAt(0) == '0' || text.length() > EXACT_DIGITS)
                && text.chars().allMatch(Character::isDigit);
        return code ? Double.NaN : value;
    }

    /** Whether three digits follow a separator. This spares most cells the pattern, which is slow. */
    private static boolean hasGroup(String text) {
        int digits = 0;
        for (int at = text.length() - 1; at > 0; at--) {
            if (Character.isDigit(text.charAt(at))) {
                digits++;
            } else if (digits == 3) {
                return true;
            } else {
                digits = 0;
            }
        }
        return false;
    }

    private double ungrouped(String text) {
        // Fortran's 1D3 is a room or a part in a table.
        if (text.indexOf(other) >= 0 || text.indexOf('d') >= 0 || text.indexOf('D') >= 0) {
            return Double.NaN;
        }
        double value = Numbers.parse(text.replace(mark, '.').toCharArray(), 0, text.length());
        boolean overflows = Double.isInfinite(value) && text.chars().anyMatch(Character::isDigit);
        return overflows ? Double.NaN : value;
    }
}
