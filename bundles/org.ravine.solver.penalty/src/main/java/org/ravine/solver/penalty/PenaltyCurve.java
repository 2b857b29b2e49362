package org.ravine.solver.penalty;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ravine.api.PenaltyFunction;

/**
 * The curve on which a penalty function holds each constraint's slack w and multiplier y, as the product w y for each
 * ratio w / y.
 *
 * <p>Put s = λt and g(s) = h'(t, λ), and let κ = g'(0), which is 2 for h1, h2 and h3. On the path, y = ω g(s) and
 * w = εy - t with ε = 1/(κωλ). In the units ρ = λω w/y and p = (λ/ω) w y, which rid it of ω and λ, the curve is
 *
 * <pre>
 * ρ = 1/κ - s / g(s),    p = ρ g(s)².
 * </pre>
 *
 * <p>It is tabulated as it is needed, at four ratios in each octave, so a lookup takes only the bits of ρ.
 */
final class PenaltyCurve {
    private static final int CELL_SHIFT = 50;
    private static final double LEAST_RATIO = 0x1p-160;
    private static final double GREATEST_RATIO = 0x1p160;
    private static final long FIRST_CELL = Double.doubleToRawLongBits(LEAST_RATIO) >> CELL_SHIFT;
    private static final int CELLS = (int) ((Double.doubleToRawLongBits(GREATEST_RATIO) >> CELL_SHIFT) - FIRST_CELL);
    /** Roots are sought for ln |s| within this distance of 0. */
    private static final double LOG_RANGE = 340;

    private final PenaltyFunction h;
    /** The product at the start of each cell, or 0 if it is not yet known. */
    private final double[] table = new double[CELLS + 2];
    /** Whether g is the same for every λ, so that one table serves the whole solve. */
    private final boolean selfSimilar;

    private double lambda = 1;
    private double kappa;
    /** Up to this s the ratio falls; past it the slack is held constant, as it is all along a quadratic branch. */
    private double reach;

    private double lastRoot;

    PenaltyCurve(PenaltyFunction h) {
        this.h = h;
        selfSimilar = DoubleStream.of(-1e6, -30, -1, 0, 1, 30)
                .allMatch(s -> DoubleStream.of(1e-3, 1e3, 1e9)
                        .allMatch(
                                other -> Math.abs(h.slope(s / other, other) - h.slope(s, 1)) <= 1e-9 * h.slope(s, 1)));
        reset();
    }

    /** Makes this the curve for the given λ. */
    void setLambda(double value) {
        if (!selfSimilar) {
            lambda = value;
            reset();
        }
    }

    private void reset() {
        Arrays.fill(table, 0);
        kappa = h.curvature(0, lambda) / lambda;
        reach = 0;
        for (double s = 0x1p-10; s <= 0x1p10 && ratioAt(s) > 0 && ratioAt(s) < ratioAt(reach); s *= 2) {
            reach = s;
        }
    }

    double kappa() {
        return kappa;
    }

    /** The product p for the ratio ρ. */
    double product(double ratio) {
        long bits = Double.doubleToRawLongBits(
                ratio > LEAST_RATIO ? (ratio < GREATEST_RATIO ? ratio : GREATEST_RATIO) : LEAST_RATIO);
        int cell = (int) ((bits >> CELL_SHIFT) - FIRST_CELL);
        if (table[cell] == 0 || table[cell + 1] == 0) {
            tabulate(cell);
            tabulate(cell + 1);
        }
        double share = (bits & ((1L << CELL_SHIFT) - 1)) * (1.0 / (1L << CELL_SHIFT));
        return table[cell] + share * (table[cell + 1] - table[cell]);
    }

    private void tabulate(int cell) {
        if (table[cell] != 0) {
            return;
        }
        double ratio = Double.longBitsToDouble((cell + FIRST_CELL) << CELL_SHIFT);
        double last = ratioAt(reach);
        double g = ratio <= last ? g(reach) * last / ratio : g(root(1 / kappa - ratio));
        table[cell] = Math.max(ratio * g * g, Double.MIN_NORMAL);
    }

    /** Solves s / g(s) = target by Newton's method in θ = ln |s|, where it is nearly linear, within a bracket. */
    private double root(double target) {
        if (target == 0) {
            return 0;
        }
        double low = -LOG_RANGE;
        double high = target > 0 ? Math.log(reach) : LOG_RANGE;
        double theta = Math.min(lastRoot, high);
        for (int step = 0; step < 100; step++) {
            double s = Math.copySign(Math.exp(theta), target);
            double g = g(s);
            double excess = Math.log(s / (g * target));
            if (Math.abs(excess) < 1e-7) {
                break;
            } else if (excess < 0) {
                low = theta;
            } else {
                high = theta;
            }
            double next = theta - excess / (1 - s * h.curvature(s / lambda, lambda) / (lambda * g));
            theta = next > low && next < high ? next : (low + high) / 2;
        }
        lastRoot = theta;
        return Math.copySign(Math.exp(theta), target);
    }

    private double ratioAt(double s) {
        return 1 / kappa - s / g(s);
    }

    private double g(double s) {
        return h.slope(s / lambda, lambda);
    }
}
