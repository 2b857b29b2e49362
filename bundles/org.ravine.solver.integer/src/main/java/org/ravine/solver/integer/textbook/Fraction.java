package org.ravine.solver.integer.textbook;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/** The rational number that a modeller meant by a double, in lowest terms. */
record Fraction(BigInteger numerator, BigInteger denominator) {
    private static final MathContext SHORT = new MathContext(12);
    private static final long LARGEST_DENOMINATOR = 1_000_000;

    /** How far a few operations on short numbers can have moved their result. */
    static final int ULPS = 4;

    /**
     * Ratios with denominators up to q lie about 1 / q² apart. Unless a number's last place is a small share of that,
     * one of them is near it by chance.
     */
    private static final double CHANCE = 2.5e-4;

    Fraction {
        BigInteger common = numerator.gcd(denominator);
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
    }

    /** A short decimal such as 0.1 + 0.2, else a simple ratio such as 1 / 3, else the digits that print the number. */
    static Fraction of(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 0x1p53) {
            return new Fraction(BigInteger.valueOf((long) value), BigInteger.ONE);
        }
        BigDecimal digits = BigDecimal.valueOf(value);
        BigDecimal rounded = digits.round(SHORT);
        return isNear(rounded.doubleValue(), value) ? of(rounded) : ratio(value).orElseGet(() -> of(digits));
    }

    private static Fraction of(BigDecimal decimal) {
        BigDecimal plain = decimal.setScale(Math.max(0, decimal.scale()), RoundingMode.UNNECESSARY);
        return new Fraction(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    /** Tries the denominators of the continued fraction. */
    private static Optional<Fraction> ratio(double value) {
        double rest = Math.abs(value);
        double before = 0;
        double denominator = 1;
        double largest = Math.min(LARGEST_DENOMINATOR, Math.max(1, Math.sqrt(CHANCE / Math.ulp(value))));
        while (denominator <= largest && Math.abs(value) * denominator < 0x1p53) {
            double numerator = Math.rint(value * denominator);
            if (isNear(numerator / denominator, value)) {
                return Optional.of(
                        new Fraction(BigInteger.valueOf((long) numerator), BigInteger.valueOf((long) denominator)));
            }
            rest = 1 / (rest - Math.floor(rest));
            double following = Math.floor(rest) * denominator + before;
            before = denominator;
            denominator = following;
        }
        return Optional.empty();
    }

    private static boolean isNear(double candidate, double value) {
        return Math.abs(candidate - value) <= ULPS * Math.ulp(value);
    }

    Fraction plus(Fraction other) {
        return new Fraction(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    Fraction times(Fraction other) {
        return new Fraction(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    BigInteger floor() {
        return numerator.subtract(numerator.mod(denominator)).divide(denominator);
    }

    /** The quotient of two numbers that may each be beyond the range of a double. */
    static double quotient(BigInteger dividend, BigInteger divisor) {
        return dividend.bitLength() <= 53 && divisor.bitLength() <= 53
                ? dividend.doubleValue() / divisor.doubleValue()
                : new BigDecimal(dividend)
                        .divide(new BigDecimal(divisor), MathContext.DECIMAL128)
                        .doubleValue();
    }
}
