package org.ravine.solver.interior.cone;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.ravine.api.Options;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.interior.form.Iteration;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.Side;

/**
 * Optimization in the cone of a central or a skewed path, (25) to (41): on one side, a full Newton step for the barrier
 * with the parameter λ μ. Its deviations Δv / v are linear in 1/λ, and afterwards they are their own squares.
 */
public final class PathStep implements Iteration {
    /** A pair with no deviation at all would allow any λ. */
    private static final double LEAST_LAMBDA = 1e-3;

    private static final double PROVEN_NORM = 4;

    /** In units where x and g are near 1, the path ends here as far as a double can tell. */
    private static final double LEAST_MU = 1e-20;

    private static final int MOST_RECENTRINGS = 300;

    private final Side side;
    private final Cone cone;
    private final String rule;
    private final double norm;
    private final boolean isWide;
    private final boolean unskews;

    /** The deviations for λ = 1, and their derivatives by 1/λ. */
    private final double[] deviation;

    private final double[] slope;
    private double mu;
    private int fallbacks;
    private int recentrings;

    /** Follows the path through the side's pair, which must be feasible: the central one if its products are equal. */
    public PathStep(Side side, boolean isSkewed, Options options) {
        this.side = side;
        Pair pair = side.pair();
        mu = Vectors.dot(pair.x, pair.g) / pair.x.length;
        double[] t = new double[pair.x.length];
        Arrays.setAll(t, j -> isSkewed ? pair.x[j] * pair.g[j] / mu : 1);
        cone = new Cone(options.get(ConeOptions.THETA), t);
        rule = options.get(ConeOptions.RULE);
        norm = Double.parseDouble(options.get(ConeOptions.NORM).replace("inf", "Infinity"));
        isWide = options.get(ConeOptions.CONE).equals("wide");
        unskews = isSkewed && options.get(ConeOptions.UNSKEW);
        deviation = new double[t.length];
        slope = new double[t.length];
    }

    @Override
    public boolean step() {
        side.linearize(j -> side.v[j] * side.v[j] / (mu * cone.t[j]), true);
        side.blend(0, 0);
        Arrays.setAll(slope, j -> side.step[j] / side.v[j]);
        side.blend(1, 1);
        Arrays.setAll(deviation, j -> side.step[j] / side.v[j]);
        if (!(cone.fullness(j -> deviation[j], PROVEN_NORM) <= 1) && !(isWide && isInside(1, norm))) {
            return recentre();
        }
        double lambda = rule.equals("parametric") ? chooseLambda() : 1;
        side.blend(lambda, lambda);
        if (!side.move(1 / lambda)) {
            return false;
        }
        mu *= lambda;
        if (unskews) {
            cone.unskew(side.pair(), mu);
        }
        double least = rule.equals("best") ? cone.leastMu(side.pair()) : Double.NaN;
        mu = rule.equals("fixed") ? mu * cone.promise() : least < mu ? least : mu;
        return mu > LEAST_MU;
    }

    /** Above p = 4 nothing is proven, so a λ that loses the cone, or gains less than was promised, is sought again. */
    private double chooseLambda() {
        double lambda = leastLambda(norm);
        if (norm <= PROVEN_NORM || (lambda <= cone.promise() && staysInCone(lambda))) {
            return lambda;
        }
        fallbacks++;
        return leastLambda(PROVEN_NORM);
    }

    private double leastLambda(double p) {
        return 1 / Cone.last(inverse -> isInside(1 / inverse, p), 1, 1 / LEAST_LAMBDA);
    }

    private boolean isInside(double lambda, double p) {
        return cone.fullness(j -> deviation(j, lambda), p) <= 1;
    }

    private boolean staysInCone(double lambda) {
        return cone.fullness(j -> deviation(j, lambda) * deviation(j, lambda), isWide ? POSITIVE_INFINITY : 2) <= 1;
    }

    private double deviation(int j, double lambda) {
        return deviation[j] + (1 / lambda - 1) * slope[j];
    }

    /** Only rounding or the wide cone leads here. A damped step at the same μ lowers the barrier from anywhere. */
    private boolean recentre() {
        return ++recentrings <= MOST_RECENTRINGS && side.move(1 / (1 + Vectors.largest(deviation)));
    }

    @Override
    public Pair pair() {
        return side.pair();
    }

    /** The measure of progress is μ. The given program may show none while the extended one gets on. */
    @Override
    public int patience() {
        return Integer.MAX_VALUE;
    }

    double mu() {
        return mu;
    }

    Cone cone() {
        return cone;
    }

    int fallbacks() {
        return fallbacks;
    }
}
