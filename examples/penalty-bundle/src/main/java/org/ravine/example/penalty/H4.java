package org.ravine.example.penalty;

import org.osgi.service.component.annotations.Component;
import org.ravine.api.PenaltyFunction;

/**
 * A composite penalty with no joint. Its slope is the hyperbola g = u + √(u² + 4) in u = 1 + λt, which passes smoothly
 * from the 2/|u| of a logarithmic barrier to the 2u of a quadratic penalty.
 *
 * <p>A1 holds because g is positive, rising and analytic. A2 holds because g &gt; 2 + 2λt. A3 holds as for h2, since
 * h falls only as a logarithm.
 */
@Component
public final class H4 implements PenaltyFunction {
    @Override
    public double value(double t, double lambda) {
        return (integral(1 + lambda * t) - integral(1)) / lambda;
    }

    @Override
    public double slope(double t, double lambda) {
        return hyperbola(1 + lambda * t);
    }

    @Override
    public double curvature(double t, double lambda) {
        double u = 1 + lambda * t;
        return lambda * hyperbola(u) / Math.hypot(u, 2);
    }

    /** For negative u the sum would cancel, so it is written as a quotient. */
    private static double hyperbola(double u) {
        return u >= 0 ? u + Math.hypot(u, 2) : 4 / (Math.hypot(u, 2) - u);
    }

    private static double integral(double u) {
        return u * hyperbola(u) / 2 + 2 * Math.log(hyperbola(u));
    }
}
