package org.ravine.solver.integer.cuts;

import org.ravine.solver.integer.model.Numbers;

/**
 * Divides a knapsack by δ and rounds it. With f the fraction of b/δ, a whole entry a becomes ⌊a⌋ + (frac a - f)⁺/(1 -
 * f), a continuous one a/(1 - f), and the limit ⌊b⌋. On a row of the tableau with δ = 1 this is Gomory's mixed-integer
 * cut. The search for δ and for the variables to complement is Marchand and Wolsey's.
 */
final class MixedIntegerRounding {
    /** The cut's entries grow as 1/f or 1/(1 - f), and with them the rounding errors. */
    private static final double LEAST_FRACTION = 0.01;

    /** A quotient larger than this has too few digits left for its fraction. */
    private static final double LARGEST_QUOTIENT = 1e6;

    private static final int DIVISORS = 8;
    private static final int COMPLEMENTS = 20;

    final double[] cut;
    double limit;

    private final double[] divisors = new double[DIVISORS + 2];

    MixedIntegerRounding(int capacity) {
        cut = new double[capacity];
    }

    /** Rounds with one divisor, and returns the efficacy, or 0 if that is not safe. */
    double round(Knapsack row, double divisor) {
        double quotient = row.limit / divisor;
        double f = Numbers.fraction(quotient);
        if (!(f >= LEAST_FRACTION && f <= 1 - LEAST_FRACTION) || row.magnitude > LARGEST_QUOTIENT * divisor) {
            return 0;
        }
        double stretch = 1 / (1 - f);
        double inverse = 1 / divisor;
        for (int k = 0; k < row.wholes; k++) {
            double a = row.entry[k] * inverse;
            double down = Math.floor(a + 1e-13);
            cut[k] = down + (a - down > f ? (a - down - f) * stretch : 0);
        }
        for (int k = row.wholes; k < row.size; k++) {
            cut[k] = row.entry[k] * inverse * stretch;
        }
        limit = Math.floor(quotient);
        return row.efficacy(cut, limit);
    }

    /** Leaves the best cut that it finds, and returns its efficacy. It may complement variables. */
    double search(Knapsack row) {
        double best = 0;
        double divisor = 0;
        for (int d = listDivisors(row) - 1; d >= 0; d--) {
            double efficacy = round(row, divisors[d]);
            if (efficacy > best) {
                best = efficacy;
                divisor = divisors[d];
            }
        }
        if (best == 0) {
            return 0;
        }
        double first = divisor;
        for (int parts = 2; parts <= 8; parts *= 2) {
            double efficacy = round(row, first / parts);
            if (efficacy > best * (1 + 1e-9)) {
                best = efficacy;
                divisor = first / parts;
            }
        }
        for (int k = 0, tries = 0; k < row.wholes && tries < COMPLEMENTS; k++) {
            if (row.isInside(k) && Double.isFinite(row.range[k])) {
                tries++;
                row.complement(k);
                double efficacy = round(row, divisor);
                if (efficacy > best * (1 + 1e-9)) {
                    best = efficacy;
                } else {
                    row.complement(k);
                }
            }
        }
        return round(row, divisor);
    }

    private int listDivisors(Knapsack row) {
        int count = 0;
        double largest = 0;
        for (int k = 0; k < row.wholes && count < DIVISORS; k++) {
            double size = Math.abs(row.entry[k]);
            boolean isNew = row.value[k] > Numbers.WHOLE && size > 1e-6;
            for (int d = 0; d < count && isNew; d++) {
                isNew = Math.abs(divisors[d] - size) > 1e-6 * size;
            }
            if (isNew) {
                divisors[count++] = size;
                largest = Math.max(largest, size);
            }
        }
        if (count > 0) {
            divisors[count++] = largest + 1;
            divisors[count++] = 1;
        }
        return count;
    }
}
