package org.ravine.editing.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Values;

/**
 * The size below which a solved number is shown as 0, by the rules of the reports. A path ends just inside the feasible
 * set, so its zeros come out as 1e-11 or so.
 */
record Noise(double size) {
    /** The engine's tolerance: nothing smaller is vouched for. */
    private static final double TOLERANCE = 1e-7;

    /** For values and activities. If the whole plan is noise, the limits still give the scale. */
    static Noise ofPlan(Problem problem, Values plan) {
        return of(Stream.of(plan, problem.rowLower(), problem.rowUpper(), problem.columnLower(), problem.columnUpper())
                .flatMapToDouble(values -> Arrays.stream(values.toArray()))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0));
    }

    /** For the objective and for prices. The costs of a ratio count over its denominator. */
    static Noise ofPrices(Problem problem, Result result) {
        double scale = problem.hessian().stream()
                .flatMapToDouble(q -> IntStream.range(0, q.nonzeros()).mapToDouble(k -> Math.abs(q.value(k))))
                .reduce(problem.cost().largest(), Math::max);
        return of(problem.denominator()
                .flatMap(denominator -> result.plan().map(denominator::at))
                .map(divisor -> scale / Math.abs(divisor))
                .orElse(scale));
    }

    private static Noise of(double scale) {
        return new Noise(TOLERANCE * Math.min(1, scale));
    }

    boolean hides(double value) {
        return Math.abs(value) <= size;
    }

    String figure(double value) {
        return Figures.of(hides(value) ? 0 : value);
    }
}
