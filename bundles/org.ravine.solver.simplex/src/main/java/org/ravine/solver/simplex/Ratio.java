package org.ravine.solver.simplex;

import org.ravine.api.Denominator;
import org.ravine.api.Problem;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/** An objective N(x) / D(x), with N = c0 + c'x and D = d0 + d'x. A linear one has D = 1. */
final class Ratio {
    /** A cost c - f d that has cancelled to this share of c is 0. */
    private static final double CANCELLED = 1e-13;

    /** A plan falls short of a value if N - f D misses 0 by this share of its terms. */
    private static final double SHORT = 1e-9;

    final double[] c;
    final double[] d;
    final double c0;
    final double d0;
    private final int sign;

    Ratio(Problem problem) {
        Denominator divisor =
                problem.denominator().orElseGet(() -> new Denominator(Values.filled(problem.columns(), 0), 1));
        c = problem.cost().toArray();
        c0 = problem.offset();
        d = divisor.cost().toArray();
        d0 = divisor.offset();
        sign = problem.sense().sign();
    }

    double numerator(double[] x) {
        return c0 + Vectors.dot(c, x);
    }

    double denominator(double[] x) {
        return d0 + Vectors.dot(d, x);
    }

    boolean isBetter(double value, double other) {
        return sign * value < sign * other;
    }

    /** The cost of a column in N - f D. */
    double cost(int column, double f) {
        double net = c[column] - f * d[column];
        return Math.abs(net) <= CANCELLED * Math.abs(c[column]) ? 0 : net;
    }

    /** Whether the value of a plan is worse than f by more than rounding. */
    boolean fallsShort(double[] x, double f) {
        double terms = Math.abs(c0) + Math.abs(f * d0);
        for (int j = 0; j < x.length; j++) {
            terms += Math.abs(c[j] * x[j]) + Math.abs(f * d[j] * x[j]);
        }
        return sign * (numerator(x) - f * denominator(x)) > SHORT * terms;
    }
}
