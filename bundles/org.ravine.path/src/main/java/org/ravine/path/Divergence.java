package org.ravine.path;

import org.jspecify.annotations.Nullable;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/**
 * Reads certificates off a path that has no end. If there is no plan, εy tends to the least violation, so y grows along
 * a Farkas certificate; if the costs fall without end, x grows along a ray.
 *
 * <p>The tests here are loose and allocate nothing. They only decide when the engine's strict check is worth asking.
 */
public final class Divergence {
    /** A vector looks like a certificate if its errors could undo its margin only at this many ordinary sizes. */
    private static final double REACH = 1e4;

    private final Program program;
    private final Sizes sizes;
    private final double[] rowPart;
    private final double[] columnPart;

    public Divergence(Program program, Sizes sizes) {
        this.program = program;
        this.sizes = sizes;
        rowPart = new double[program.rows];
        columnPart = new double[program.columns];
    }

    /** The claim of infeasibility, if the multipliers of a point or a step look like a certificate. */
    public @Nullable Solution refutation(Point point) {
        point.rowMultipliers(program, rowPart);
        program.matrix.multiplyTransposed(rowPart, columnPart);
        double margin = 0;
        double error = 0;
        for (int q = 0; q < program.lower.length; q++) {
            double y = q < program.columns ? -columnPart[q] : rowPart[q - program.columns];
            double limit = y > 0 ? program.lower[q] : program.upper[q];
            if (Double.isFinite(limit)) {
                margin += y * limit;
            } else {
                error += Math.abs(y);
            }
        }
        return margin > REACH * sizes.value() * error
                ? Solution.of(Status.INFEASIBLE).withFarkas(Values.of(rowPart))
                : null;
    }

    /** The claim of unboundedness, if the columns of a point or a step look like a ray. */
    @Nullable
    Solution ray(Point point) {
        double margin = -Vectors.dot(program.cost, point.x);
        if (margin <= 0) {
            return null;
        }
        program.transpose.multiplyTransposed(point.x, rowPart);
        // Along a ray of a quadratic objective, Q x = 0.
        program.hessian.multiplyTransposed(point.x, columnPart);
        double error = program.curvature > 0 ? Vectors.largest(columnPart) / program.curvature : 0;
        for (int q = 0; q < program.lower.length; q++) {
            double change = q < program.columns ? point.x[q] : rowPart[q - program.columns];
            if (Double.isFinite(change > 0 ? program.upper[q] : program.lower[q])) {
                error += Math.abs(change);
            }
        }
        return margin > REACH * sizes.cost() * error
                ? Solution.of(Status.UNBOUNDED).withRay(Values.of(point.x))
                : null;
    }
}
