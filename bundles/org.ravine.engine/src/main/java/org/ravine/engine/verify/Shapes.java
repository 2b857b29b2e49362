package org.ravine.engine.verify;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Set;
import org.ravine.api.Feature;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.quadratic.Curvature;
import org.ravine.linalg.smooth.Functions;

/** What the engine's linear tools can do for a problem whose objective is not linear. */
public final class Shapes {
    private Shapes() {}

    /** Whether the plans of a problem are those of a linear program, whatever its objective. */
    public static boolean hasLinearPlans(Problem problem) {
        return Set.of(Feature.FRACTIONAL, Feature.QUADRATIC).containsAll(problem.features());
    }

    /** Whether, beyond that, an optimum is found at a vertex. */
    public static boolean hasVertexOptimum(Problem problem) {
        return hasLinearPlans(problem) && problem.hessian().isEmpty();
    }

    /**
     * A problem with a linear objective and the same rays; its plans mean nothing. Along a ray d, a ratio's
     * denominator, which must be positive, stays as it is, and a quadratic objective has Q d = 0.
     */
    public static Problem withSameRays(Problem problem) {
        if (Ratios.isRatio(problem)) {
            return Ratios.pinned(problem);
        } else if (problem.hessian().isEmpty()) {
            return problem;
        }
        SparseMatrix hessian = Curvature.of(problem);
        SparseMatrix.Builder entries = problem.matrix().toBuilder();
        int rows = problem.rows();
        for (int j = 0; j < hessian.columns(); j++) {
            for (int k = hessian.start(j); k < hessian.start(j + 1); k++) {
                entries.add(rows, hessian.index(k), hessian.value(k));
            }
            rows += hessian.start(j) < hessian.start(j + 1) ? 1 : 0;
        }
        return Problem.builder(entries.build(rows, problem.columns()))
                .objective(problem.sense(), problem.cost())
                .columnBounds(problem.columnLower(), problem.columnUpper())
                .rowBounds(
                        problem.rowLower().extended(rows, 0), problem.rowUpper().extended(rows, 0))
                .build();
    }

    /**
     * The linear constraints of a nonlinear problem, with no objective. Its other rows keep their places and lose their
     * limits, unless those cross. So what refutes this refutes the whole. Any other problem is returned as it is.
     */
    public static Problem linearPart(Problem problem) {
        if (problem.nonlinear().isEmpty()) {
            return problem;
        }
        Functions functions = new Functions(problem);
        double[] lower = problem.rowLower().toArray();
        double[] upper = problem.rowUpper().toArray();
        for (int i = 0; i < lower.length; i++) {
            if (!functions.isLinear(i) && lower[i] <= upper[i]) {
                lower[i] = NEGATIVE_INFINITY;
                upper[i] = POSITIVE_INFINITY;
            }
        }
        return Problem.builder(problem.matrix())
                .rowBounds(Values.of(lower), Values.of(upper))
                .columnBounds(problem.columnLower(), problem.columnUpper())
                .rowLabels(problem.rowLabels())
                .columnLabels(problem.columnLabels())
                .build();
    }
}
