package org.ravine.penalty.h2;

import org.osgi.service.component.annotations.Component;
import org.ravine.api.PenaltyFunction;

/** The logarithmic barrier -(2/λ) ln(1 - λt), joined at 0 to 2t + λt². */
@Component
public final class H2 implements PenaltyFunction {
    @Override
    public double value(double t, double lambda) {
        return t <= 0 ? -2 / lambda * Math.log1p(-lambda * t) : 2 * t + lambda * t * t;
    }

    @Override
    public double slope(double t, double lambda) {
        return t <= 0 ? 2 / (1 - lambda * t) : 2 + 2 * lambda * t;
    }

    @Override
    public double curvature(double t, double lambda) {
        return t <= 0 ? 2 * lambda * Math.pow(1 - lambda * t, -2) : 2 * lambda;
    }
}
