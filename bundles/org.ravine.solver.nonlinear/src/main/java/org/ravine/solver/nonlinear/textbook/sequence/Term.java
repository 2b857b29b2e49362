package org.ravine.solver.nonlinear.textbook.sequence;

import java.util.function.DoubleUnaryOperator;
import org.ravine.api.PenaltyFunction;

/** What a constraint with the value t = c(x) adds to the objective at one stage, with its derivatives in t. */
record Term(DoubleUnaryOperator value, DoubleUnaryOperator slope, DoubleUnaryOperator curvature) {
    /** A max(0, t)². */
    static Term square(double a) {
        return new Term(t -> t > 0 ? a * t * t : 0, t -> t > 0 ? 2 * a * t : 0, t -> t > 0 ? 2 * a : 0);
    }

    /**
     * The term ω h(t, λ) with ω λ = A. The violation falls as 1 / (ω λ), and under h3 the pull of a slack constraint as
     * ω / √λ. With ω = A^(-1/3), both fall as 1 / A.
     */
    static Term composite(PenaltyFunction h, double a) {
        double omega = 1 / Math.cbrt(a);
        double lambda = a / omega;
        return new Term(
                t -> omega * h.value(t, lambda), t -> omega * h.slope(t, lambda), t -> omega * h.curvature(t, lambda));
    }

    /** -B ln(-t). */
    static Term logarithm(double b) {
        return new Term(t -> t < 0 ? -b * StrictMath.log(-t) : Double.NaN, t -> -b / t, t -> b / (t * t));
    }

    /** B / (-t)^p. */
    static Term inverse(double b, double p) {
        return new Term(
                t -> t < 0 ? b * StrictMath.pow(-t, -p) : Double.NaN,
                t -> b * p * StrictMath.pow(-t, -p - 1),
                t -> b * p * (p + 1) * StrictMath.pow(-t, -p - 2));
    }

    /** For an equality, which is the two constraints t ≤ 0 and -t ≤ 0. */
    Term bothWays() {
        // At 0, the curvature of the square has to come from one of the two sides.
        return new Term(
                t -> value.applyAsDouble(t) + value.applyAsDouble(-t),
                t -> slope.applyAsDouble(t) - slope.applyAsDouble(-t),
                t -> curvature.applyAsDouble(t == 0 ? Double.MIN_NORMAL : t) + curvature.applyAsDouble(-t));
    }

    /**
     * The same up to a large slack, and its Taylor parabola beyond. A logarithm falls without end, and would drive off
     * any variable that the objective does not hold back.
     */
    Term levelledAt(double slack) {
        double v = value.applyAsDouble(-slack);
        double s = slope.applyAsDouble(-slack);
        double c = curvature.applyAsDouble(-slack);
        return new Term(
                t -> t >= -slack ? value.applyAsDouble(t) : v + (t + slack) * (s + c * (t + slack) / 2),
                t -> t >= -slack ? slope.applyAsDouble(t) : s + c * (t + slack),
                t -> t >= -slack ? curvature.applyAsDouble(t) : c);
    }
}
