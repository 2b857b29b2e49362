package org.ravine.model.algebra;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A constant of known sign times powers of bases, each of which is nonnegative wherever the whole is defined.
 *
 * @param exponents for each base; one that has cancelled stays, as 0
 */
record Monomial(int sign, Map<Form, Double> exponents) {
    /** Exponents such as 1/3 are rounded, so a total may miss 1 by this much. */
    static final double ROUNDING = 1e-14;

    /** Beyond this, exponents that cancel would lose more than their rounding. */
    private static final double LARGEST = 64;

    static Monomial of(int sign, Form base) {
        return new Monomial(sign, Map.of(base, 1.0));
    }

    boolean isModerate() {
        return exponents.values().stream().allMatch(exponent -> Math.abs(exponent) <= LARGEST);
    }

    Monomial times(Monomial other) {
        Map<Form, Double> product = new LinkedHashMap<>(exponents);
        other.exponents.forEach((base, exponent) -> product.merge(base, exponent, Double::sum));
        return new Monomial(sign * other.sign, product);
    }

    /** The exponent must be whole if the sign is negative. */
    Monomial power(double exponent) {
        Map<Form, Double> power = new LinkedHashMap<>(exponents);
        power.replaceAll((base, own) -> own * exponent);
        return new Monomial(exponent % 2 == 0 ? 1 : sign, power);
    }

    /** Whether the points where it is not 0 form a convex set, within a convex domain. */
    boolean hasConvexSupport() {
        return exponents.keySet().stream().allMatch(base -> base.bends(-1) || base.range.isNonzero());
    }

    /** Whether the logarithm of its magnitude is concave. */
    boolean isLogConcave() {
        return exponents.entrySet().stream()
                .allMatch(factor -> factor.getValue() == 0
                        || (factor.getValue() > 0 && factor.getKey().bends(-1)));
    }

    /** Whether the magnitude is concave, as a geometric mean of concave bases is. */
    boolean isConcave() {
        return isLogConcave() && total(1) <= 1 + ROUNDING;
    }

    /**
     * The {@link Form#degree} of the magnitude. The function u^p / (v1^q1 ... vn^qn) is convex if p - q1 - ... - qn is
     * at least 1, and it rises with u and falls with each v. Products of functions with convex logarithms have one too.
     */
    double degree() {
        if (!bases(-1).stream().allMatch(base -> base.bends(-1))) {
            return 0;
        }
        List<Form> above = bases(1);
        if (above.stream().allMatch(base -> base.degree == Double.POSITIVE_INFINITY)) {
            return Double.POSITIVE_INFINITY;
        }
        Form base = above.get(0);
        double degree = Math.max(base.degree, base.bends(1) ? 1 : 0) * total(1) + total(-1);
        return above.size() == 1 && degree >= 1 - ROUNDING ? Math.max(1, degree) : 0;
    }

    private List<Form> bases(int side) {
        return exponents.entrySet().stream()
                .filter(factor -> side * factor.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    private double total(int side) {
        return exponents.values().stream()
                .mapToDouble(Double::doubleValue)
                .filter(exponent -> side * exponent > 0)
                .sum();
    }
}
