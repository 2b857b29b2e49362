package org.ravine.solver.nonlinear.textbook.line;

import java.util.Arrays;
import org.ravine.solver.nonlinear.textbook.core.Surface;

/**
 * The exact step by derivatives: it walks out until the slope turns, and then finds the slope's root. That is precise
 * to rounding, where a comparison of values would lose half of the digits.
 */
public final class SlopeSearch {
    /** The share of the first slope that counts as 0. */
    private static final double LEVEL = 1e-11;

    /** A smaller relative rise of the value may be rounding, so only the slope is believed. */
    private static final double NOISE = 1e-10;

    /** So is it after a step of this relative length, since large terms may cancel in the value. */
    private static final double SHORT = 1e-5;

    private static final int MOST_TRIALS = 200;

    private final Path path;
    private final double ceiling;
    private final Trial origin;

    /** The slope is NaN at a point that is undefined, or higher than the origin. */
    private record Trial(double t, double value, double slope) {
        boolean falls() {
            return slope < 0;
        }
    }

    private SlopeSearch(Surface surface, double[] x, double[] p) {
        path = new Path(surface, x, p);
        double value = surface.value(x);
        ceiling = value + NOISE * Math.max(1, Math.abs(value));
        origin = new Trial(0, value, path.slope(x));
    }

    /** The first minimum along a direction, with a step of at most {@code reach}. */
    public static Step exact(Surface surface, double[] x, double[] p, double reach) {
        SlopeSearch search = new SlopeSearch(surface, x, p);
        return search.from(search.path.unit / 128, reach, x, p);
    }

    /** The same for a direction whose own length is a good guess. */
    public static Step nearOne(Surface surface, double[] x, double[] p) {
        SlopeSearch search = new SlopeSearch(surface, x, p);
        return search.from(Math.min(1, search.path.unit), Double.POSITIVE_INFINITY, x, p);
    }

    private Step from(double first, double reach, double[] x, double[] p) {
        double t = origin.falls() && reach > 0 && first > 0 && Double.isFinite(first) ? search(first, reach) : 0;
        return new Step(x, p, t, t == 0 ? x : path.at(t));
    }

    private Trial at(double t) {
        double value = path.value(t);
        boolean isLow = value <= ceiling || (t <= SHORT * path.unit && Double.isFinite(value));
        double slope = isLow ? path.slope(path.at(t)) : Double.NaN;
        return new Trial(t, value, Double.isFinite(slope) ? slope : Double.NaN);
    }

    private double search(double first, double reach) {
        Trial low = origin;
        Trial high = at(Math.min(first, reach));
        while (high.falls() && !isLevel(high, low)) {
            if (high.t() >= reach) {
                return reach;
            }
            path.requireInSight(high.t());
            low = high;
            high = at(Math.min(2 * high.t(), reach));
        }
        return isLevel(high, low) ? high.t() : root(low, high);
    }

    /** A slope that is tiny beside the first may still lead far down, so the fall that it promises must be tiny too. */
    private boolean isLevel(Trial trial, Trial before) {
        double promise = Math.abs(trial.slope()) * trial.t();
        return Math.abs(trial.slope()) <= LEVEL * -origin.slope()
                && trial.value() <= before.value() + (ceiling - origin.value())
                && promise <= NOISE * Math.max(1, Math.abs(trial.value()));
    }

    /** Secants through the last two trials, and bisection whenever they leave the bracket or shrink it slowly. */
    private double root(Trial falling, Trial rising) {
        Trial low = falling;
        Trial high = rising;
        Trial older = low;
        Trial newer = high;
        double width = Double.POSITIVE_INFINITY;
        for (int k = 0; k < MOST_TRIALS && !isResolved(low.t(), high.t()); k++) {
            double t = newer.t() - newer.slope() * (newer.t() - older.t()) / (newer.slope() - older.slope());
            boolean isSlow = k % 3 == 2 && high.t() - low.t() > width / 2;
            width = k % 3 == 0 ? high.t() - low.t() : width;
            older = newer;
            newer = at(!isSlow && t > low.t() && t < high.t() ? t : (low.t() + high.t()) / 2);
            if (isLevel(newer, low)) {
                return newer.t();
            } else if (newer.falls()) {
                low = newer;
            } else {
                high = newer;
            }
        }
        // At a bend of the path, only the far side stands exactly on the bound.
        return Double.isNaN(high.slope()) ? low.t() : high.t();
    }

    private boolean isResolved(double low, double high) {
        double[] middle = path.at((low + high) / 2);
        return high - low <= 4 * Math.ulp(high)
                || (Arrays.equals(middle, path.at(low)) && high - low <= 1e-14 * path.unit);
    }
}
