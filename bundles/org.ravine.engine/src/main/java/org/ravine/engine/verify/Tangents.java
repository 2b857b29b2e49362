package org.ravine.engine.verify;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import org.ravine.api.Problem;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.smooth.Functions;

/** A nonlinear problem as it looks from one plan. */
public final class Tangents {
    /** A limit this near, relatively, is met. */
    private static final double MET = 1e-7;

    private Tangents() {}

    /**
     * The linear program of the best small move that keeps the met limits. At a KKT point no move gains, and its duals
     * are multipliers of the problem. Empty if a slope is not finite at the plan.
     */
    public static Optional<Problem> at(Problem problem, Values plan) {
        Functions functions = new Functions(problem);
        double[] x = plan.toArray();
        double[] rows = new double[problem.rows()];
        double[] gradient = new double[x.length];
        double[] jacobian = new double[functions.jacobianPattern().size()];
        functions.evaluate(x, rows);
        functions.differentiate(gradient, jacobian);
        if (!Double.isFinite(Vectors.largest(gradient) + Vectors.largest(jacobian))) {
            return Optional.empty();
        }
        Vectors.scale(gradient, problem.sense().sign());
        return Optional.of(Problem.builder(functions.jacobianPattern().toMatrix(jacobian))
                .objective(problem.sense(), Values.of(gradient))
                .rowBounds(
                        room(problem.rowLower(), rows, NEGATIVE_INFINITY),
                        room(problem.rowUpper(), rows, POSITIVE_INFINITY))
                .columnBounds(room(problem.columnLower(), x, -1), room(problem.columnUpper(), x, 1))
                .build());
    }

    private static Values room(Values limits, double[] values, double ifNotMet) {
        double[] room = new double[values.length];
        Arrays.setAll(
                room,
                k -> Math.abs(values[k] - limits.get(k)) <= MET * Math.max(1, Math.abs(values[k])) ? 0 : ifNotMet);
        return Values.of(room);
    }
}
