package org.ravine.solver.integer.model;

import static java.lang.Double.POSITIVE_INFINITY;

/** Rounding that allows for the errors of floating point. */
public final class Numbers {
    /** A value of the relaxation this near to a whole number counts as one. Plans are checked after rounding. */
    public static final double WHOLE = 1e-6;

    private static final double LARGEST_MULTIPLE = 1e9;
    private static final long LARGEST_DENOMINATOR = 100_000;

    private Numbers() {}

    public static boolean isFractional(double value) {
        return Math.abs(value - Math.rint(value)) > WHOLE;
    }

    public static double fraction(double value) {
        return value - Math.floor(value);
    }

    /** Rounds down, unless the value is within an error of its own, or of the data's, below a whole number. */
    public static double floor(double value, double error) {
        return Math.floor(value + error + Math.min(1e-4, 1e-8 * Math.max(1, Math.abs(value))));
    }

    public static double ceil(double value, double error) {
        return 0.0 - floor(-value, error);
    }

    /** A power of two near a positive number. Scaling by it rounds nothing. */
    public static double powerOfTwo(double size) {
        return Math.scalb(1.0, Math.getExponent(size * Math.sqrt(2)));
    }

    /** The factor that centres the sizes of some entries on 1. */
    public static double balance(double[] value, int count) {
        double least = POSITIVE_INFINITY;
        double most = 0;
        for (int k = 0; k < count; k++) {
            least = Math.min(least, Math.abs(value[k]));
            most = Math.max(most, Math.abs(value[k]));
        }
        return count == 0 ? 1 : 1 / powerOfTwo(Math.sqrt(Math.max(least, 1e-10 * most)) * Math.sqrt(most));
    }

    /** Whether a number is a whole multiple of another, to the last digits. */
    public static boolean divides(double divisor, double value) {
        double multiple = Math.abs(value / divisor);
        return multiple <= LARGEST_MULTIPLE
                && Math.abs(multiple - Math.rint(multiple)) <= 1e-12 * Math.min(10, multiple) + 4e-15 * multiple;
    }

    /** The greatest number of which some nonzero ones are all whole multiples, or 0 if none is found. */
    public static double divisor(double[] value, int count) {
        double least = POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            least = Math.min(least, Math.abs(value[k]));
        }
        long parts = 1;
        for (int k = 0; k < count && parts <= LARGEST_DENOMINATOR; k++) {
            if (!divides(least / (double) parts, value[k])) {
                parts *= denominator(Math.abs(value[k]) / least * (double) parts);
            }
        }
        boolean holds = count > 0 && parts <= LARGEST_DENOMINATOR;
        for (int k = 0; k < count && holds; k++) {
            holds = divides(least / (double) parts, value[k]);
        }
        return holds ? least / (double) parts : 0;
    }

    /** The denominator of the first convergent of a continued fraction that is exact, or else one too large. */
    private static long denominator(double ratio) {
        double before = 0;
        double last = 1;
        double rest = fraction(ratio);
        while (last <= LARGEST_DENOMINATOR && !divides(1, ratio * last) && rest > 0) {
            double next = Math.floor(1 / rest) * last + before;
            rest = fraction(1 / rest);
            before = last;
            last = next;
        }
        return (long) Math.min(last, LARGEST_DENOMINATOR + 1.0);
    }
}
