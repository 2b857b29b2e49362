package org.ravine.engine.registry;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Locale;
import java.util.Optional;
import org.ravine.api.PenaltyFunction;

/** Checks a penalty function against the axioms A1 and A2 on a grid of t and λ. */
public final class PenaltyAxioms {
    private static final double[] LAMBDAS = {1, 0.01, 100, 1e6};
    /** The grid has λt = ±STEP^k up to REACH: wide enough to see the tails, and short of overflowing an exponential. */
    private static final double STEP = 1.5;

    private static final double NEAREST = 1e-3;
    private static final double REACH = 200;
    /** A derivative may differ by this share from its difference quotient. */
    private static final double AGREEMENT = 1e-3;

    private final PenaltyFunction h;
    private final double lambda;

    private PenaltyAxioms(PenaltyFunction h, double lambda) {
        this.h = h;
        this.lambda = lambda;
    }

    /** The first breach of an axiom, as a sentence with the place and the numbers. */
    public static Optional<String> fault(PenaltyFunction h) {
        for (double lambda : LAMBDAS) {
            PenaltyAxioms check = new PenaltyAxioms(h, lambda);
            Optional<String> fault = check.faultAt(0);
            for (double s = NEAREST; s < REACH && fault.isEmpty(); s *= STEP) {
                fault = check.faultAt(-s / lambda);
                if (fault.isEmpty()) {
                    fault = check.faultAt(s / lambda);
                }
            }
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private Optional<String> faultAt(double t) {
        double value = h.value(t, lambda);
        double slope = h.slope(t, lambda);
        double curvature = h.curvature(t, lambda);
        if (!Double.isFinite(value) || (t == 0 && Math.abs(value) * lambda > 1e-12)) {
            return breach("A1 needs h finite everywhere and 0 at t = 0, but h = %.6g", t, value);
        } else if (!(slope > 0 && slope < POSITIVE_INFINITY)) {
            return breach("A1 needs h' > 0, but h' = %.6g", t, slope);
        } else if (!(curvature > 0 && curvature < POSITIVE_INFINITY)) {
            return breach("A1 needs h'' > 0, but h'' = %.6g", t, curvature);
        } else if (t > 0 && value < (t + lambda * t * t) * (1 - 1e-12)) {
            return breach("A2 needs h >= t + lambda t^2 = %.6g, but h = %.6g", t, t + lambda * t * t, value);
        }
        // Each side has its own quotient, which finds a kink where two branches are joined.
        for (int side = -1; side <= 1; side += 2) {
            double step = side * 1e-6 * Math.max(Math.abs(t), 1 / lambda);
            double rise = (h.value(t + step, lambda) - value) / step;
            double bend = (h.slope(t + step, lambda) - slope) / step;
            if (!agree(slope, rise, value / step)) {
                return breach(
                        "A1 needs h' to be the continuous derivative of h, but h' = %.6g where h changes at the rate %.6g",
                        t, slope, rise);
            } else if (!agree(curvature, bend, slope / step)) {
                return breach(
                        "A1 needs h'' to be the continuous derivative of h', but h'' = %.6g where h' changes at the rate %.6g",
                        t, curvature, bend);
            }
        }
        return Optional.empty();
    }

    private static boolean agree(double derivative, double quotient, double termOverStep) {
        return Math.abs(derivative - quotient) <= AGREEMENT * derivative + 1e-13 * Math.abs(termOverStep);
    }

    private Optional<String> breach(String format, double t, Object... numbers) {
        return Optional.of(String.format(Locale.ROOT, format, numbers)
                + String.format(Locale.ROOT, " at t = %.6g, lambda = %.6g", t, lambda));
    }
}
