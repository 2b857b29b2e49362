package org.ravine.solver.nonlinear.textbook.core;

import java.util.stream.IntStream;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;

/**
 * A first test of a ray or a Farkas certificate. The methods offer what their iterates suggest, and a monitor need not
 * check anything, so a guess must not get as far as that.
 */
final class Evidence {
    /** The share of its terms below which a sum counts as 0. */
    private static final double CANCELLED = 1e-9;

    private Evidence() {}

    /** False only for a claim of infeasibility or unboundedness that its vector does not bear out. */
    static boolean supports(Program program, Solution claim) {
        return claim.farkas()
                .map(y -> refutes(program.problem(), y.toArray()))
                .or(() -> claim.ray().map(d -> isRay(program, d.toArray())))
                .orElse(true);
    }

    /** Whether y'A x stays below the limits' sum for every x within its bounds. */
    private static boolean refutes(Problem problem, double[] y) {
        double margin = 0;
        for (int i = 0; i < y.length; i++) {

            margin += y[i] == 0 ? 0 : y[i] * (y[i] > 0 ? problem.rowLower() : problem.rowUpper()).get(i);
        }
        double[] priced = new double[problem.columns()];
        problem.matrix().multiplyTransposed(y, priced);
        double noise = CANCELLED * Vectors.largest(y) * largestEntry(problem.matrix());
        for (int j = 0; j < priced.length; j++) {
            double bound = (priced[j] > 0 ? problem.columnUpper() : problem.columnLower()).get(j);
            margin -= Double.isInfinite(bound) && Math.abs(priced[j]) <= noise ? 0 : priced[j] * bound;
        }
        return margin > 0;
    }

    private static double largestEntry(SparseMatrix matrix) {
        return IntStream.range(0, matrix.nonzeros())
                .mapToDouble(k -> Math.abs(matrix.value(k)))
                .max()
                .orElse(0);
    }

    /** Whether no constraint is ever met along d, and the objective falls in a straight line. */
    private static boolean isRay(Program program, double[] d) {
        Problem problem = program.problem();
        if (problem.nonlinear().isPresent()) {
            return false;
        }
        double noise = CANCELLED * Vectors.norm(d);
        Program.Point at = program.at(program.region().start());
        for (Constraint c : program.region().constraints()) {
            double rate = at.normal(c).dot(d);
            if (!((c.isEquality() ? Math.abs(rate) : rate)
                    <= noise * at.normal(c).norm())) {
                return false;
            }
        }
        double[] rates =
                problem.denominator().map(divisor -> divisor.cost().toArray()).orElse(new double[d.length]);
        return problem.sense().sign() * Vectors.dot(problem.cost().toArray(), d) < 0
                && Math.abs(Vectors.dot(rates, d)) <= noise * Vectors.norm(rates)
                && problem.hessian().stream()
                        .allMatch(q -> Math.abs(bend(q, d)) <= noise * Vectors.norm(d) * largestEntry(q));
    }

    /** d'Q d, from the lower triangle of Q. */
    private static double bend(SparseMatrix lower, double[] d) {
        double sum = 0;
        for (int j = 0; j < d.length; j++) {
            for (int k = lower.start(j); k < lower.start(j + 1); k++) {
                sum += (lower.index(k) == j ? 1 : 2) * lower.value(k) * d[j] * d[lower.index(k)];
            }
        }
        return sum;
    }
}
