package org.ravine.model.algebra;

import java.util.function.DoubleUnaryOperator;

/**
 * A set of real numbers that holds an unknown one. Results are rounded outwards, and only where they are inexact, so
 * that x - 1 is known to be at least 0 if x is at least 1. An infinite end means that there is none.
 *
 * @param isNonzero whether 0 is left out, as it is from the values of exp
 */
record Interval(double low, double high, boolean isNonzero) {
    static final Interval ALL = of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final Interval NONNEGATIVE = of(0, Double.POSITIVE_INFINITY);
    static final Interval POSITIVE = new Interval(0, Double.POSITIVE_INFINITY, true);
    static final Interval UNIT = of(-1, 1);
    static final Interval ZERO = of(0);
    static final Interval ONE = of(1);

    /** An end that overflows inwards falls back to this, where no function's formula overflows on its way. */
    private static final double HUGE = 1e300;

    /** Below this, the error of a product can itself underflow. */
    private static final double TINY = 1e-290;

    /** More than the error of any elementary function, in units of the last place. */
    private static final int ULPS = 8;

    Interval {
        low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : Math.min(low, HUGE) + 0.0;
        high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : Math.max(high, -HUGE) + 0.0;
        isNonzero |= low > 0 || high < 0;
    }

    static Interval of(double low, double high) {
        return new Interval(low, high, false);
    }

    static Interval of(double point) {
        return of(point, point);
    }

    boolean isPoint() {
        return low == high;
    }

    boolean isZero() {
        return low == 0 && high == 0;
    }

    boolean isPositive() {
        return low >= 0 && isNonzero;
    }

    /** Whether no member has the sign opposite to that of {@code side}. */
    boolean isOn(int side) {
        return side > 0 ? low >= 0 : high <= 0;
    }

    boolean isEmpty() {
        return low > high || (isZero() && isNonzero);
    }

    Interval meet(Interval other) {
        return new Interval(Math.max(low, other.low), Math.min(high, other.high), isNonzero || other.isNonzero);
    }

    Interval negated() {
        return new Interval(-high, -low, isNonzero);
    }

    Interval abs() {
        return new Interval(Math.max(0, Math.max(low, -high)), Math.max(-low, high), isNonzero);
    }

    Interval max(Interval other) {
        return new Interval(Math.max(low, other.low), Math.max(high, other.high), isPositive() || other.isPositive());
    }

    Interval plus(Interval other) {
        boolean isOneSided = (isOn(1) && other.isOn(1)) || (isOn(-1) && other.isOn(-1));
        return new Interval(
                sumBelow(low, other.low), -sumBelow(-high, -other.high), isOneSided && (isNonzero || other.isNonzero));
    }

    Interval minus(Interval other) {
        return plus(other.negated());
    }

    Interval times(Interval other) {
        return new Interval(least(low, high, other), -least(-low, -high, other), isNonzero && other.isNonzero);
    }

    Interval times(double factor) {
        return times(of(factor));
    }

    /** The powers of the members that have one. */
    Interval power(double exponent) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? ONE : this;
        } else if (low >= 0 || exponent != Math.rint(exponent)) {
            return meet(NONNEGATIVE).positivePower(exponent);
        } else if (exponent % 2 == 0) {
            return abs().positivePower(exponent);
        } else if (high <= 0) {
            return negated().positivePower(exponent).negated();
        }
        return exponent < 0 ? ALL : rising(x -> StrictMath.pow(x, exponent));
    }

    private Interval positivePower(double exponent) {
        Interval power;
        if (exponent == 2) {
            power = times(this);
        } else if (exponent == -1) {
            power = of(inverse(high, -1), inverse(low, 1));
        } else {
            DoubleUnaryOperator function = x -> StrictMath.pow(x, exponent);
            power = exponent > 0 ? rising(function) : falling(function);
        }
        return power.meet(isNonzero || exponent < 0 ? POSITIVE : NONNEGATIVE);
    }

    /** The image under an elementary function that does not fall here. */
    Interval rising(DoubleUnaryOperator function) {
        return of(rounded(function, low, -1), rounded(function, high, 1));
    }

    Interval falling(DoubleUnaryOperator function) {
        return of(rounded(function, high, -1), rounded(function, low, 1));
    }

    Interval sin() {
        return wave(StrictMath::sin, Math.PI / 2);
    }

    Interval cos() {
        return wave(StrictMath::cos, 0);
    }

    private Interval wave(DoubleUnaryOperator function, double crest) {
        if (Math.max(-low, high) > 1e6) {
            return UNIT;
        }
        double least = Math.min(rounded(function, low, -1), rounded(function, high, -1));
        double most = Math.max(rounded(function, low, 1), rounded(function, high, 1));
        return of(mayHold(crest + Math.PI) ? -1 : least, mayHold(crest) ? 1 : most)
                .meet(UNIT);
    }

    /** Whether the angle may lie here, give or take whole turns. */
    private boolean mayHold(double angle) {
        return Math.ceil((low - angle) / (2 * Math.PI) - 1e-9) <= (high - angle) / (2 * Math.PI) + 1e-9;
    }

    /** Where an elementary function takes 0 or 1 to 0 or 1, it does so exactly. */
    private static double rounded(DoubleUnaryOperator function, double x, int side) {
        double value = function.applyAsDouble(x);
        boolean isExact = (x == 0 && (value == 0 || value == 1)) || (x == 1 && value == 0);
        return isExact || Double.isInfinite(value) ? value : value + side * ULPS * Math.ulp(value);
    }

    private static double inverse(double x, int side) {
        double value = 1 / x;
        boolean isExact = Double.isInfinite(x) || Double.isInfinite(value) || Math.fma(value, x, -1) == 0;
        return isExact ? value : value + side * Math.ulp(value);
    }

    /** Knuth's two-sum gives the error of the addition. */
    private static double sumBelow(double a, double b) {
        double sum = a + b;
        double part = sum - a;
        return (a - (sum - part)) + (b - part) >= 0 ? sum : Math.nextDown(sum);
    }

    private static double least(double a, double b, Interval other) {
        return Math.min(
                Math.min(productBelow(a, other.low), productBelow(a, other.high)),
                Math.min(productBelow(b, other.low), productBelow(b, other.high)));
    }

    private static double productBelow(double a, double b) {
        if (a == 0 || b == 0) {
            return 0;
        }
        double product = a * b;
        if (Math.abs(product) < TINY) {
            return (a > 0) == (b > 0) ? Math.max(0, Math.nextDown(product)) : Math.nextDown(product);
        }
        return Double.isInfinite(product) || Math.fma(a, b, -product) >= 0 ? product : Math.nextDown(product);
    }
}
