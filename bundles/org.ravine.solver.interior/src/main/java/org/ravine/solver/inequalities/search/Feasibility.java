package org.ravine.solver.inequalities.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.newton.Means;
import org.ravine.path.Divergence;
import org.ravine.path.Point;
import org.ravine.path.Program;
import org.ravine.path.Residuals;
import org.ravine.path.Sizes;
import org.ravine.path.StartingPoint;

/** Runs a search until it has a plan, or until its multipliers pass Farkas's test (54), ψ(u) > 0. */
public final class Feasibility {
    /** A plan is offered once it misses no limit by more than this share of an ordinary value. */
    private static final double AIM = 1e-13;

    /** If the search stalls, it is offered from this share on. */
    private static final double FAIR = 1e-7;

    /** The search ends after so many steps that do not halve the violation, and sooner once that is small. */
    private static final int PATIENCE = 100;

    private static final int HASTE = 20;

    private final Program program;
    private final boolean hasObjective;
    private final Sizes sizes;
    private final double gamma;
    private final Means means;

    /** Takes the share of the way to the boundary that a step may go. */
    public Feasibility(Problem problem, double gamma, Means means) {
        this.gamma = gamma;
        this.means = means;
        hasObjective = problem.cost().largest() > 0;
        program = Program.of(problem.toBuilder()
                .objective(Sense.MINIMIZE, Values.filled(problem.columns(), 0))
                .build());
        sizes = new StartingPoint(program, null).sizes;
    }

    public Solution byIntervals() {
        return run(new Interval(program, sizes.value(), gamma, means));
    }

    public Solution byOneVariable() {
        return run(OneVariable.on(program, gamma, means));
    }

    private Solution run(Search search) {
        Monitor monitor = means.monitor();
        Point point = new Point(program);
        Residuals residuals = new Residuals(program);
        Divergence farkas = new Divergence(program, sizes);
        double[] plan = new double[program.columns];
        double[] multipliers = new double[program.rows];
        double milestone = POSITIVE_INFINITY;
        int iteration = 0;
        for (int idle = 0; idle < (milestone > FAIR ? PATIENCE : HASTE) && !monitor.shouldStop(); idle++) {
            try {
                search.step();
            } catch (CancellationException e) {
                break;
            }
            iteration++;
            search.read(plan, multipliers);
            point.set(program, plan, multipliers);
            residuals.measure(point);
            double violation = residuals.primalNorm / sizes.value();
            monitor.progress(iteration, 0, violation, 0);
            if (monitor.wantsIterates()) {
                monitor.iterate(Values.of(plan));
            }
            Solution claim = violation <= AIM ? found(plan) : farkas.refutation(point);
            if (claim != null && (claim.status() == Status.IMPRECISE || monitor.accepts(claim))) {
                return claim.withIterations(iteration);
            } else if (violation < milestone / 2) {
                milestone = violation;
                idle = 0;
            }
        }
        Solution end = found(plan).withIterations(iteration);
        if (monitor.shouldStop()) {
            return end.withStatus(Status.CANCELLED);
        }
        return residuals.primalNorm <= FAIR * sizes.value()
                ? end
                : end.withStatus(Status.IMPRECISE).withMessage("the iterations stopped making progress");
    }

    /** With no objective every plan is optimal, and duals of 0 prove it. */
    private Solution found(double[] plan) {
        Solution claim = hasObjective
                ? Solution.of(Status.IMPRECISE).withMessage("this method finds a plan, and ignores the objective")
                : Solution.of(Status.OPTIMAL).withDuals(Values.filled(program.rows, 0));
        return claim.withPlan(Values.of(plan));
    }
}
