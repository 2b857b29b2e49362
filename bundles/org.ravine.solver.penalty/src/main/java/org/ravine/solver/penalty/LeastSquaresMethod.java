package org.ravine.solver.penalty;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.newton.NewtonSystem;
import org.ravine.path.Linearization;
import org.ravine.path.Point;
import org.ravine.path.PredictorCorrector;
import org.ravine.path.Program;
import org.ravine.path.Residuals;
import org.ravine.path.Sizes;
import org.ravine.path.StartingPoint;

/**
 * Follows the composite path with no costs, and with a part of ε that stays fixed on each soft row. At its end, εy is
 * the least-squares shift of the rows.
 */
final class LeastSquaresMethod {
    /** The relative gap at which the active set is first tried, and by which it must fall before the next try. */
    private static final double FIRST_TRY = 1e-7;

    private static final double NEXT_TRY = 1e-2;
    private static final double LAST_TRY = 1e-10;

    /** The method stops after so many iterations that do not halve the gap, and sooner once its error is small. */
    private static final int PATIENCE = 20;

    private static final int PATIENCE_NEAR_END = 3;
    private static final double NEAR = 1e-4;

    /** For a system with no more unknowns than this, pivoting costs too little to be spared. */
    private static final int SMALL = 1000;

    /** For one with more than this it takes far longer than the path did, which one last digit does not repay. */
    private static final int LARGE = 30_000;

    private final Program program;

    private final Monitor monitor;
    private final Point point;
    private final Point best;

    private final Sizes sizes;
    private final Residuals residuals;
    private final Linearization newton;
    private final PredictorCorrector stepper;
    private final ActiveSet activeSet;
    private double leastError = POSITIVE_INFINITY;
    private double gapMilestone;
    private double errorMilestone;
    private int idle;
    private int iteration;

    LeastSquaresMethod(Program program, NewtonSystem system, PenaltyFunction penalty, Monitor monitor) {
        this.program = program;

        this.monitor = monitor;
        StartingPoint start = new StartingPoint(program, system);
        point = start.point;
        sizes = start.sizes;
        program.setOrdinarySoftness(sizes.value() / sizes.multiplier());
        best = new Point(program);
        residuals = new Residuals(program);
        residuals.measure(point);
        newton = new Linearization(program, system, point, residuals, sizes);
        newton.tether();
        stepper = new PredictorCorrector(program, newton, point, new PenaltyPath(penalty, start));
        activeSet = new ActiveSet(program, system, sizes);
    }

    Solution solve(int maxIterations) {
        try {
            Solution end = follow(maxIterations);
            boolean isWorthIt = program.columns + program.rows <= LARGE || leastError > 10 * FIRST_TRY;
            if (end == null && isWorthIt && !monitor.accepts(best.claim(program, Status.OPTIMAL))) {
                stepper.restartWithPivoting();
                end = follow(maxIterations);
            }
            return (end != null ? end : best.claim(program, Status.OPTIMAL)).withIterations(iteration);
        } catch (CancellationException e) {
            return best.claim(program, Status.CANCELLED).withIterations(iteration);
        }
    }

    /** Iterates until the active set gives the end of the path, or there is no more progress. */
    private @Nullable Solution follow(int maxIterations) {
        double aim = FIRST_TRY;
        boolean pivotAtEnd = newton.isPivoting() || program.columns + program.rows <= SMALL;
        idle = 0;
        gapMilestone = POSITIVE_INFINITY;
        errorMilestone = POSITIVE_INFINITY;
        for (; iteration < maxIterations; iteration++) {
            double error = examine();
            if (error <= aim) {
                Solution exact = activeSet.solve(point, pivotAtEnd, monitor);
                if (exact != null || error <= LAST_TRY) {
                    return exact;
                }
                aim = Math.max(LAST_TRY, NEXT_TRY * error);
            }
            if (idle > (error <= NEAR && (error <= FIRST_TRY || !newton.isPivoting()) ? PATIENCE_NEAR_END : PATIENCE)
                    || !stepper.advance(residuals)) {
                break;
            }
        }
        return null;
    }

    /** Measures the iterate, keeps it if it is the best, and notes whether the method still gets on. */
    private double examine() {
        residuals.measure(point);
        activeSet.observe(point, residuals.meanProduct);
        double error = report();

        if (error < leastError || (error > 1 && leastError > NEAR)) {
            leastError = error;
            best.set(point);
        }
        // While the shift shrinks, the relative gap stands still, and while it grows, the absolute one does.
        idle = residuals.gap < gapMilestone / 2 || error < errorMilestone / 2 ? 0 : idle + 1;
        if (idle == 0) {
            gapMilestone = Math.min(gapMilestone, residuals.gap);
            errorMilestone = Math.min(errorMilestone, error);
        }
        return error;
    }

    /** The error of the iterate. There are no costs, so everything is relative to the shift and its multipliers. */
    private double report() {
        double squaredShift = 0;
        for (int k = 0; k < program.constraints; k++) {
            squaredShift += program.softness[k] * point.y[k] * point.y[k];
        }
        double infeasibility = residuals.primalNorm / sizes.value();
        double gap = residuals.gap / squaredShift;
        monitor.progress(iteration, Math.sqrt(squaredShift * program.softnessUnit), infeasibility, gap);
        return Math.max(gap, Math.max(infeasibility, residuals.dualNorm / Vectors.largest(point.y)));
    }
}
