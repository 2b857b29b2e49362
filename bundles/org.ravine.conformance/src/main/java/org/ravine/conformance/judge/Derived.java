package org.ravine.conformance.judge;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** Linear programs that stand for one question about a problem. */
public final class Derived {
    private Derived() {}

    /** The least sum of the rows' violations. Its first columns are a plan, or its duals are a certificate. */
    public static Problem leastViolation(Problem problem) {
        SparseMatrix.Builder entries = problem.matrix().toBuilder();
        int columns = problem.columns();
        for (int i = 0; i < problem.rows(); i++) {
            if (Double.isFinite(problem.rowLower().get(i))) {
                entries.add(i, columns++, 1);
            }
            if (Double.isFinite(problem.rowUpper().get(i))) {
                entries.add(i, columns++, -1);
            }
        }
        return Problem.builder(entries.build(problem.rows(), columns))
                .objective(Sense.MINIMIZE, Values.filled(problem.columns(), 0).extended(columns, 1))
                .rowBounds(problem.rowLower(), problem.rowUpper())
                .columnBounds(
                        problem.columnLower().extended(columns, 0),
                        problem.columnUpper().extended(columns, POSITIVE_INFINITY))
                .build();
    }

    /** The best direction in a unit box that keeps every plan feasible. If it improves, it is a ray. */
    public static Problem bestDirection(Problem problem) {
        Problem linear = withSameRays(problem);
        return Problem.builder(linear.matrix())
                .objective(linear.sense(), linear.cost())
                .rowBounds(
                        homogeneous(linear.rowLower(), POSITIVE_INFINITY),
                        homogeneous(linear.rowUpper(), POSITIVE_INFINITY))
                .columnBounds(homogeneous(linear.columnLower(), 1), homogeneous(linear.columnUpper(), 1))
                .build();
    }

    private static Values homogeneous(Values limits, double reach) {
        return Values.of(Arrays.stream(limits.toArray())
                .map(limit -> Double.isInfinite(limit) ? Math.copySign(reach, limit) : 0)
                .toArray());
    }

    /** A ray must also have Q d = 0, and leave a denominator as it is. Those conditions become rows. */
    public static Problem withSameRays(Problem problem) {
        SparseMatrix flat = problem.hessian()
                .map(Plan::symmetric)
                .or(() -> problem.denominator()
                        .map(divisor -> SparseMatrix.ofRows(divisor.cost().toArray())))
                .orElse(SparseMatrix.builder().build(0, problem.columns()));
        SparseMatrix.Builder entries = problem.matrix().toBuilder();
        for (int j = 0; j < flat.columns(); j++) {
            for (int k = flat.start(j); k < flat.start(j + 1); k++) {
                entries.add(problem.rows() + flat.index(k), j, flat.value(k));
            }
        }
        int rows = problem.rows() + flat.rows();
        return Problem.builder(entries.build(rows, problem.columns()))
                .objective(problem.sense(), problem.cost())
                .rowBounds(
                        problem.rowLower().extended(rows, 0), problem.rowUpper().extended(rows, 0))
                .columnBounds(problem.columnLower(), problem.columnUpper())
                .build();
    }
}
