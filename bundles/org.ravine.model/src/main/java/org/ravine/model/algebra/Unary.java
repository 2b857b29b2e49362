package org.ravine.model.algebra;

import java.util.function.DoubleUnaryOperator;

/**
 * A function of one argument, on an interval in whose inside it is smooth; only abs has a kink.
 *
 * @param exponent that of a power
 * @param domain the interval
 * @param isOpen whether the function is undefined at the ends
 */
record Unary(Elementary function, double exponent, Interval domain, boolean isOpen) {
    /** Covers the rounding of the exponents p - 1 and p - 2, which the logarithm of the base magnifies. */
    private static final Interval NEARLY_ONE = Interval.of(1 - 1e-12, 1 + 1e-12);

    /** Enclosures of a function and of its first two derivatives. */
    record Jet(Interval value, Interval slope, Interval curvature) {}

    /** For the tangent, the caller keeps the argument between two poles. */
    static Unary of(Elementary function) {
        return switch (function) {
            case LOG -> new Unary(function, 0, Interval.POSITIVE, true);
            case ASIN, ACOS -> new Unary(function, 0, Interval.UNIT, false);
            case ATANH -> new Unary(function, 0, Interval.UNIT, true);
            case ACOSH -> new Unary(function, 0, Interval.of(1, Double.POSITIVE_INFINITY), false);
            default -> new Unary(function, 0, Interval.ALL, false);
        };
    }

    /** A negative whole power has two branches, and the caller keeps the argument on one. */
    static Unary power(double exponent, Interval argument) {
        boolean isWhole = exponent == Math.rint(exponent);
        Interval domain = isWhole ? Interval.ALL : Interval.NONNEGATIVE;
        if (exponent < 0) {
            domain = isWhole && !argument.isOn(1) ? Interval.POSITIVE.negated() : Interval.POSITIVE;
        }
        return new Unary(Elementary.POWER, exponent, domain, exponent < 0);
    }

    /** Whether the arguments at which the function is defined keep away from the ends of its domain. */
    boolean isSmoothOn(Interval a) {
        return isOpen || (isAboveLowEnd(a, true) && isBelowHighEnd(a, true));
    }

    boolean isAboveLowEnd(Interval a, boolean isStrict) {
        return isAbove(a, domain.low(), isStrict);
    }

    boolean isBelowHighEnd(Interval a, boolean isStrict) {
        return isAbove(a.negated(), -domain.high(), isStrict);
    }

    private static boolean isAbove(Interval a, double end, boolean isStrict) {
        boolean mayTouch = !isStrict || Double.isInfinite(end) || (end == 0 && a.isNonzero());
        return a.low() > end || (a.low() == end && mayTouch);
    }

    /** The enclosures on a part of the domain. */
    Jet on(Interval a) {
        Interval f = value(a);
        Interval slope = slope(a, f);
        return new Jet(f, slope, curvature(a, f, slope));
    }

    private Interval value(Interval a) {
        DoubleUnaryOperator f = x -> function.value(x, 0, 0);
        return switch (function) {
            case ABS -> a.abs();
            case POWER -> a.power(exponent);
            case SIN -> a.sin();
            case COS -> a.cos();
            case EXP -> a.rising(f).meet(Interval.POSITIVE);
            case COSH -> a.abs().rising(f);
            case TANH -> a.rising(f).meet(Interval.UNIT);
            case ACOS -> a.falling(f);
            default -> a.rising(f);
        };
    }

    private Interval slope(Interval a, Interval f) {
        return switch (function) {
            case POWER -> lowered(a, 1).times(exponent);
            case EXP -> f;
            case LOG -> a.power(-1);
            case SIN -> a.cos();
            case COS -> a.sin().negated();
            case TAN -> Interval.ONE.plus(f.power(2));
            case ASIN -> Interval.ONE.minus(a.power(2)).power(-0.5);
            case ACOS -> Interval.ONE.minus(a.power(2)).power(-0.5).negated();
            case ATAN -> Interval.ONE.plus(a.power(2)).power(-1);
            case SINH -> a.abs().rising(StrictMath::cosh);
            case COSH -> a.rising(StrictMath::sinh);
            case TANH -> Interval.ONE.minus(f.power(2));
            case ASINH -> Interval.ONE.plus(a.power(2)).power(-0.5);
            case ACOSH -> a.power(2).minus(Interval.ONE).power(-0.5);
            case ATANH -> Interval.ONE.minus(a.power(2)).power(-1);
            default -> Interval.UNIT;
        };
    }

    private Interval curvature(Interval a, Interval f, Interval slope) {
        return switch (function) {
            case POWER ->
                lowered(a, 2).times(exponent).times(Interval.of(exponent).minus(Interval.ONE));
            case EXP, SINH, COSH -> f;
            case LOG -> slope.power(2).negated();
            case SIN, COS -> f.negated();
            case TAN -> f.times(slope).times(2);
            case ASIN, ACOS -> a.times(slope.power(3));
            case ATAN -> a.times(slope.power(2)).times(-2);
            case TANH -> f.times(slope).times(-2);
            case ASINH, ACOSH -> a.times(slope.power(3)).negated();
            case ATANH -> a.times(slope.power(2)).times(2);
            case ABS -> Interval.NONNEGATIVE;
            default -> Interval.ALL;
        };
    }

    private Interval lowered(Interval a, int by) {
        Interval power = a.power(exponent - by);
        return exponent == Math.rint(exponent) ? power : power.times(NEARLY_ONE);
    }
}
