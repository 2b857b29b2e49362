package org.ravine.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ravine.api.NonlinearTerms;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Values;

/**
 * Shows noise as 0. A path ends just inside the feasible set, so its zeros come out as 1e-11 or so. JSON output is not
 * rounded.
 */
public final class Rounding {
    /** The engine's tolerance: nothing smaller is vouched for. */
    static final double NOISE = 1e-7;

    private Rounding() {}

    /** The size below which a number is noise: a share of 1, or of the largest of its kind if they are all smaller. */
    static double noiseAmong(Values peers) {
        return NOISE * Math.min(1, peers.largest());
    }

    /** The size below which the objective or a price is noise. The costs of a ratio count over its denominator. */
    public static double priceNoise(Problem problem, Result result) {
        double divisor = problem.denominator()
                .flatMap(denominator -> result.plan().map(denominator::at))
                .orElse(1.0);
        double curvature = problem.hessian().stream()
                .flatMapToDouble(q -> IntStream.range(0, q.nonzeros()).mapToDouble(k -> Math.abs(q.value(k))))
                .max()
                .orElse(0);
        double size = Math.max(problem.cost().largest(), curvature);
        if (size < 1 && problem.nonlinear().isPresent() && result.plan().isPresent()) {
            size = Math.max(
                    size,
                    largestDerivative(problem.nonlinear().get(), result.plan().get()));
        }
        return NOISE * Math.min(1, size / Math.abs(divisor));
    }

    /** The first and second derivatives of a nonlinear objective are what its costs and its curvature are locally. */
    private static double largestDerivative(NonlinearTerms terms, Values plan) {
        double[] gradient = new double[plan.size()];
        double[] hessian = new double[terms.hessianPattern().nonzeros()];
        int rows = terms.jacobianPattern().rows();
        NonlinearTerms.Evaluator evaluator = terms.evaluator();
        evaluator.evaluate(plan.toArray(), new double[rows]);
        evaluator.differentiate(gradient, new double[terms.jacobianPattern().nonzeros()]);
        evaluator.hessian(1, new double[rows], hessian);
        return DoubleStream.concat(Arrays.stream(gradient), Arrays.stream(hessian))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    static double cleaned(double value, double noise) {
        return Math.abs(value) < noise ? 0 : value;
    }

    static Values cleaned(Values values, double noise) {
        return Values.of(Arrays.stream(values.toArray())
                .map(value -> cleaned(value, noise))
                .toArray());
    }

    /** The size below which a value of the plan is noise. If the whole plan is, the limits still give the scale. */
    public static double planNoise(Problem problem, Values plan) {
        double noise = noiseAmong(plan);
        for (Values limits :
                List.of(problem.rowLower(), problem.rowUpper(), problem.columnLower(), problem.columnUpper())) {
            noise = Math.max(
                    noise,
                    noiseAmong(Values.of(Arrays.stream(limits.toArray())
                            .filter(Double::isFinite)
                            .toArray())));
        }
        return noise;
    }
}
