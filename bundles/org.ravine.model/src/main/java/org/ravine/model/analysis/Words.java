package org.ravine.model.analysis;

import java.util.Set;

/** The rules for names, and for the items of data sections. */
public final class Words {
    /** The item that stands for no value. */
    public static final String NO_VALUE = ".";

    /** The item that leaves a subscript of a slice open. */
    public static final String OPEN = "*";

    public static final String INFINITY = "Infinity";

    private static final Set<String> RESERVED = Set.of(
            "and", "by", "cross", "diff", "div", "else", "if", "in", INFINITY, "inter", "less", "mod", "not", "or",
            "symdiff", "then", "union", "within");

    /** A whole number of this many digits is exact in a double. */
    private static final int EXACT_DIGITS = 15;

    private Words() {}

    public static boolean isReserved(String word) {
        return RESERVED.contains(word);
    }

    public static boolean startsName(char c) {
        return c < 128 ? ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z') || c == '_' : Character.isLetter(c);
    }

    public static boolean continuesName(char c) {
        return startsName(c) || isDigit(c);
    }

    public static boolean isDigit(char c) {
        return '0' <= c && c <= '9';
    }

    /** Whether a character may stand in an item without quotes. */
    public static boolean isBare(char c) {
        return continuesName(c) || c == '+' || c == '-' || c == '.';
    }

    public static boolean isName(String word) {
        for (int k = 1; k < word.length(); k++) {
            if (!continuesName(word.charAt(k))) {
                return false;
            }
        }
        return !word.isEmpty() && startsName(word.charAt(0)) && !isReserved(word);
    }

    /** Whether a string can be written as a literal, which has no escapes. */
    public static boolean isQuotable(String text) {
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if ((c < ' ' && c != '\t') || c >= 0xFFFD) {
                return false;
            }
        }
        return true;
    }

    /** Whether this is one bare word or one quoted string. */
    public static boolean isItem(String item) {
        if (item.startsWith("'") || item.startsWith("\"")) {
            String mark = item.substring(0, 1);
            return item.length() > 1
                    && item.endsWith(mark)
                    && !item.substring(1, item.length() - 1)
                            .replace(mark + mark, "")
                            .contains(mark)
                    && isQuotable(item);
        }
        for (int k = 0; k < item.length(); k++) {
            if (!isBare(item.charAt(k))) {
                return false;
            }
        }
        return !item.isEmpty();
    }

    /** The value of a signed decimal, or NaN for any other text. */
    public static double number(String text) {
        int from = afterSign(text, 0);
        int point = afterDigits(text, from);
        boolean hasPoint = point < text.length() && text.charAt(point) == '.';
        int end = hasPoint ? afterDigits(text, point + 1) : point;
        int digits = end - from - (hasPoint ? 1 : 0);
        if (digits == 0) {
            return Double.NaN;
        } else if (end < text.length()) {
            int exponent = afterSign(text, end + 1);
            boolean isExponent = Character.toLowerCase(text.charAt(end)) == 'e'
                    && exponent < text.length()
                    && afterDigits(text, exponent) == text.length();
            return isExponent ? Double.parseDouble(text) : Double.NaN;
        }
        return digits > EXACT_DIGITS ? Double.parseDouble(text) : shortNumber(text, from, point);
    }

    /** Both the digits and the power of ten are exact, so their quotient is rounded correctly. */
    private static double shortNumber(String text, int from, int point) {
        double whole = 0;
        double scale = 1;
        for (int k = from; k < text.length(); k++) {
            whole = k == point ? whole : 10 * whole + (text.charAt(k) - '0');
            scale *= k > point ? 10 : 1;
        }
        return (text.charAt(0) == '-' ? -whole : whole) / scale;
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '+' || text.charAt(at) == '-') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The text of an item or of a string literal. */
    public static String unquoted(String item) {
        char mark = item.charAt(0);
        return mark == '\'' || mark == '"'
                ? item.substring(1, item.length() - 1).replace("" + mark + mark, "" + mark)
                : item;
    }

    public static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    /** A symbol as an item, in quotes only if it needs them. */
    public static String item(String text) {
        return !text.isEmpty() && startsName(text.charAt(0)) && isItem(text) ? text : quoted(text);
    }

    /** A number as a literal that reads back exactly. */
    public static String literal(double value) {
        if (Double.isInfinite(value)) {
            return (value < 0 ? "-" : "") + INFINITY;
        }
        String text = Decimals.general(value);
        for (int digits = EXACT_DIGITS + 1; number(text) != value; digits++) {
            text = Decimals.general(value, digits, false);
        }
        return text;
    }
}
