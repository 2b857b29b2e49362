package org.ravine.conformance.judge;

import java.util.Arrays;
import java.util.Optional;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** A plan of the right size, moved into its bounds as the engine moves it, and measured. */
public final class Plan {
    private static final double TOLERANCE = 1e-7;
    private static final double WHOLE = 1e-5;

    private final Problem problem;
    private final double[] x;
    private final double[] activity;

    /** The vector Q x. */
    private final double[] bent;

    private final double numerator;

    public Plan(Problem problem, Values given) {
        this.problem = problem;
        Side columns = Side.columns(problem);
        x = new double[problem.columns()];
        Arrays.setAll(x, j -> columns.nearest(j, given.get(j)));
        activity = new double[problem.rows()];
        problem.matrix().multiply(x, activity);
        bent = new double[x.length];
        problem.hessian().map(Plan::symmetric).ifPresent(q -> q.multiply(x, bent));
        double[] curved = new double[activity.length];
        double value = problem.offset()
                + problem.nonlinear()
                        .map(terms -> terms.evaluator().evaluate(x, curved))
                        .orElse(0.0);
        Arrays.setAll(activity, i -> activity[i] + curved[i]);
        for (int j = 0; j < x.length; j++) {
            value += (problem.cost().get(j) + bent[j] / 2) * x[j];
        }
        numerator = value;
    }

    static SparseMatrix symmetric(SparseMatrix triangle) {
        SparseMatrix.Builder entries = triangle.toBuilder();
        for (int j = 0; j < triangle.columns(); j++) {
            for (int k = triangle.start(j); k < triangle.start(j + 1); k++) {
                if (triangle.index(k) != j) {
                    entries.add(j, triangle.index(k), triangle.value(k));
                }
            }
        }
        return entries.build(triangle.rows(), triangle.columns());
    }

    public double objective() {
        return numerator / denominator();
    }

    public double value(int column) {
        return x[column];
    }

    public double activity(int row) {
        return activity[row];
    }

    private double denominator() {
        return problem.denominator().map(d -> d.at(Values.of(x))).orElse(1.0);
    }

    /** Why this is not feasible. */
    public Optional<String> fault() {
        for (int j = 0; j < x.length; j++) {
            if (!Double.isFinite(x[j]) || (problem.isInteger(j) && Math.abs(x[j] - Math.rint(x[j])) > WHOLE)) {
                return Optional.of("the plan gives " + (problem.isInteger(j) ? "the integer " : "") + "column " + j
                        + " the value " + x[j]);
            }
        }
        Side rows = Side.rows(problem);
        for (int i = 0; i < activity.length; i++) {
            double limit = rows.nearest(i, activity[i]);
            double tolerance = problem.integers().isEmpty() ? TOLERANCE : WHOLE;
            if (!(Math.abs(activity[i] - limit) <= tolerance * Math.max(1, Math.abs(limit)))) {
                return Optional.of("the plan puts row " + i + " at " + activity[i] + ", beyond its limit " + limit);
            }
        }
        return Optional.empty();
    }

    /** Whether duals prove this plan the best under the gradient there, or for a ratio under (c - level d) / D. */
    boolean isProvenBy(double[] duals, double level) {
        int sign = problem.sense().sign();
        Side rows = Side.rows(problem);
        Side columns = Side.columns(problem);
        double[] y = new double[duals.length];
        double gap = 0;
        for (int i = 0; i < y.length; i++) {
            double limit = rows.under(i, sign * duals[i]);
            if (Double.isFinite(limit) || Double.isNaN(duals[i])) {
                y[i] = sign * duals[i];
                gap += Math.abs(y[i] * (activity[i] - limit));
            }
        }
        double[] priced = new double[x.length];
        problem.matrix().multiplyTransposed(y, priced);
        Values divisor = problem.denominator().map(d -> d.cost()).orElse(Values.filled(x.length, 0));
        double denominator = denominator();
        for (int j = 0; j < x.length; j++) {
            double cost = sign * (problem.cost().get(j) + bent[j] - level * divisor.get(j)) / denominator;
            double reduced = cost - priced[j];
            double bound = columns.under(j, reduced);
            if (Double.isInfinite(bound) && !(Math.abs(reduced) <= TOLERANCE * Math.max(1, Math.abs(cost)))) {
                return false;
            }
            gap += Math.abs(reduced * (Double.isFinite(bound) ? x[j] - bound : x[j]));
        }
        return gap <= TOLERANCE * Math.max(1, Math.abs(objective()));
    }
}
