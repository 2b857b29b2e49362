package org.ravine.solver.penalty;

import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.linalg.newton.NewtonSystem;

/** Follows the path of a composite penalty to its end. Only the last resort of pivoting allocates in an iteration. */
final class CompositeMethod {
    private static final int PATIENCE = 30;

    /** The most columns and constraints for which pivoting is worth its cost. */
    private static final int SMALL = 15_000;

    private final Point point;
    private final PenaltyPath path;
    private final Residuals residuals;

    private final PredictorCorrector stepper;
    private final Termination termination;

    CompositeMethod(Program program, NewtonSystem system, PenaltyFunction penalty, Monitor monitor) {
        StartingPoint start = new StartingPoint(program, system);
        point = start.point;
        path = new PenaltyPath(penalty, point, start.sizes);
        residuals = new Residuals(program);
        Linearization newton = new Linearization(program, system, point, residuals, start.sizes);

        stepper = new PredictorCorrector(program, newton, point, path.target);
        termination = new Termination(program, point, residuals, start.sizes, monitor, PATIENCE);
    }

    /** If rounding stops the path just short of its end, a small problem takes the last steps again with pivoting. */
    Solution solve(int maxIterations) {
        Solution end = follow(0, maxIterations);
        if (end.status() == Status.IMPRECISE && termination.isNearEnd() && point.x.length + point.y.length <= SMALL) {
            stepper.restartWithPivoting();
            termination.reset();
            return follow((int) end.iterations(), maxIterations);
        }
        return end;
    }

    private Solution follow(int first, int maxIterations) {
        for (int iteration = first; ; iteration++) {
            residuals.measure(point);
            Solution verdict = termination.examine(iteration, stepper.direction());
            if (verdict != null) {
                return verdict;
            } else if (termination.isStalled()) {
                return termination.giveUp("the iterations stopped making progress", iteration);
            } else if (iteration == maxIterations) {
                return termination.stop(Status.LIMIT, "the iteration limit was reached", iteration);
            }
            try {
                path.locate(point, residuals.meanProduct);
                if (!stepper.advance(residuals, path.epsilon())) {
                    return termination.giveUp("the Newton system is too ill-conditioned", iteration);
                }
            } catch (CancellationException e) {
                return termination.stop(Status.CANCELLED, "", iteration);
            }
        }
    }
}
