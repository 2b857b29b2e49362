package org.ravine.solver.simplex;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.lu.BasisFactor;
import org.ravine.linalg.lu.SparseVector;
import org.ravine.linalg.quadratic.Curvature;
import org.ravine.solver.simplex.KktSystem.Position;

/**
 * Wolfe's method for a convex quadratic program: a basic solution of its {@link KktSystem} within all bounds, found by
 * simplex pivots that keep the basis complementary.
 *
 * <p>Phase 1 finds a feasible vertex, or proves that there is none. Some multipliers have the wrong sign there, and an
 * artificial variable makes up for them. The textbook has one per equation, which needs a definite Q. With a single
 * one, as in Wolfe's long form and Lemke's rule, every basis on the way is optimal for costs that move towards the true
 * ones, and Q may be singular.
 */
final class Wolfe {
    /** The paths that may be taken. Each after the first mends what rounding and shifted bounds have left. */
    private static final int MAX_ROUNDS = 12;

    /** A basis that is out of its bounds by no more than this is offered as optimal. */
    private static final double NEAR = 1e-7;

    /** The room that a degenerate primal variable gets, as a share of the first θ, or of 1 if that is less. */
    private static final double ROOM = 1e-2;

    private final Problem problem;
    private final long iterationLimit;
    private final Monitor monitor;
    private final Control control;
    private final KktSystem system;
    private final SplittableRandom random = new SplittableRandom(0);

    /** The tableau of the last complementary basis, or of the path from it. */
    private @Nullable Tableau current;

    Wolfe(Problem problem, long iterationLimit, Monitor monitor) {
        this.problem = problem;
        this.iterationLimit = iterationLimit;
        this.monitor = monitor;
        control = new Control(monitor, iterationLimit, Repricing.NONE);
        system = new KktSystem(problem, monitor);
    }

    Solution solve() {
        Solution claim;
        try {
            if (!Curvature.isConvex(problem, monitor)) {
                return Solution.of(Status.IMPRECISE).withMessage("the objective is not convex");
            }
            Solution vertex = feasibleVertex();
            if (vertex.status() != Status.OPTIMAL) {
                return vertex;
            }
            control.iterations = vertex.iterations();
            claim = optimize(vertex);
        } catch (CancellationException e) {
            Solution stopped = Solution.of(Status.CANCELLED);
            claim = control.explain(current == null ? stopped : stopped.withPlan(system.plan(current)));
        }
        return claim.withIterations(control.iterations);
    }

    private Solution feasibleVertex() {
        Problem constraints = problem.withLinearObjective().toBuilder()
                .objective(problem.sense(), Values.filled(problem.columns(), 0))
                .build();
        Monitor phase = new Interpreter(
                monitor, claim -> claim.status() == Status.OPTIMAL || monitor.accepts(claim), Optional::of);
        return new Session(constraints, Session.Opening.PRIMAL, iterationLimit, phase).solve();
    }

    private Solution optimize(Solution vertex) {
        Tableau linear = new Tableau(system.linear, monitor);
        linear.load(vertex.basis().orElseThrow());
        Tableau t = settle(new Position(linear.state, linear.x));
        for (int round = 0; ; round++) {
            Solution claim = system.claim(t, Status.OPTIMAL);
            if (t.worstExcess() <= NEAR && control.accepts(claim)) {
                return reported(t, claim);
            } else if (round == MAX_ROUNDS || !isWorthAPath(t)) {
                return reported(t, claim.withStatus(Status.IMPRECISE).withMessage(Control.UNSETTLED));
            }
            t = withArtificial(t);
            ComplementaryPath path = new ComplementaryPath(system, t, control, monitor);
            ComplementaryPath.End end = path.follow(vertex);
            if (end == ComplementaryPath.End.RAY) {
                return path.ray(vertex);
            }
            Position reached = system.position(t);
            t = settle(end == ComplementaryPath.End.ARRIVED ? reached : system.reduced(reached));
            control.calm();
        }
    }

    /** Tightens the tolerance until the basis is out of its bounds, if it can be. */
    private boolean isWorthAPath(Tableau t) {
        while (t.worstExcess() <= control.tolerance) {
            if (!control.tighten(t)) {
                return false;
            }
        }
        return true;
    }

    /** The basic solution for θ = 0. */
    private Tableau settle(Position position) {
        Tableau t = system.tableau(position, new double[0]);
        if (t.factorize(BasisFactor.SINGULAR).length > 0) {
            t = system.tableau(system.reduced(position), new double[0]);
            t.factorizeAfter(0);
        }
        t.computeValues(true);
        t.computeValues(false);
        current = t;
        return t;
    }

    /** The same basis, with an artificial variable whose column brings every basic one within its bounds. */
    private Tableau withArtificial(Tableau t) {
        double level = t.worstExcess();
        SparseVector column = new SparseVector(system.pairs);
        for (int v : t.basic) {
            t.program.byColumns.addTo(v, -lift(t, v, level) / level, column);
        }
        Tableau lifted = system.tableau(system.position(t), column.value);
        lifted.upper[system.artificial] = level;
        lifted.place(system.artificial, true);
        current = lifted;
        return lifted;
    }

    /** How far the first θ moves a basic variable. The amounts are random, so that no two reach a bound at once. */
    private double lift(Tableau t, int v, double level) {
        double share = 1 + random.nextDouble();
        double range = t.upper[v] - t.lower[v];
        if (!system.isPrimal(v) && range == POSITIVE_INFINITY) {
            return share * level * ((t.lower[v] == 0 ? 1 : 0) - (t.upper[v] == 0 ? 1 : 0));
        }
        double room = share * Math.min(ROOM * Math.min(1, level), range / 4);
        double lift = Math.max(t.lower[v] + room, Math.min(t.upper[v] - room, t.x[v])) - t.x[v];
        return range == 0 && Math.abs(lift) <= control.tolerance ? 0 : lift;
    }

    private Solution reported(Tableau t, Solution claim) {
        monitor.progress(control.iterations, system.objective(t), t.worstExcess(), Double.NaN);
        if (monitor.wantsIterates()) {
            monitor.iterate(system.plan(t));
        }
        return claim;
    }
}
