package org.ravine.editing.solve;

import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Values;
import org.ravine.report.Rounding;

/** The size below which a solved number is shown as 0, by the rules of the reports. */
record Noise(double size) {
    /** For values and activities. */
    static Noise ofPlan(Problem problem, Values plan) {
        return new Noise(Rounding.planNoise(problem, plan));
    }

    /** For the objective and for prices. */
    static Noise ofPrices(Problem problem, Result result) {
        return new Noise(Rounding.priceNoise(problem, result));
    }

    boolean hides(double value) {
        return Math.abs(value) <= size;
    }

    String figure(double value) {
        return Figures.of(hides(value) ? 0 : value);
    }
}
