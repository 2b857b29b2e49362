package org.ravine.formats.text;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;

/** Numbers as model files write them, in any locale. */
public final class Numbers {
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, p -> 10 * p).limit(23).toArray();

    private static final int EXACT_DIGITS = 15;

    private Numbers() {}

    /**
     * The value of a decimal such as {@code 1.}, {@code -.5} or Fortran's {@code 1D+3}, or of a signed {@code inf} or
     * {@code infinity}; NaN for anything else, Java's {@code 1f} and hexadecimal forms included.
     */
    public static double parse(char[] text, int from, int to) {
        boolean negative = from < to && text[from] == '-';
        int at = afterSign(text, from, to);
        int first = at;
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (; at < to && (isDigit(text[at]) || (text[at] == '.' && point < 0)); at++) {
            if (text[at] == '.') {
                point = digits;
            } else {
                mantissa = 10 * mantissa + (text[at] - '0');
                digits++;
            }
        }
        if (digits == 0) {
            return (negative ? -1 : 1) * infinity(new String(text, first, to - first));
        }
        double written = at == to ? 0 : exponent(text, at, to);
        if (Double.isNaN(written)) {
            return Double.NaN;
        }
        int power = (int) written - (point < 0 ? 0 : digits - point);
        double value;
        if (digits <= EXACT_DIGITS && Math.abs(power) < POWERS.length) {
            // Both operands are exact, so the one rounding is the correct one.
            value = power < 0 ? mantissa / POWERS[-power] : mantissa * POWERS[power];
        } else {
            value = Double.parseDouble(new String(text, first, at - first) + "e" + (int) written);
        }
        return negative ? 0.0 - value : value;
    }

    private static int afterSign(char[] text, int at, int to) {
        return at < to && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
    }

    private static double infinity(String word) {
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity") ? POSITIVE_INFINITY : Double.NaN;
    }

    private static double exponent(char[] text, int from, int to) {
        int at = afterSign(text, from + 1, to);
        if ("eEdD".indexOf(text[from]) < 0 || at == to) {
            return Double.NaN;
        }
        int value = 0;
        for (; at < to; at++) {
            if (!isDigit(text[at])) {
                return Double.NaN;
            }
            value = Math.min(10 * value + (text[at] - '0'), 100_000_000);
        }
        return text[from + 1] == '-' ? -value : value;
    }

    private static boolean isDigit(char c) {
        return '0' <= c && c <= '9';
    }

    /** A short text that reads back as exactly this finite value. */
    public static String format(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e11) {
            return Long.toString((long) value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value);
        // Before Java 19, Double.toString sometimes gives more digits than are needed.
        for (int digits = EXACT_DIGITS; digits < decimal.precision(); digits++) {
            BigDecimal shorter = decimal.round(new MathContext(digits));
            if (shorter.doubleValue() == value) {
                return text(shorter);
            }
        }
        return text(decimal);
    }

    /** The nearest number that has at most this many characters, 8 or more. */
    public static String format(double value, int width) {
        String text = format(value);
        for (int digits = width; text.length() > width; digits--) {
            text = text(BigDecimal.valueOf(value).round(new MathContext(digits)))
                    .replaceFirst("^(-?)0\\.", "$1.");
        }
        return text;
    }

    private static String text(BigDecimal decimal) {
        BigDecimal bare = decimal.stripTrailingZeros();
        int power = bare.precision() - bare.scale() - 1;
        return -4 <= power && power < 11
                ? bare.toPlainString()
                : bare.movePointLeft(power).toPlainString() + "e" + power;
    }
}
