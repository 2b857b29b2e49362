package org.ravine.penalty.h3;

import org.osgi.service.component.annotations.Component;
import org.ravine.api.PenaltyFunction;

/** The quasi-barrier (8/λ)(1 - √(1 - λt)), here in a form that does not cancel, joined at 0 to 4t + λt². */
@Component
public final class H3 implements PenaltyFunction {
    @Override
    public double value(double t, double lambda) {
        return t <= 0 ? 8 * t / (1 + Math.sqrt(1 - lambda * t)) : 4 * t + lambda * t * t;
    }

    @Override
    public double slope(double t, double lambda) {
        return t <= 0 ? 4 / Math.sqrt(1 - lambda * t) : 4 + 2 * lambda * t;
    }

    @Override
    public double curvature(double t, double lambda) {
        return t <= 0 ? 2 * lambda * Math.pow(1 - lambda * t, -1.5) : 2 * lambda;
    }
}
