package org.ravine.model.algebra;

import java.util.Arrays;

/**
 * The functions that terms apply, with their first and second derivatives. At a kink, the derivative is that of one
 * side.
 */
public enum Elementary {
    ABS,
    SQRT,
    EXP,
    LOG,
    LOG10,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    ASINH,
    ACOSH,
    ATANH,
    /** 1 above 0, and otherwise 0. */
    STEP,
    TIMES,
    DIVIDE,
    POWER,
    /** The angle of the point (second, first). */
    ATAN2,
    MAX,
    MIN,
    /** The second argument if the first is not 0, and otherwise the third. The other may be undefined. */
    SELECT;

    /** A slope that has only underflowed stays this large, so that a plateau is not taken for a stationary point. */
    private static final double FAINT = Double.MIN_NORMAL;

    /** The value, which is not finite where the function is undefined. */
    public double value(double... x) {
        return value(x[0], x.length > 1 ? x[1] : 0, x.length > 2 ? x[2] : 0);
    }

    public double value(double a, double b, double c) {
        return switch (this) {
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case LOG10 -> StrictMath.log10(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case ASIN -> StrictMath.asin(a);
            case ACOS -> StrictMath.acos(a);
            case ATAN -> StrictMath.atan(a);
            case SINH -> StrictMath.sinh(a);
            case COSH -> StrictMath.cosh(a);
            case TANH -> StrictMath.tanh(a);
            case ASINH -> Math.copySign(StrictMath.log1p(Math.abs(a) + a * (a / (1 + StrictMath.hypot(1, a)))), a);
            case ACOSH -> StrictMath.log1p(a - 1 + Math.sqrt(a - 1) * Math.sqrt(a + 1));
            case ATANH -> (StrictMath.log1p(a) - StrictMath.log1p(-a)) / 2;
            case STEP -> Math.max(0, Math.signum(a));
            case TIMES -> a * b;
            case DIVIDE -> a / b;
            case POWER -> power(a, b);
            case ATAN2 -> StrictMath.atan2(a, b);
            case MAX -> Math.max(a, b);
            case MIN -> Math.min(a, b);
            case SELECT -> Double.isNaN(a) ? a : a != 0 ? b : c;
        };
    }

    private static double power(double base, double exponent) {
        return exponent == 2 ? base * base : StrictMath.pow(base, exponent);
    }

    /**
     * Stores the first derivatives by the three arguments, and then the second ones by (a, a), (a, b) and (b, b).
     *
     * @param f the value at (a, b)
     */
    void differentiate(double a, double b, double f, double[] d, int at) {
        Arrays.fill(d, at, at + 6, 0);
        switch (this) {
            case TIMES -> binary(d, at, b, a, 0, 1, 0);
            case DIVIDE -> binary(d, at, 1 / b, -f / b, 0, -1 / (b * b), 2 * f / (b * b));
            case POWER -> {
                // The derivatives by the exponent are NaN for a negative base, and are not read if it is constant.
                double log = f == 0 ? 0 : StrictMath.log(a);
                double lower = power(a, b - 1);
                double curvature = b == 0 || b == 1 ? 0 : b * (b - 1) * power(a, b - 2);
                binary(d, at, b == 0 ? 0 : b * lower, f * log, curvature, lower * (1 + b * log), f * log * log);
            }
            case ATAN2 -> {
                double r = a * a + b * b;
                binary(d, at, b / r, -a / r, -2 * a * b / (r * r), (a * a - b * b) / (r * r), 2 * a * b / (r * r));
            }
            case MAX, MIN -> d[at + (f == a ? 0 : 1)] = 1;
            case SELECT -> d[at + (a != 0 ? 1 : 2)] = 1;
            default -> {
                d[at] = slope(a, f);
                d[at + 3] = curvature(a, f, d[at]);
            }
        }
    }

    private static void binary(double[] d, int at, double byA, double byB, double aa, double ab, double bb) {
        d[at] = byA;
        d[at + 1] = byB;
        d[at + 3] = aa;
        d[at + 4] = ab;
        d[at + 5] = bb;
    }

    private double slope(double a, double f) {
        return switch (this) {
            case ABS -> a < 0 ? -1 : 1;
            case SQRT -> 0.5 / f;
            case EXP -> Math.max(f, FAINT);
            case LOG -> 1 / a;
            case LOG10 -> 1 / (a * StrictMath.log(10));
            case SIN -> StrictMath.cos(a);
            case COS -> -StrictMath.sin(a);
            case TAN -> 1 + f * f;
            case ASIN -> 1 / Math.sqrt(1 - a * a);
            case ACOS -> -1 / Math.sqrt(1 - a * a);
            case ATAN -> 1 / (1 + a * a);
            case SINH -> StrictMath.cosh(a);
            case COSH -> StrictMath.sinh(a);
            case TANH -> Math.max(StrictMath.pow(StrictMath.cosh(a), -2), FAINT);
            case ASINH -> 1 / Math.sqrt(a * a + 1);
            case ACOSH -> 1 / Math.sqrt(a * a - 1);
            case ATANH -> 1 / (1 - a * a);
            default -> 0;
        };
    }

    private double curvature(double a, double f, double slope) {
        return switch (this) {
            case SQRT -> -slope / (2 * a);
            case EXP -> slope;
            case SINH, COSH -> f;
            case LOG, LOG10 -> -slope / a;
            case SIN, COS -> -f;
            case TAN -> 2 * f * slope;
            case ASIN, ACOS -> a * slope * slope * slope;
            case ATAN -> -2 * a * slope * slope;
            case TANH -> -2 * f * slope;
            case ASINH, ACOSH -> -a * slope * slope * slope;
            case ATANH -> 2 * a * slope * slope;
            default -> 0;
        };
    }

    /** Whether an argument whose partial is 0 plays no part nearby, as a dropped branch does. */
    boolean selects() {
        return this == STEP || this == MAX || this == MIN || this == SELECT;
    }

    /** Whether the second derivative by arguments i and j, with i at most j, is ever other than 0. */
    boolean isCurved(int i, int j) {
        return switch (this) {
            case ABS, STEP, MAX, MIN, SELECT -> false;
            case TIMES -> i != j;
            case DIVIDE -> j == 1;
            default -> true;
        };
    }
}
