package org.ravine.model.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.ravine.api.Monitor;
import org.ravine.api.NonlinearTerms;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.model.validation.ModelValidator;

/**
 * Looks for a direction in which the objective curves the wrong way. What it finds is a proof; finding nothing is none.
 * A nonlinear objective is tried at its start and at a few points within the bounds.
 */
@Component
public final class ConvexityValidator implements ModelValidator {
    private static final int POINTS = 8;
    private static final int MAX_ITERATIONS = 1000;

    /** Curvature of less than this, once the diagonal is scaled to 1, may be rounding. */
    private static final double NOISE = 1e-8;

    @Override
    public void validate(Subject subject, Findings findings) {
        Problem problem = subject.problem().orElse(null);
        if (problem == null
                || (problem.hessian().isEmpty() && problem.nonlinear().isEmpty())) {
            return;
        }
        boolean isMinimum = problem.sense() == Sense.MINIMIZE;
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < (problem.nonlinear().isPresent() ? POINTS : 1); trial++) {
            List<SparseMatrix> parts = new ArrayList<>();
            problem.hessian().ifPresent(parts::add);
            if (problem.nonlinear().isPresent()) {
                Optional<SparseMatrix> part = hessianAt(problem, point(problem, trial == 0 ? 0 : 1, random));
                if (part.isEmpty()) {
                    continue;
                }
                parts.add(part.get());
            }
            int column = wrongDirection(parts, isMinimum ? 1 : -1, random, subject.monitor());
            if (column >= 0) {
                findings.objective(problem.objectiveName() + " is not " + (isMinimum ? "convex" : "concave")
                        + ", in a direction that moves "
                        + problem.columnLabels().name(column)
                        + " most; a local optimum may not be the best");
                return;
            }
        }
    }

    private static double[] point(Problem problem, double spread, SplittableRandom random) {
        double[] x = problem.start().map(Values::toArray).orElse(new double[problem.columns()]);
        for (int j = 0; j < x.length; j++) {
            double lower = problem.columnLower().get(j);
            double upper = problem.columnUpper().get(j);
            double centre = Math.max(lower, Math.min(upper, x[j]));
            double reach = spread * (3 + Math.abs(centre));
            double from = Math.max(lower, centre - reach);
            x[j] = from + random.nextDouble() * (Math.min(upper, centre + reach) - from);
        }
        return x;
    }

    /** Empty where the objective or its curvature is undefined. */
    private static Optional<SparseMatrix> hessianAt(Problem problem, double[] x) {
        NonlinearTerms terms = problem.nonlinear().orElseThrow();
        SparseMatrix pattern = terms.hessianPattern();
        NonlinearTerms.Evaluator evaluator = terms.evaluator();
        double[] values = new double[pattern.nonzeros()];
        double objective = evaluator.evaluate(x, new double[problem.rows()]);
        evaluator.hessian(1, new double[problem.rows()], values);
        if (Double.isNaN(objective) || !Arrays.stream(values).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        SparseMatrix.Builder hessian = SparseMatrix.builder();
        for (int j = 0; j < x.length; j++) {
            for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
                hessian.add(pattern.index(k), j, values[k]);
            }
        }
        return Optional.of(hessian.build(x.length, x.length));
    }

    /**
     * Runs conjugate gradients on S H S + noise, which meet a direction p with p'Hp below 0 unless H is semidefinite.
     *
     * @param parts the lower triangles that add up to H
     * @return the column that such a direction moves most, or -1
     */
    private static int wrongDirection(List<SparseMatrix> parts, int sign, SplittableRandom random, Monitor monitor) {
        int n = parts.get(0).columns();
        double[] scale = scales(parts);
        double[] residual = random.doubles(n, -1, 1).toArray();
        double[] direction = residual.clone();
        double norm = dot(residual, residual);
        for (int iteration = 0; iteration < Math.min(MAX_ITERATIONS, 5L * n + 10) && norm > 1e-24; iteration++) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            double[] product = multiply(parts, scale, sign, direction);
            double curvature = dot(direction, product);
            if (curvature < 0) {
                return IntStream.range(0, n)
                        .filter(j -> scale[j] > 0)
                        .boxed()
                        .max(Comparator.comparingDouble(j -> Math.abs(direction[j])))
                        .orElse(-1);
            }
            double step = norm / curvature;
            Arrays.setAll(residual, j -> residual[j] - step * product[j]);
            double ratio = dot(residual, residual) / norm;
            norm *= ratio;
            Arrays.setAll(direction, j -> residual[j] + ratio * direction[j]);
        }
        return -1;
    }

    /** One over the root of each line's largest entry, which brings all entries to at most 1. */
    private static double[] scales(List<SparseMatrix> parts) {
        double[] largest = new double[parts.get(0).columns()];
        for (SparseMatrix part : parts) {
            for (int j = 0; j < largest.length; j++) {
                for (int k = part.start(j); k < part.start(j + 1); k++) {
                    largest[j] = Math.max(largest[j], Math.abs(part.value(k)));
                    largest[part.index(k)] = Math.max(largest[part.index(k)], Math.abs(part.value(k)));
                }
            }
        }
        return Arrays.stream(largest)
                .map(size -> size > 0 ? 1 / Math.sqrt(size) : 0)
                .toArray();
    }

    private static double[] multiply(List<SparseMatrix> parts, double[] scale, int sign, double[] x) {
        double[] product = Arrays.stream(x).map(entry -> NOISE * entry).toArray();
        for (SparseMatrix part : parts) {
            for (int j = 0; j < x.length; j++) {
                for (int k = part.start(j); k < part.start(j + 1); k++) {
                    int i = part.index(k);
                    double entry = sign * scale[i] * part.value(k) * scale[j];
                    product[i] += entry * x[j];
                    product[j] += i == j ? 0 : entry * x[i];
                }
            }
        }
        return product;
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
    }
}
