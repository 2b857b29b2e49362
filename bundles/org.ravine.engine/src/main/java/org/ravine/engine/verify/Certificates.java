package org.ravine.engine.verify;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ravine.api.Problem;
import org.ravine.api.Values;
import org.ravine.linalg.scale.Equilibration;

/**
 * Checks Farkas certificates and rays. Each is a vector that must put some sums on one side of 0, and one more sum,
 * its <em>margin</em>, clearly on the other. Errors are measured against the terms of their own sums and in
 * equilibrated units, so that no choice of units makes a false certificate pass.
 */
final class Certificates {
    /** The least margin, as a share of its terms. */
    private static final double MARGIN = 1e-9;
    /** The most that a sum may be on the wrong side, as a share of its largest term. */
    static final double ERROR = 1e-11;
    /** To undo the margin through the errors, a plan would have to be this many times larger than the limits used. */
    private static final double SAFETY = 1e5;
    /** Iterative solvers leave noise where a certificate has zeros. It is cut off at these shares of the largest. */
    static final List<Double> CUTS = List.of(0.0, 1e-15, 1e-13, 1e-11, 1e-9, 1e-7, 1e-5);

    private final Problem problem;
    private final Limits rows;
    private final Limits columns;
    private final Values rowFactor;
    private final Values columnFactor;

    Certificates(Problem problem, Equilibration units) {
        this(problem, units.rows(), units.columns());
    }

    Certificates(Problem problem, Values rowFactor, Values columnFactor) {
        this.problem = problem;
        rows = Limits.ofRows(problem);
        columns = Limits.ofColumns(problem);
        this.rowFactor = rowFactor;
        this.columnFactor = columnFactor;
    }

    /** The multipliers, cleaned and with a largest entry near 1, if they prove that there is no plan. */
    Optional<Values> farkas(Values multipliers) {
        return cleaned(rows.admissible(multipliers, 1), this::provesInfeasible);
    }

    /** The direction, cleaned and with a largest entry near 1, if it improves every plan without end. */
    Optional<Values> ray(Values direction) {
        return cleaned(unblocked(problem, direction), this::improvesForEver);
    }

    /** The direction with 0 for each step that runs into a bound. */
    static double[] unblocked(Problem problem, Values direction) {
        Limits columns = Limits.ofColumns(problem);
        double[] d = new double[direction.size()];
        Arrays.setAll(d, j -> columns.blocks(j, direction.get(j)) ? 0 : direction.get(j));
        return d;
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
            tally.addToMargin(y[i], rows.leanedOn(i, y[i]), rowFactor.get(i));
        }
        Products priced = Products.byColumns(problem.matrix(), y);
        for (int j = 0; j < problem.columns(); j++) {
            double z = -priced.sum[j];
            double bound = columns.leanedOn(j, z);
            // Noise says nothing about a bound, which may be very far away.
            boolean leans = Double.isFinite(bound) && Math.abs(z) > 16 * Math.ulp(priced.largest[j]);
            tally.addToMargin(leans ? z : 0, bound, 1 / columnFactor.get(j));
            tally.addError(leans ? 0 : z, priced.largest[j], columnFactor.get(j));
        }
        return tally.isProof();
    }

    private boolean improvesForEver(double[] d) {
        Tally tally = new Tally();
        addRay(tally, d, 1, new Products(problem.rows()));
        return tally.isProof();
    }

    /** Counts one stage's part of a ray, with a weight on its costs, and what other stages move its rows by. */
    void addRay(Tally tally, double[] d, double weight, Products linked) {
        for (int j = 0; j < d.length; j++) {
            tally.addToMargin(
                    d[j], -problem.sense().sign() * weight * problem.cost().get(j), columnFactor.get(j));
        }
        Products moved = linked.addRows(problem.matrix(), d);
        for (int i = 0; i < problem.rows(); i++) {
            tally.addError(rows.blocks(i, moved.sum[i]) ? moved.sum[i] : 0, moved.largest[i], rowFactor.get(i));
        }
    }

    /** Each method takes the factor that puts its datum or its sum into equilibrated units. */
    static final class Tally {
        private double margin;
        private double terms;
        private double largestDatum;
        private double largestError;
        private boolean wrongSide;

        void addToMargin(double multiplier, double datum, double factor) {
            if (multiplier != 0) {
                margin += multiplier * datum;
                terms += Math.abs(multiplier * datum);
                largestDatum = Math.max(largestDatum, Math.abs(datum) * factor);
            }
        }

        /** Even a sum that looks right may be wrong by its rounding. */
        void addError(double error, double largestTerm, double factor) {
            wrongSide |= !(Math.abs(error) <= ERROR * largestTerm);
            largestError = Math.max(largestError, (Math.abs(error) + Math.ulp(largestTerm)) * factor);
        }

        boolean isProof() {
            return !wrongSide && margin > MARGIN * terms && margin > SAFETY * largestError * largestDatum;
        }
    }
}
