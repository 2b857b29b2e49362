package org.ravine.solver.interior.cone;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.interior.form.Pair;

/**
 * The pairs near the path on which x g = μ t. With the deviations δ = 1 - x g / (μ t), they have Σ t δ² ≤ θ min t. For
 * t = 1 that is the cone (20) of the central path.
 */
final class Cone {
    private static final int BISECTIONS = 40;

    final double theta;
    final double[] t;

    /** For each product, √(t / min t). */
    private final double[] scale;

    Cone(double theta, double[] t) {
        this.theta = theta;
        this.t = t;
        scale = new double[t.length];
        rescale();
    }

    private void rescale() {
        double least = least();
        Arrays.setAll(scale, j -> Math.sqrt(t[j] / least));
    }

    private double least() {
        return Arrays.stream(t).min().orElse(1);
    }

    /** The number of products times the skew, mean t / min t. */
    double size() {
        return Vectors.dot(scale, scale);
    }

    /** Formula (27): μ may fall to this share after each Newton step, and the pair stays in the cone. */
    double promise() {
        double n = Math.max(2, size());
        return 1 - (Math.sqrt(theta * (1 - theta) * n) - theta) / (n - theta);
    }

    /** The p-norm of some deviations over the radius, for p a power of 2 or infinite. */
    double fullness(IntToDoubleFunction deviation, double p) {
        double radius = Math.sqrt(theta);
        double total = 0;
        for (int j = 0; j < t.length; j++) {
            double term = Math.abs(scale[j] * deviation.applyAsDouble(j) / radius);
            for (int power = 1; power < p && p < POSITIVE_INFINITY; power *= 2) {
                term *= term;
            }
            total = p < POSITIVE_INFINITY ? total + term : Math.max(total, term);
        }
        return p < POSITIVE_INFINITY ? Math.pow(total, 1 / p) : total;
    }

    /** Formula (30): the least μ for which a pair is in the cone, or NaN if there is none. */
    double leastMu(Pair pair) {
        double sum = 0;
        double squares = 0;
        for (int j = 0; j < t.length; j++) {
            double product = pair.x[j] * pair.g[j] / t[j];
            sum += scale[j] * scale[j] * product;
            squares += scale[j] * scale[j] * product * product;
        }
        return squares / (sum + Math.sqrt(sum * sum - (size() - theta) * squares));
    }

    /**
     * Turns to a path of less skew through the same pair: each t comes down to its product, and the least ones go up as
     * far as the cone and the sum of t allow. The cone here has θ² for θ, as after a Newton step; the whole one would
     * leave the next step no room to lower μ.
     */
    void unskew(Pair pair, double mu) {
        double sum = Arrays.stream(t).sum();
        double[] products = new double[t.length];
        Arrays.setAll(products, j -> pair.x[j] * pair.g[j] / mu);
        DoublePredicate allows = floor -> {
            double total = 0;
            double deviation = 0;
            for (int j = 0; j < t.length; j++) {
                double next = Math.max(floor, Math.min(t[j], products[j]));
                total += next;
                deviation += (next - products[j]) * (next - products[j]) / next;
            }
            return total <= sum && deviation <= theta * theta * floor;
        };
        if (allows.test(least())) {
            double floor = last(allows, least(), sum / t.length);
            Arrays.setAll(t, j -> Math.max(floor, Math.min(t[j], products[j])));
            rescale();
        }
    }

    /** The end of the interval on which a test holds, between a positive number that passes and a larger one. */
    static double last(DoublePredicate holds, double from, double to) {
        double passes = from;
        double fails = to;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = Math.sqrt(passes * fails);
            if (holds.test(middle)) {
                passes = middle;
            } else {
                fails = middle;
            }
        }
        return passes;
    }
}
