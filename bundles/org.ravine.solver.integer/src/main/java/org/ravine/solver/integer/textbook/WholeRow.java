package org.ravine.solver.integer.textbook;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A linear form of integer variables, scaled to whole coefficients without a common factor. Its value is then whole,
 * so its limits are rounded inwards.
 *
 * @param lower null if there is none, like {@code upper}
 * @param scale what the model's own form was multiplied by
 */
record WholeRow(
        String name,
        List<Term> terms,
        @Nullable BigInteger lower,
        @Nullable BigInteger upper,
        Fraction scale) {
    /**
     * A limit gives way by this share of its size, so that three times 0.333333333333 still makes 1. That is a
     * hundredth of what the engine allows.
     */
    private static final double GIVE = 1e-9;

    /** But never by more than this share of the least coefficient, which keeps rows of short numbers exact. */
    private static final double MOST_GIVE = 1e-6;

    record Term(int column, BigInteger coefficient) {}

    /** Takes the nonzero coefficients of some columns. */
    static WholeRow of(String name, int[] columns, double[] coefficients, double lower, double upper) {
        List<Fraction> exact =
                Arrays.stream(coefficients).mapToObj(Fraction::of).toList();
        BigInteger multiple = BigInteger.ONE;
        BigInteger divisor = BigInteger.ZERO;
        for (Fraction a : exact) {
            multiple = multiple.divide(multiple.gcd(a.denominator())).multiply(a.denominator());
            divisor = divisor.gcd(a.numerator());
        }
        Fraction scale = new Fraction(multiple, divisor.max(BigInteger.ONE));
        List<Term> terms = IntStream.range(0, columns.length)
                .mapToObj(k -> new Term(columns[k], exact.get(k).times(scale).numerator()))
                .toList();
        double least = Arrays.stream(coefficients).map(Math::abs).reduce(1, Math::min);
        boolean isWhole = multiple.equals(BigInteger.ONE);
        return new WholeRow(
                name, terms, negate(floor(-lower, scale, least, isWhole)), floor(upper, scale, least, isWhole), scale);
    }

    /** Beside fractional coefficients, a large limit may have had more digits than a double holds. */
    private static @Nullable BigInteger floor(double limit, Fraction scale, double least, boolean isWhole) {
        if (limit == POSITIVE_INFINITY) {
            return null;
        }
        Fraction exact = Fraction.of(limit);
        double lost = isWhole ? 0 : Math.min(1, 2 * Fraction.ULPS * Math.ulp(limit));
        int exponent = Math.getExponent(Math.max(lost, give(limit, least)));
        return exact.plus(new Fraction(BigInteger.ONE, BigInteger.ONE.shiftLeft(-exponent)))
                .times(scale)
                .floor();
    }

    /** By how much a row of integer variables may miss a limit, given its least coefficient, or 1 if that is less. */
    static double give(double limit, double least) {
        return Math.min(GIVE * Math.max(least, Math.abs(limit)), MOST_GIVE * least);
    }

    private static @Nullable BigInteger negate(@Nullable BigInteger limit) {
        return limit == null ? null : limit.negate();
    }

    /** The same condition, times -1. */
    WholeRow negated() {
        List<Term> opposite = terms.stream()
                .map(term -> new Term(term.column(), term.coefficient().negate()))
                .toList();
        return new WholeRow(name, opposite, negate(upper), negate(lower), scale);
    }

    /** The condition as one or two with an upper limit alone. Where there are two, their names tell them apart. */
    List<WholeRow> sides() {
        List<WholeRow> sides = new ArrayList<>();
        boolean both = lower != null && upper != null;
        if (lower != null) {
            sides.add(new WholeRow(both ? name + " (lower)" : name, negated().terms, null, lower.negate(), scale));
        }
        if (upper != null) {
            sides.add(new WholeRow(both ? name + " (upper)" : name, terms, null, upper, scale));
        }
        return sides;
    }

    /** What 1 here is in the model's own units. */
    double unit() {
        return Fraction.quotient(scale.denominator(), scale.numerator());
    }
}
