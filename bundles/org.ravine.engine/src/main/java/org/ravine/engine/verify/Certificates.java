package org.ravine.engine.verify;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.ravine.api.Problem;
import org.ravine.api.Values;

/**
 * Checks Farkas certificates and rays. Each is a vector that must put some sums on one side of 0, and one more sum,
 * its <em>margin</em>, clearly on the other. Every error is measured against the terms of its own sum, so that no
 * choice of units can make a false certificate pass.
 */
final class Certificates {
    /** The least margin, as a share of its terms. */
    private static final double MARGIN = 1e-9;
    /** The most that a sum may be on the wrong side, as a share of its largest term. */
    private static final double ERROR = 1e-11;
    /** The margin must be this many times the worst error, or the errors could account for it. */
    private static final double SAFETY = 1e5;
    /** Iterative solvers leave noise where a certificate has zeros. It is cut off at these shares of the largest. */
    private static final double[] CUTS = {0, 1e-15, 1e-13, 1e-11, 1e-9, 1e-7, 1e-5};

    private final Problem problem;
    private final Limits rows;
    private final Limits columns;

    Certificates(Problem problem) {
        this.problem = problem;
        rows = Limits.ofRows(problem);
        columns = Limits.ofColumns(problem);
    }

    /** The multipliers, cleaned and with a largest entry near 1, if they prove that there is no plan. */
    Optional<Values> farkas(Values multipliers) {
        return cleaned(rows.admissible(multipliers, 1), this::provesInfeasible);
    }

    /** The direction, cleaned and with a largest entry near 1, if it improves every plan without end. */
    Optional<Values> ray(Values direction) {
        double[] d = new double[direction.size()];
        Arrays.setAll(d, j -> columns.blocks(j, direction.get(j)) ? 0 : direction.get(j));
        return cleaned(d, this::improvesForEver);
    }

    private static Optional<Values> cleaned(double[] vector, Predicate<double[]> proves) {
        double largest = Arrays.stream(vector).map(Math::abs).max().orElse(0);
        if (!(largest > 0 && largest < POSITIVE_INFINITY)) {
            return Optional.empty();
        }
        Arrays.setAll(vector, k -> vector[k] / largest);
        for (double cut : CUTS) {
            boolean changed = cut == 0;
            for (int k = 0; k < vector.length; k++) {
                if (vector[k] != 0 && Math.abs(vector[k]) < cut) {
                    vector[k] = 0;
                    changed = true;
                }
            }
            if (changed && proves.test(vector)) {
                return Optional.of(Values.of(vector));
            }
        }
        return Optional.empty();
    }

    /** Every plan has y'Ax + z'x = 0 for z = -A'y, while the limits hold that sum above the margin. */
    private boolean provesInfeasible(double[] y) {
        Tally tally = new Tally();
        for (int i = 0; i < y.length; i++) {
            if (y[i] != 0) {
                tally.addToMargin(y[i] * rows.leanedOn(i, y[i]));
            }
        }
        Products priced = Products.byColumns(problem.matrix(), y);
        for (int j = 0; j < problem.columns(); j++) {
            double z = -priced.sum[j];
            if (z == 0) {
                continue;
            }
            double bound = columns.leanedOn(j, z);
            if (Double.isFinite(bound)) {
                tally.addToMargin(z * bound);
                tally.rounding += Math.ulp(priced.largest[j]) * Math.abs(bound);
            } else {
                tally.addError(z, priced.largest[j]);
            }
        }
        return tally.isProof();
    }

    private boolean improvesForEver(double[] d) {
        Tally tally = new Tally();
        for (int j = 0; j < d.length; j++) {
            tally.addToMargin(-problem.sense().sign() * problem.cost().get(j) * d[j]);
        }
        Products moved = Products.byRows(problem.matrix(), d);
        for (int i = 0; i < problem.rows(); i++) {
            if (moved.sum[i] != 0 && rows.blocks(i, moved.sum[i])) {
                tally.addError(moved.sum[i], moved.largest[i]);
            }
        }
        return tally.isProof();
    }

    private static final class Tally {
        private double margin;
        private double terms;
        private double rounding;
        private double worstError;

        void addToMargin(double term) {
            margin += term;
            terms += Math.abs(term);
        }

        void addError(double sum, double largestTerm) {
            worstError = Math.max(worstError, Math.abs(sum) / largestTerm);
        }

        boolean isProof() {
            return worstError <= ERROR && margin > Math.max(MARGIN, SAFETY * worstError) * terms + 16 * rounding;
        }
    }
}
