package org.ravine.solver.penalty;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ravine.api.Options;
import org.ravine.linalg.dense.Vectors;
import org.ravine.path.Program;
import org.ravine.path.Sizes;

/**
 * The composite paper's baseline: Newton's method on c'x - (1/λ) Σ ln w, for the slacks w = -t. It needs an interior.
 * From a start outside, w is first a variable of its own, and each step removes a share of w + t. An equality has no
 * interior, so its two halves hold it by a stiff spring in place of a barrier.
 *
 * <p>Inequalities too may leave no interior. Then w + t never reaches 0, and no stage would end. So a last small share
 * of it stays, as a widening of the limits that shrinks with 1/λ.
 */
final class LogBarrier extends PaperIteration {
    private static final double GROWTH = 4;
    private static final double STAGE_END = 0.1;
    private static final double TO_BOUNDARY = 0.9;
    private static final double ARMIJO = 1e-4;

    /** The spring is this much stiffer than the barrier is at an ordinary multiplier. */
    private static final double SPRING = 1e4;

    /** From this share of the first w + t on, what is left may stay. */
    private static final double THIN = 1e-6;

    private final boolean staged;
    private final double multiplier;
    private final Convergence convergence;
    private final double[] w;
    private final double[] dw;
    private final double[] predicted;
    private final double[] firstExcess;
    private final double firstLambda;
    private double lambda;

    /** The share of the first w + t that is left. */
    private double outside;

    LogBarrier(Program program, NormalEquations equations, double[] start, Sizes sizes, Options options) {
        super(program, equations, start);
        staged = options.get(PaperOptions.LAMBDA) == 0;
        lambda = staged ? 1 / (sizes.value() * sizes.multiplier()) : options.get(PaperOptions.LAMBDA);
        multiplier = sizes.multiplier();
        convergence = new Convergence(options);
        w = new double[t.length];
        dw = new double[t.length];
        predicted = new double[t.length];
        outside = IntStream.range(0, t.length).allMatch(k -> t[k] < 0) ? 0 : 1;
        Arrays.setAll(w, k -> outside == 0 ? -t[k] : Math.max(sizes.value(), -t[k]));
        firstExcess = new double[t.length];
        Arrays.setAll(firstExcess, k -> w[k] + t[k]);
        firstLambda = lambda;
    }

    @Override
    boolean step() {
        double kept = staged && outside < THIN ? Math.min(outside, firstLambda / lambda) : 0;
        for (int k = 0; k < t.length; k++) {
            weight[k] = isHalf(k) ? SPRING * lambda * multiplier * multiplier : 1 / (lambda * w[k] * w[k]);
            predicted[k] = isHalf(k) ? y[k] + weight[k] * t[k] : 1 / (lambda * w[k]) + weight[k] * excess(k, kept);
        }
        equations.solve(x, weight, predicted, dx, dt);
        double decrement = 0;
        for (int k = 0; k < t.length; k++) {
            y[k] = predicted[k] + weight[k] * dt[k];
            dw[k] = isHalf(k) ? 0 : -(excess(k, kept) + dt[k]);
            decrement += Math.pow(dw[k] / w[k], 2);
        }
        double length = longestStep(w, dw, TO_BOUNDARY);
        while (outside == kept && !isShortEnough(length, decrement)) {
            length /= 2;
        }
        Vectors.add(w, length, dw);
        move(length);
        outside = kept + (outside - kept) * (1 - length);
        if (staged) {
            lambda *= decrement < STAGE_END * t.length && length > 0.5 ? GROWTH : 1;
            return true;
        }
        Arrays.setAll(predicted, k -> isHalf(k) ? y[k] : 1 / (lambda * w[k]));
        return !convergence.isReached(equations.measureGradient(predicted));
    }

    /** The part of w + t that a full step removes, if a share of the first one is kept. */
    private double excess(int k, double kept) {
        return w[k] + t[k] - kept * firstExcess[k];
    }

    private boolean isHalf(int k) {
        return program.lower[program.quantity[k]] == program.upper[program.quantity[k]];
    }

    /** Armijo's rule. Along Newton's step, λ times the function has the slope -Σ (Δw/w)², which is the decrement. */
    private boolean isShortEnough(double length, double decrement) {
        double change = -length * decrement;
        for (int k = 0; k < t.length; k++) {
            double share = length * dw[k] / w[k];
            change += share - Math.log1p(share);
        }
        return !(change > -ARMIJO * length * decrement);
    }
}
