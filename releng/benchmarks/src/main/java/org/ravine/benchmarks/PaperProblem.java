package org.ravine.benchmarks;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ravine.api.Optimizer;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/**
 * The test family of the exterior paper: maximize c'x subject to Ax ≤ b, with three constraints for each variable. A is
 * a random sparse matrix plus three stacked identities. The solution is x = 1, where the first third of the rows holds
 * with equality and the others have a slack of 1.
 */
record PaperProblem(Problem problem, Values duals) {
    /**
     * Draws a problem.
     *
     * @param spread the optimal duals of the first third are uniform within this distance of 1
     */
    static PaperProblem draw(long seed, int columns, double density, double spread) {
        Random random = new Random(seed);
        int rows = 3 * columns;
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                double entry = random.nextDouble() < density ? random.nextDouble(-1, 1) : 0;
                entries.add(i, j, entry + (i % columns == j ? 1 : 0));
            }
        }
        SparseMatrix matrix = entries.build(rows, columns);
        double[] duals = new double[rows];
        double[] limits = new double[rows];
        double[] cost = new double[columns];
        Arrays.setAll(duals, i -> i < columns ? 1 + spread * random.nextDouble(-1, 1) : 0);
        matrix.multiplyTransposed(duals, cost);
        matrix.multiply(Values.filled(columns, 1).toArray(), limits);
        Arrays.setAll(limits, i -> limits[i] + (i < columns ? 0 : 1));
        Problem problem = Problem.builder(matrix)
                .objective(Sense.MAXIMIZE, Values.of(cost))
                .columnBounds(Values.filled(columns, NEGATIVE_INFINITY), Values.filled(columns, POSITIVE_INFINITY))
                .rowBounds(Values.filled(rows, NEGATIVE_INFINITY), Values.of(limits))
                .build();
        return new PaperProblem(problem, Values.of(duals));
    }

    Problem startingAt(Values plan) {
        return problem.toBuilder().start(plan).build();
    }

    /** An interior point that knows nothing of the objective: one with the greatest least slack. */
    Values interior(Optimizer optimizer) {
        SparseMatrix matrix = problem.matrix();
        int columns = matrix.columns();
        SparseMatrix.Builder entries = matrix.toBuilder();
        IntStream.range(0, matrix.rows()).forEach(i -> entries.add(i, columns, 1));
        double[] cost = new double[columns + 1];
        double[] upper = Values.filled(columns + 1, POSITIVE_INFINITY).toArray();
        cost[columns] = 1;
        upper[columns] = 1;
        Problem widest = Problem.builder(entries.build(matrix.rows(), columns + 1))
                .objective(Sense.MAXIMIZE, Values.of(cost))
                .columnBounds(Values.filled(columns + 1, NEGATIVE_INFINITY), Values.of(upper))
                .rowBounds(problem.rowLower(), problem.rowUpper())
                .build();
        return Values.of(
                Arrays.copyOf(optimizer.solve(widest).plan().orElseThrow().toArray(), columns));
    }

    double primalError(Values plan) {
        return distance(plan, Values.filled(plan.size(), 1));
    }

    double dualError(Values found) {
        return distance(found, duals);
    }

    private static double distance(Values a, Values b) {
        return Math.sqrt(IntStream.range(0, a.size())
                .mapToDouble(k -> Math.pow(a.get(k) - b.get(k), 2))
                .sum());
    }
}
