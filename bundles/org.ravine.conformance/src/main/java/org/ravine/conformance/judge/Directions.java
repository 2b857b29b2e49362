package org.ravine.conformance.judge;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** Tests Farkas certificates and rays of linear programs. Both mean the same at any positive scale. */
public final class Directions {
    /** The least margin, as a share of its terms. */
    private static final double MARGIN = 1e-9;

    /** The most that a sum may be on the wrong side, as a share of its largest term. */
    private static final double ERROR = 1e-11;

    private Directions() {}

    /** Whether the limits hold y'Ax above anything that it can be within the bounds. */
    public static boolean refute(Problem problem, Values farkas) {
        Side rows = Side.rows(problem);
        Side columns = Side.columns(problem);
        return holdsWithoutNoise(farkas, i -> Double.isFinite(rows.under(i, farkas.get(i))) ? farkas.get(i) : 0, y -> {
            DoubleStream.Builder terms = DoubleStream.builder();
            for (int i = 0; i < y.length; i++) {
                terms.add(y[i] == 0 ? 0 : y[i] * rows.under(i, y[i]));
            }
            for (int j = 0; j < problem.columns(); j++) {
                double z = -product(problem.matrix(), j, y);
                terms.add(z == 0 ? 0 : z * columns.under(j, z));
            }
            return isClearlyPositive(terms.build().toArray());
        });
    }

    /** Whether every plan stays feasible along a direction, and gets better. */
    public static boolean improve(Problem problem, Values ray) {
        Side rows = Side.rows(problem);
        Side columns = Side.columns(problem);
        SparseMatrix byRows = problem.matrix().transpose();
        return holdsWithoutNoise(ray, j -> Double.isFinite(columns.ahead(j, ray.get(j))) ? 0 : ray.get(j), d -> {
            for (int i = 0; i < problem.rows(); i++) {
                double move = product(byRows, i, d);
                if (move != 0 && Double.isFinite(rows.ahead(i, move))) {
                    return false;
                }
            }
            double[] gains = new double[d.length];
            Arrays.setAll(gains, j -> -problem.sense().sign() * problem.cost().get(j) * d[j]);
            return isClearlyPositive(gains);
        });
    }

    /** Iterative methods leave noise where a certificate has zeros, so ever larger entries are cut off in turn. */
    private static boolean holdsWithoutNoise(Values given, IntToDoubleFunction admissible, Predicate<double[]> test) {
        double[] vector = new double[given.size()];
        Arrays.setAll(vector, admissible);
        double largest = Values.of(vector).largest();
        return largest > 0
                && Double.isFinite(largest)
                && DoubleStream.of(0, 1e-15, 1e-13, 1e-11, 1e-9, 1e-7, 1e-5)
                        .anyMatch(cut -> test.test(Arrays.stream(vector)
                                .map(v -> Math.abs(v) < cut * largest ? 0 : v / largest)
                                .toArray()));
    }

    /** The product of a column with a vector, or 0 if its terms cancel. */
    private static double product(SparseMatrix matrix, int column, double[] vector) {
        double sum = 0;
        double largest = 0;
        for (int k = matrix.start(column); k < matrix.start(column + 1); k++) {
            double term = matrix.value(k) * vector[matrix.index(k)];
            sum += term;
            largest = Math.max(largest, Math.abs(term));
        }
        return Math.abs(sum) <= ERROR * largest ? 0 : sum;
    }

    private static boolean isClearlyPositive(double[] terms) {
        return Arrays.stream(terms).sum()
                > MARGIN * Arrays.stream(terms).map(Math::abs).sum();
    }
}
