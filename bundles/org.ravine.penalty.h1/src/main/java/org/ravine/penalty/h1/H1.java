package org.ravine.penalty.h1;

import org.osgi.service.component.annotations.Component;
import org.ravine.api.PenaltyFunction;

/** The inverse barrier t / (1 - λt), joined at 0 to t + λt². */
@Component
public final class H1 implements PenaltyFunction {
    @Override
    public double value(double t, double lambda) {
        return t <= 0 ? t / (1 - lambda * t) : t + lambda * t * t;
    }

    @Override
    public double slope(double t, double lambda) {
        return t <= 0 ? Math.pow(1 - lambda * t, -2) : 1 + 2 * lambda * t;
    }

    @Override
    public double curvature(double t, double lambda) {
        return t <= 0 ? 2 * lambda * Math.pow(1 - lambda * t, -3) : 2 * lambda;
    }
}
