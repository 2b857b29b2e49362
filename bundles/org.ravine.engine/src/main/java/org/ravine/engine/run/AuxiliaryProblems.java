package org.ravine.engine.run;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** Linear programs that always have an optimum, and whose optimum is the evidence that a solver did not give. */
public final class AuxiliaryProblems {
    private AuxiliaryProblems() {}

    /**
     * The least weighted sum of the rows' violations; a row of infinite weight must hold. If it is 0, the first columns
     * are a plan; if not, the duals are a Farkas certificate.
     */
    public static Problem elastic(Problem problem, Values weights) {
        SparseMatrix matrix = problem.matrix();
        SparseMatrix.Builder entries = matrix.toBuilder();
        int columns = matrix.columns();
        double[] cost = new double[columns + 2 * matrix.rows()];
        for (int i = 0; i < matrix.rows(); i++) {
            for (int side = -1; side <= 1 && weights.get(i) < POSITIVE_INFINITY; side += 2) {
                if (Double.isFinite((side < 0 ? problem.rowLower() : problem.rowUpper()).get(i))) {
                    cost[columns] = weights.get(i);
                    entries.add(i, columns++, -side);
                }
            }
        }
        return Problem.builder(entries.build(matrix.rows(), columns))
                .objective(Sense.MINIMIZE, Values.of(Arrays.copyOf(cost, columns)))
                .integers(problem.integers())
                .columnBounds(
                        problem.columnLower().extended(columns, 0),
                        problem.columnUpper().extended(columns, POSITIVE_INFINITY))
                .rowBounds(problem.rowLower(), problem.rowUpper())
                .build();
    }

    /** The best direction in a unit box along which every plan stays feasible. If it improves, it is a ray. */
    static Problem recession(Problem problem) {
        return Problem.builder(problem.matrix())
                .objective(problem.sense(), problem.cost())
                .columnBounds(cone(problem.columnLower(), -1), cone(problem.columnUpper(), 1))
                .rowBounds(cone(problem.rowLower(), NEGATIVE_INFINITY), cone(problem.rowUpper(), POSITIVE_INFINITY))
                .build();
    }

    private static Values cone(Values limits, double open) {
        return Values.of(Arrays.stream(limits.toArray())
                .map(limit -> Double.isFinite(limit) ? 0 : open)
                .toArray());
    }

    /**
     * The system in the duals y that says "the objective is bounded": c - A'y leans only on finite bounds, and y on
     * finite limits. It has a row for each column, and a shift of that row is the same shift of its cost in a
     * minimization.
     */
    public static Problem dualSystem(Problem problem) {
        double[] cost = problem.cost().toArray();
        Arrays.setAll(cost, j -> problem.sense().sign() * cost[j]);
        double[] zero = new double[problem.rows()];
        return Problem.builder(problem.matrix().transpose())
                .columnBounds(
                        opened(zero, problem.rowUpper(), NEGATIVE_INFINITY),
                        opened(zero, problem.rowLower(), POSITIVE_INFINITY))
                .rowBounds(
                        opened(cost, problem.columnLower(), NEGATIVE_INFINITY),
                        opened(cost, problem.columnUpper(), POSITIVE_INFINITY))
                .build();
    }

    /** The given values, but {@code open} wherever there is a finite limit. */
    private static Values opened(double[] values, Values limits, double open) {
        return Values.of(IntStream.range(0, values.length)
                .mapToDouble(k -> Double.isFinite(limits.get(k)) ? open : values[k])
                .toArray());
    }
}
