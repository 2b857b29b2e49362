package org.ravine.linalg.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Denominator;
import org.ravine.api.NonlinearTerms;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;

/**
 * The whole objective and the whole rows of a problem, whatever mixture of linear, quadratic, fractional and nonlinear
 * parts they are. The objective has the sign of a minimization, and includes its constant. An instance stands at one
 * point at a time, and so serves one thread.
 */
public final class Functions {
    private final Problem problem;
    private final int sign;
    private final double[] cost;
    private final double[] x;
    private final @Nullable Terms terms;
    private final Pattern jacobianPattern;
    private final double[] linearJacobian;
    private final boolean[] isCurved;

    /** Q x at the point. */
    private final double[] bent;

    private @Nullable Second second;
    private double numerator;
    private double denominator = 1;

    /** The nonlinear terms, with room for their values. */
    private static final class Terms {
        final NonlinearTerms source;
        final NonlinearTerms.Evaluator evaluator;
        final int[] places;
        final double[] rows;
        final double[] jacobian;

        Terms(NonlinearTerms source, Pattern whole) {
            this.source = source;
            evaluator = source.evaluator();
            places = whole.placesOf(source.jacobianPattern());
            rows = new double[whole.rows()];
            jacobian = new double[places.length];
        }
    }

    /** What second derivatives need. It is made on demand, since many callers never ask for them. */
    private final class Second {
        final Pattern pattern;
        final double[] quadratic;
        final int[] places;
        final double[] values;

        Second() {
            List<SparseMatrix> parts = new ArrayList<>();
            problem.hessian().ifPresent(parts::add);
            problem.nonlinear().map(NonlinearTerms::hessianPattern).ifPresent(parts::add);
            problem.denominator().map(Functions.this::ratioPattern).ifPresent(parts::add);
            pattern = Pattern.union(columns(), columns(), parts);
            quadratic = problem.hessian().map(q -> spread(q, pattern)).orElse(new double[pattern.size()]);
            places = terms == null ? new int[0] : pattern.placesOf(terms.source.hessianPattern());
            values = new double[places.length];
        }
    }

    public Functions(Problem problem) {
        this.problem = problem;
        sign = problem.sense().sign();
        cost = problem.cost().toArray();
        x = new double[cost.length];
        bent = new double[cost.length];
        isCurved = new boolean[problem.rows()];
        List<SparseMatrix> parts = new ArrayList<>(List.of(problem.matrix()));
        problem.nonlinear().map(NonlinearTerms::jacobianPattern).ifPresent(parts::add);
        Pattern whole = Pattern.union(problem.rows(), cost.length, parts);
        jacobianPattern = whole;
        linearJacobian = spread(problem.matrix(), whole);
        terms = problem.nonlinear().map(source -> new Terms(source, whole)).orElse(null);
        for (int k = 0; terms != null && k < terms.places.length; k++) {
            isCurved[whole.index(terms.places[k])] = true;
        }
    }

    private static double[] spread(SparseMatrix part, Pattern whole) {
        double[] values = new double[whole.size()];
        int[] places = whole.placesOf(part);
        for (int k = 0; k < places.length; k++) {
            values[places[k]] = part.value(k);
        }
        return values;
    }

    private SparseMatrix ratioPattern(Denominator divisor) {
        double[] d = divisor.cost().toArray();
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < d.length; j++) {
            for (int i = j; i < d.length && (d[j] != 0 || cost[j] != 0); i++) {
                entries.add(i, j, d[i] != 0 || (d[j] != 0 && cost[i] != 0) ? 1 : 0);
            }
        }
        return entries.build(d.length, d.length);
    }

    public Problem problem() {
        return problem;
    }

    public int rows() {
        return problem.rows();
    }

    public int columns() {
        return cost.length;
    }

    /** Whether a row has no nonlinear part. */
    public boolean isLinear(int row) {
        return !isCurved[row];
    }

    public Pattern jacobianPattern() {
        return jacobianPattern;
    }

    /** The lower triangle of the Lagrangian's Hessian. */
    public Pattern hessianPattern() {
        return second().pattern;
    }

    private Second second() {
        if (second == null) {
            second = new Second();
        }
        return second;
    }

    /**
     * Moves to a point, stores the rows' values there, and returns the objective. What is undefined is not finite.
     * Entries of the point beyond the columns are not read.
     */
    public double evaluate(double[] point, double[] rows) {
        System.arraycopy(point, 0, x, 0, x.length);
        problem.matrix().multiply(x, rows);
        numerator = problem.offset() + Vectors.dot(cost, x);
        if (problem.hessian().isPresent()) {
            bend(problem.hessian().get());
            numerator += Vectors.dot(bent, x) / 2;
        }
        if (terms != null) {
            numerator += terms.evaluator.evaluate(x, terms.rows);
            Vectors.add(rows, 1, terms.rows);
        }
        if (problem.denominator().isPresent()) {
            Denominator divisor = problem.denominator().get();
            denominator = divisor.offset() + Vectors.dot(x, divisor.cost().toArray());
        }
        return sign * numerator / denominator;
    }

    private void bend(SparseMatrix lower) {
        lower.multiply(x, bent);
        for (int j = 0; j < x.length; j++) {
            for (int k = lower.start(j); k < lower.start(j + 1); k++) {
                bent[j] += lower.index(k) == j ? 0 : lower.value(k) * x[lower.index(k)];
            }
        }
    }

    /** Stores the objective's gradient at the last point, and the rows' Jacobian in the order of its pattern. */
    public void differentiate(double[] gradient, double[] jacobian) {
        System.arraycopy(linearJacobian, 0, jacobian, 0, linearJacobian.length);
        Arrays.fill(gradient, 0);
        if (terms != null) {
            terms.evaluator.differentiate(gradient, terms.jacobian);
            for (int k = 0; k < terms.places.length; k++) {
                jacobian[terms.places[k]] += terms.jacobian[k];
            }
        }
        Denominator divisor = problem.denominator().orElse(null);
        for (int j = 0; j < x.length; j++) {
            // The gradient of N / D is (c - (N / D) d) / D.
            double pull = divisor == null
                    ? 0
                    : numerator / denominator * divisor.cost().get(j);
            gradient[j] = sign * (gradient[j] + cost[j] + bent[j] - pull) / denominator;
        }
    }

    /** Stores the Hessian of {@code weight objective + multipliers'rows} at the last point. */
    public void hessian(double weight, double[] multipliers, double[] hessian) {
        Second parts = second();
        for (int k = 0; k < parts.quadratic.length; k++) {
            hessian[k] = sign * weight * parts.quadratic[k];
        }
        if (terms != null) {
            terms.evaluator.hessian(sign * weight, multipliers, parts.values);
            for (int k = 0; k < parts.places.length; k++) {
                hessian[parts.places[k]] += parts.values[k];
            }
        }
        problem.denominator()
                .ifPresent(d -> ratioHessian(sign * weight, d.cost().toArray(), parts.pattern, hessian));
    }

    /** (2 (N / D) d d' - c d' - d c') / D². */
    private void ratioHessian(double weight, double[] d, Pattern pattern, double[] hessian) {
        double ratio = numerator / denominator;
        for (int j = 0; j < x.length; j++) {
            for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
                int i = pattern.index(k);
                hessian[k] = weight
                        * (2 * ratio * d[i] * d[j] - cost[i] * d[j] - d[i] * cost[j])
                        / (denominator * denominator);
            }
        }
    }
}
