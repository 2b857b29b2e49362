package org.ravine.solver.penalty;

import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.linalg.newton.NewtonSystem;

/** Follows the path of a composite penalty to its end. Everything is allocated before the first iteration. */
final class CompositeMethod {
    private final Point point;
    private final PenaltyPath path;
    private final Residuals residuals;
    private final Linearization newton;
    private final PredictorCorrector stepper;
    private final Termination termination;

    CompositeMethod(Program program, NewtonSystem system, PenaltyFunction penalty, Monitor monitor) {
        StartingPoint start = new StartingPoint(program, system);
        point = start.point;
        path = new PenaltyPath(penalty, point, start.sizes);
        residuals = new Residuals(program);
        newton = new Linearization(program, system, point, residuals, start.sizes);
        stepper = new PredictorCorrector(program, newton, point, path.target);
        termination = new Termination(program, point, residuals, start.sizes, monitor);
    }

    Solution solve(int maxIterations) {
        for (int iteration = 0; ; iteration++) {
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
                if (!takeStep()) {
                    return termination.giveUp("the Newton system is too ill-conditioned", iteration);
                }
            } catch (CancellationException e) {
                return termination.stop(Status.CANCELLED, "", iteration);
            }
        }
    }

    private boolean takeStep() {
        do {
            newton.factorize(path.epsilon());
            if (stepper.advance(residuals)) {
                return true;
            }
        } while (newton.regularizeMore());
        return false;
    }
}
