package org.ravine.example.pdhg;

import java.util.Arrays;
import java.util.Optional;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;

/**
 * One run of the primal-dual hybrid gradient method, for min c'x with l ≤ Ax ≤ u and x within its bounds. It needs
 * only products with A and A'. Its step T takes z = (x, y) to
 *
 * <pre>
 * x⁺ = the point within the bounds that is nearest to x - τ (c - A'y)
 * y⁺ = max(0, v + σ l) + min(0, v + σ u),   for v = y - σ A (2 x⁺ - x)
 * </pre>
 *
 * <p>The optima are the fixed points of T. They are sought by Halpern's iteration, which blends the reflection
 * 2 T(z) - z with an anchor, and restarts from a new anchor whenever T(z) - z has shrunk enough. With no optimum,
 * T(z) - z tends to a certificate: its y is Farkas's, or its x is a ray.
 */
final class Pdhg {
    /** A look at the iterate costs about three steps. */
    private static final int STEPS_PER_LOOK = 16;

    /** A restart comes when the move has shrunk to this share, or after this share of all the iterations so far. */
    private static final double ENOUGH = 0.2;

    private static final double TOO_LONG = 0.36;

    /** With no optimum the weight would drift without end, so it stays within this factor of 1. */
    private static final double WEIGHT_RANGE = 1e5;

    private final Problem problem;
    private final Monitor monitor;
    private final Evidence evidence;
    private final double[] cost;
    private final Point current;
    private final Point next;
    private final Point anchor;
    private final Point scratch;

    /** τ = length / weight, and σ = length × weight. */
    private final double length;

    private double weight = 1;

    /** A plan and its multipliers. */
    private static final class Point {
        private final double[] x;
        private final double[] y;

        Point(Problem problem) {
            x = new double[problem.columns()];
            y = new double[problem.rows()];
        }

        void set(Point other) {
            System.arraycopy(other.x, 0, x, 0, x.length);
            System.arraycopy(other.y, 0, y, 0, y.length);
        }
    }

    Pdhg(Problem problem, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        cost = new double[problem.columns()];
        Arrays.setAll(cost, j -> problem.sense().sign() * problem.cost().get(j));
        evidence = new Evidence(problem, cost);
        current = new Point(problem);
        next = new Point(problem);
        anchor = new Point(problem);
        scratch = new Point(problem);
        length = 0.99 / normBound(problem.matrix());
    }

    /** The method needs τ σ ‖A‖² below 1, and ‖A‖² is at most the largest row sum of |A|'|A|. */
    private static double normBound(SparseMatrix matrix) {
        double[] rowSums = new double[matrix.rows()];
        for (int k = 0; k < matrix.nonzeros(); k++) {
            rowSums[matrix.index(k)] += Math.abs(matrix.value(k));
        }
        double largest = 0;
        for (int j = 0; j < matrix.columns(); j++) {
            double sum = 0;
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                sum += Math.abs(matrix.value(k)) * rowSums[matrix.index(k)];
            }
            largest = Math.max(largest, sum);
        }
        return largest > 0 ? Math.sqrt(largest) : 1;
    }

    /** A claim of unboundedness comes with its ray alone. */
    Solution solve(long limit) {
        double firstMove = 0;
        for (long iteration = 0, age = 0; ; iteration++) {
            if (monitor.shouldStop()) {
                return unfinished(Status.CANCELLED, iteration);
            } else if (iteration >= limit) {
                return unfinished(Status.LIMIT, iteration).withMessage("the iteration limit was reached");
            }
            step();
            firstMove = age == 0 ? move() : firstMove;
            age++;
            if (age % STEPS_PER_LOOK == 0) {
                Optional<Solution> verdict = look(iteration + 1);
                if (verdict.isPresent()) {
                    return verdict.get().withIterations(iteration + 1);
                } else if (move() <= ENOUGH * firstMove || age >= TOO_LONG * iteration) {
                    restart();
                    age = 0;
                    continue;
                }
            }
            blend(current.x, next.x, anchor.x, age);
            blend(current.y, next.y, anchor.y, age);
        }
    }

    /** Sets next to T(current). */
    private void step() {
        double tau = length / weight;
        double sigma = length * weight;
        problem.matrix().multiplyTransposed(current.y, scratch.x);
        for (int j = 0; j < cost.length; j++) {
            double x = current.x[j] - tau * (cost[j] - scratch.x[j]);
            next.x[j] = Math.max(
                    problem.columnLower().get(j), Math.min(problem.columnUpper().get(j), x));
            scratch.x[j] = 2 * next.x[j] - current.x[j];
        }
        problem.matrix().multiply(scratch.x, scratch.y);
        for (int i = 0; i < problem.rows(); i++) {
            double v = current.y[i] - sigma * scratch.y[i];
            next.y[i] = Math.max(0, v + sigma * problem.rowLower().get(i))
                    + Math.min(0, v + sigma * problem.rowUpper().get(i));
        }
    }

    /** The anchor's share is 1 / (age + 1). */
    private static void blend(double[] z, double[] stepped, double[] anchor, long age) {
        double share = 1.0 / (age + 1);
        for (int k = 0; k < z.length; k++) {
            z[k] = share * anchor[k] + (1 - share) * (2 * stepped[k] - z[k]);
        }
    }

    /** The size of T(z) - z, in the norm in which T never expands. */
    private double move() {
        double[] dx = difference(next.x, current.x);
        double[] dy = difference(next.y, current.y);
        problem.matrix().multiply(dx, scratch.y);
        return Math.sqrt(Math.max(0, weight * dot(dx, dx) + 2 * length * dot(dy, scratch.y) + dot(dy, dy) / weight));
    }

    /** The weight moves half way, in logarithms, to the one under which x and y have come equally far. */
    private void restart() {
        double[] dx = difference(next.x, anchor.x);
        double[] dy = difference(next.y, anchor.y);
        double balance = Math.sqrt(dot(dy, dy) / dot(dx, dx));
        if (balance > 0 && Double.isFinite(balance)) {
            weight = Math.max(1 / WEIGHT_RANGE, Math.min(WEIGHT_RANGE, Math.sqrt(weight * balance)));
        }
        anchor.set(next);
        current.set(next);
    }

    /** The problem here is presolved and scaled, so the monitor has the last word on every claim. */
    private Optional<Solution> look(long iteration) {
        Evidence.Errors errors = evidence.measure(next.x, next.y);
        monitor.progress(iteration, errors.objective(), errors.primal(), errors.gap());
        if (monitor.wantsIterates()) {
            monitor.iterate(Values.of(next.x));
        }
        if (errors.areSmall()) {
            return Optional.of(evidence.optimum(next.x, next.y)).filter(monitor::accepts);
        }
        return evidence.refutation(difference(next.y, current.y))
                .filter(monitor::accepts)
                .or(() -> evidence.ray(difference(next.x, current.x)).filter(monitor::accepts));
    }

    private Solution unfinished(Status status, long iterations) {
        return Solution.of(status).withPlan(Values.of(next.x)).withIterations(iterations);
    }

    private static double[] difference(double[] a, double[] b) {
        double[] difference = new double[a.length];
        Arrays.setAll(difference, k -> a[k] - b[k]);
        return difference;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
