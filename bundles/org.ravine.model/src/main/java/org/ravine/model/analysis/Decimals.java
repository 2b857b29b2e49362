package org.ravine.model.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as C's printf writes them, rounded from their exact binary values. */
public final class Decimals {
    private Decimals() {}

    /** The form in which a number becomes a symbol: {@code %.15g}. */
    public static String general(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return value == (long) value && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : general(value, 15, false);
    }

    /** The conversion {@code %g}. */
    public static String general(double value, int digits, boolean keepsZeros) {
        BigDecimal rounded = rounded(value, digits);
        int power = power(rounded);
        int kept = keepsZeros ? digits : rounded.stripTrailingZeros().precision();
        return power < -4 || power >= digits
                ? scientific(value, kept - 1)
                : fixed(value, Math.max(0, kept - 1 - power));
    }

    /** The conversion {@code %f}. */
    public static String fixed(double value, int decimals) {
        return (value < 0 ? "-" : "")
                + new BigDecimal(Math.abs(value))
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString();
    }

    /** The conversion {@code %e}. */
    public static String scientific(double value, int decimals) {
        BigDecimal rounded = rounded(value, decimals + 1);
        int power = power(rounded);
        return rounded.movePointLeft(power)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                + (power < 0 ? "e-" : "e+")
                + (Math.abs(power) < 10 ? "0" : "")
                + Math.abs(power);
    }

    private static BigDecimal rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static int power(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }
}
