package org.ravine.solver.penalty;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.PenaltyFunction;

class PenaltyCurveTest {
    /** The paper's family: h' = (2/a)(1 - λt)^-a on the left, with a = 2, 1 and 1/2 for h1, h2 and h3. */
    private record Power(double a) implements PenaltyFunction {
        @Override
        public double value(double t, double lambda) {
            throw new AssertionError("the curve needs no values");
        }

        @Override
        public double slope(double t, double lambda) {
            return t <= 0 ? 2 / a * Math.pow(1 - lambda * t, -a) : 2 / a + 2 * lambda * t;
        }

        @Override
        public double curvature(double t, double lambda) {
            return t <= 0 ? 2 * lambda * Math.pow(1 - lambda * t, -a - 1) : 2 * lambda;
        }
    }

    /** Points of the path are made from its definition, y = ω h'(t, λ) and w = εy - t. */
    @ParameterizedTest
    @ValueSource(doubles = {2, 1, 0.5})
    void targetsAreThePointsOwnProductsOnThePath(double a) {
        PenaltyFunction h = new Power(a);
        PenaltyCurve curve = new PenaltyCurve(h);
        double omega = 30;
        double lambda = 1e5;
        for (double t : new double[] {-1e4, -3, -1e-2, -2e-5, 0, 1e-5, 1e-3, 5}) {
            double y = omega * h.slope(t, lambda);
            double w = y / (2 * omega * lambda) - t;
            assertThat(omega / lambda * curve.product(lambda * omega * w / y) / (w * y))
                    .isCloseTo(1, within(0.02));
        }
    }

    @Test
    void anyRatioHasAPositiveProduct() {
        PenaltyCurve curve = new PenaltyCurve(new Power(2));
        for (double ratio : new double[] {0, 1e-300, 0.5, 1e300, POSITIVE_INFINITY}) {
            assertThat(curve.product(ratio)).isPositive().isFinite();
        }
    }
}
