package org.ravine.path;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.linalg.newton.NewtonSystem;

/** Follows a path to its end. Only the last resort of pivoting allocates in an iteration. */
public final class PathFollower implements Steps {
    private static final int PATIENCE = 30;
    private static final double BOLDER = 1e7;

    private final NewtonSystem system;
    private final Residuals residuals;
    private final PredictorCorrector stepper;
    private final Termination termination;
    private @Nullable Point bolderStart;

    /** The path is laid through the starting point. */
    public PathFollower(Program program, NewtonSystem system, Function<StartingPoint, Path> path, Monitor monitor) {
        this.system = system;
        StartingPoint start = new StartingPoint(program, system);
        residuals = new Residuals(program);
        Linearization newton = new Linearization(program, system, start.point, residuals, start.sizes);
        stepper = new PredictorCorrector(program, newton, start.point, path.apply(start));
        termination = new Termination(program, start.point, residuals, start.sizes, monitor, PATIENCE);
        if (program.curvature > 0) {
            bolderStart = new Point(program);
            bolderStart.set(start.point);
            for (int k = 0; k < program.inequalities; k++) {
                bolderStart.y[k] *= BOLDER;
            }
        }
    }

    /**
     * A path is only sure to get through from a start beyond the solution. A quadratic program has no crossover to
     * finish it, so if it stalls, it starts again with far larger multipliers.
     */
    public Solution solve(int maxIterations) {
        Solution end = follow(0, maxIterations);
        if (end.status() == Status.IMPRECISE && bolderStart != null && !termination.isDiverging()) {
            stepper.restartFrom(bolderStart);
            return follow((int) end.iterations(), maxIterations);
        }
        return end;
    }

    /** If rounding stops the path just short of its end, a small problem takes the last steps again with pivoting. */
    private Solution follow(int first, int maxIterations) {
        Solution end = termination.follow(this, first, maxIterations);
        if (end.status() == Status.IMPRECISE && termination.isNearEnd() && system.mayPivot()) {
            stepper.restartWithPivoting();
            return termination.follow(this, (int) end.iterations(), maxIterations);
        }
        return end;
    }

    @Override
    public Point observe() {
        return stepper.direction();
    }

    @Override
    public Outcome advance() {
        return stepper.advance(residuals) ? Outcome.MOVED : Outcome.STUCK;
    }
}
