package org.ravine.solver.nonlinear.barrier;

import java.util.Arrays;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.indefinite.Places;

/**
 * A point strictly within the bounds, with the multipliers of the Lagrangian
 *
 * <pre>f + y'c - zLower'(v - lower) - zUpper'(upper - v)</pre>
 *
 * The multiplier of an infinite bound is 0.
 */
final class Iterate {
    /** The barrier alone would push an unknown with one bound to infinity, so it is pulled back by this share of μ. */
    private static final double DAMPING = 1e-5;

    /** Multipliers larger than this on average make the errors of optimality relative. */
    private static final double LARGE = 100;

    /** How far the product of a bound's multiplier and distance may stray from μ, as a factor. */
    private static final double STRAY = 1e10;

    private static final double ROUNDING = 1e-13;

    final Program program;
    final double[] lower;
    final double[] upper;
    final double[] v;
    final double[] y;
    final double[] zLower;
    final double[] zUpper;
    final double[] c;
    final double[] gradient;
    final double[] jacobian;
    double objective;

    Iterate(Program program) {
        this.program = program;
        lower = program.lower();
        upper = program.upper();
        v = new double[lower.length];
        zLower = new double[v.length];
        zUpper = new double[v.length];
        gradient = new double[v.length];
        y = new double[program.rows()];
        c = new double[y.length];
        jacobian = new double[program.jacobianPlaces().size()];
    }

    /** Evaluates the functions, and says whether they are defined. */
    boolean evaluate() {
        objective = program.evaluate(v, c);
        return Double.isFinite(objective + Vectors.largest(c));
    }

    /** The same for their slopes. It must follow {@link #evaluate}. */
    boolean differentiate() {
        program.differentiate(gradient, jacobian);
        return Double.isFinite(Vectors.largest(gradient) + Vectors.largest(jacobian));
    }

    /** Sets each bound's multiplier to μ over its distance, but to no more than a cap. */
    void centre(double mu, double cap) {
        Arrays.setAll(zLower, u -> Math.min(cap, mu / (v[u] - lower[u])));
        Arrays.setAll(zUpper, u -> Math.min(cap, mu / (upper[u] - v[u])));
    }

    /** Keeps the primal-dual Hessian of the barrier within a factor of the true one. */
    void restrainMultipliers(double mu) {
        for (int u = 0; u < v.length; u++) {
            zLower[u] = restrained(zLower[u], mu / (v[u] - lower[u]));
            zUpper[u] = restrained(zUpper[u], mu / (upper[u] - v[u]));
        }
    }

    private static double restrained(double multiplier, double central) {
        return Math.max(central / STRAY, Math.min(central * STRAY, multiplier));
    }

    /** θ, the sum of the constraints' magnitudes. */
    double violation() {
        double sum = 0;
        for (double entry : c) {
            sum += Math.abs(entry);
        }
        return sum;
    }

    /** The largest magnitude of a constraint, beyond the rounding of its terms. */
    double infeasibility() {
        Places places = program.jacobianPlaces();
        double[] terms = new double[c.length];
        for (int k = 0; k < jacobian.length; k++) {
            terms[places.row(k)] += Math.abs(jacobian[k] * v[places.column(k)]);
        }
        double largest = 0;
        for (int i = 0; i < c.length; i++) {
            largest = Math.max(largest, Math.abs(c[i]) - ROUNDING * terms[i]);
        }
        return largest;
    }

    /** φ = f - μ Σ ln(distance to a bound). */
    double barrier(double mu) {
        double sum = 0;
        for (int u = 0; u < v.length; u++) {
            sum += barrierTerm(v[u] - lower[u], upper[u]) + barrierTerm(upper[u] - v[u], lower[u]);
        }
        return objective + mu * sum;
    }

    private static double barrierTerm(double distance, double otherBound) {
        return Double.isInfinite(distance)
                ? 0
                : (Double.isInfinite(otherBound) ? DAMPING * distance : 0) - StrictMath.log(distance);
    }

    /** The derivative of φ by one unknown. */
    double barrierSlope(int u, double mu) {
        return gradient[u] + mu * (pull(u) - 1 / (v[u] - lower[u]) + 1 / (upper[u] - v[u]));
    }

    private double pull(int u) {
        return DAMPING * ((Double.isInfinite(upper[u]) ? 1 : 0) - (Double.isInfinite(lower[u]) ? 1 : 0));
    }

    /** J'y. */
    double[] priced() {
        Places places = program.jacobianPlaces();
        double[] priced = new double[v.length];
        for (int k = 0; k < jacobian.length; k++) {
            priced[places.column(k)] += jacobian[k] * y[places.row(k)];
        }
        return priced;
    }

    /** The largest error in the optimality conditions of the barrier problem, or for μ = 0, of the program. */
    double error(double mu) {
        double[] priced = priced();
        double stationarity = 0;
        double complementarity = 0;
        double weight = 0;
        for (int u = 0; u < v.length; u++) {
            double residual = gradient[u] + priced[u] - zLower[u] + zUpper[u] + mu * pull(u);
            stationarity = Math.max(stationarity, Math.abs(residual));
            complementarity = Math.max(complementarity, offCentre(zLower[u], v[u] - lower[u], v[u], mu));
            complementarity = Math.max(complementarity, offCentre(zUpper[u], upper[u] - v[u], v[u], mu));
            weight += zLower[u] + zUpper[u];
        }
        double ofBounds = Math.max(1, weight / (LARGE * Math.max(1, v.length)));
        weight += Arrays.stream(y).map(Math::abs).sum();
        double ofAll = Math.max(1, weight / (LARGE * Math.max(1, v.length + y.length)));
        return Math.max(infeasibility(), Math.max(stationarity / ofAll, complementarity / ofBounds));
    }

    /** A distance is known only to the last place of its unknown. */
    private static double offCentre(double multiplier, double distance, double value, double mu) {
        return Double.isInfinite(distance) ? 0 : Math.abs(multiplier * distance - mu) - multiplier * Math.ulp(value);
    }
}
