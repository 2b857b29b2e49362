package org.ravine.api;

import java.util.Arrays;

/**
 * The divisor d0 + d'x of a linear-fractional objective. It must keep one strict sign over the feasible set.
 *
 * @param cost the vector d
 * @param offset the constant d0
 */
public record Denominator(Values cost, double offset) {
    /**
     * Checks the numbers.
     *
     * @throws IllegalArgumentException if one of them is not finite
     */
    public Denominator {
        if (!Double.isFinite(offset) || !Arrays.stream(cost.toArray()).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the numbers of a denominator must be finite");
        }
    }

    /** The value under a plan. */
    public double at(Values plan) {
        double value = offset;
        for (int j = 0; j < cost.size(); j++) {
            value += cost.get(j) * plan.get(j);
        }
        return value;
    }
}
