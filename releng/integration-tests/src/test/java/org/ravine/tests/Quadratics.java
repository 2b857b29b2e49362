package org.ravine.tests;

import java.util.Random;
import java.util.stream.Stream;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/** Convex quadratic programs of our own, with known answers. */
final class Quadratics {
    private Quadratics() {}

    /** Gives a problem the Q whose rows these are; only the lower triangle is read. */
    static Problem with(Problem problem, double[]... q) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < q.length; j++) {
            for (int i = j; i < q.length; i++) {
                entries.add(i, j, q[i][j]);
            }
        }
        return problem.toBuilder().hessian(entries.build(q.length, q.length)).build();
    }

    /**
     * Adds |R (x - centre)|² / 2 to what a problem minimizes, for a random sparse R of any rank. A centre that was
     * optimal stays so, at the same value.
     */
    static Problem bent(Random random, Problem problem, Values centre) {
        int columns = problem.columns();
        int sign = problem.sense().sign();
        double[][] q = new double[columns][columns];
        for (int rank = 1 + random.nextInt(columns + 2); rank > 0; rank--) {
            double[] r = new double[columns];
            for (int entries = 1 + random.nextInt(3); entries > 0; entries--) {
                r[random.nextInt(columns)] = random.nextInt(7) - 3;
            }
            for (int i = 0; i < columns; i++) {
                Vectors.add(q[i], sign * r[i], r);
            }
        }
        double[] x = centre.toArray();
        double[] slope = Stream.of(q).mapToDouble(row -> Vectors.dot(row, x)).toArray();
        double[] cost = problem.cost().toArray();
        Vectors.add(cost, -1, slope);
        return with(
                problem.toBuilder()
                        .objective(problem.sense(), Values.of(cost))
                        .offset(problem.offset() + Vectors.dot(slope, x) / 2)
                        .build(),
                q);
    }

    /** A degenerate program with every kind of limit, and a Q that may be singular. */
    static Models.Planted planted(Random random, int rows, int columns) {
        Models.Planted linear = Models.planted(random, rows, columns);
        return new Models.Planted(bent(random, linear.problem(), linear.plan()), linear.objective(), linear.plan());
    }
}
