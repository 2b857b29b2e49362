package org.ravine.engine.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.ravine.api.Problem;
import org.ravine.api.Ranges;
import org.ravine.api.Sensitivity;
import org.ravine.api.SimplexService;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.presolve.Scaling;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Verifier;

/** An optimal basis of a problem as the user gave it, reached by crossover from any optimum. */
public final class Vertex {
    /** A multiplier below this share of the largest cost is 0, and a move below this share of the plan is none. */
    private static final double ZERO = 1e-9;

    private static final double SAME = 1e-7;

    private final Scaling scaling;
    private final Referee<Finding> referee;
    private final SimplexSession session;
    private final Supervisor supervisor;
    private final Solution claim;
    private final Finding finding;
    private final String solver;

    /** While this is set, the session is on the user's problem and its claims can be checked. */
    private boolean unchanged = true;

    private Vertex(Problem problem, Finding start, Panel.Specialist<SimplexService> simplex, Supervisor supervisor) {
        this.supervisor = supervisor;
        solver = simplex.name();
        scaling = new Scaling(problem, supervisor);
        Verifier verifier = new Verifier(problem);
        referee = new Referee<>(
                scaling, supervisor, verifier::check, found -> !unchanged || found.status() == Status.OPTIMAL);
        session = simplex.service().open(scaling.problem(), simplex.options(), referee);
        if (start.basis().isPresent()) {
            session.startFrom(start.basis().get());
        } else {
            session.startNear(
                    scaling.scalePlan(start.plan().orElseThrow()),
                    scaling.scaleDuals(start.duals().orElseThrow()));
        }
        claim = session.solve();
        finding = referee.conclude(claim);
    }

    /** The vertex, if the problem is linear, the point has duals, a simplex solver is there and its answer passes. */
    public static Optional<Vertex> near(Problem problem, Finding point, Panel panel) {
        if (!problem.features().isEmpty() || point.duals().isEmpty()) {
            return Optional.empty();
        }
        return panel.specialist(SimplexService.class)
                .map(simplex -> new Vertex(problem, point, simplex, panel.supervisor()))
                .filter(vertex -> vertex.finding.status() == Status.OPTIMAL);
    }

    String solver() {
        return solver;
    }

    public Finding finding() {
        return finding;
    }

    /** The ranges, and whether the plan is the only optimal one. This spends the vertex. */
    public Sensitivity sensitivity() {
        Ranges ranges = scaling.restore(session.ranges());
        return new Sensitivity(ranges, isUnique());
    }

    /**
     * The optimal plans are those that keep every limit with a nonzero multiplier. They are one point if a random
     * objective has its least and its greatest value among them there.
     */
    private boolean isUnique() {
        unchanged = false;
        Problem scaled = scaling.problem();
        double[] x = claim.plan().orElseThrow().toArray();
        double[] y = claim.duals().orElseThrow().toArray();
        double[] activity = new double[y.length];
        double[] priced = new double[x.length];
        scaled.matrix().multiply(x, activity);
        scaled.matrix().multiplyTransposed(y, priced);
        double zero = ZERO * scaled.cost().largest();
        for (int j = 0; j < x.length; j++) {
            if (Math.abs(scaled.cost().get(j) - priced[j]) > zero) {
                session.setColumnBounds(j, x[j], x[j]);
            }
        }
        for (int i = 0; i < y.length; i++) {
            if (Math.abs(y[i]) > zero) {
                session.setRowLimits(i, activity[i], activity[i]);
            }
        }
        double[] direction = new SplittableRandom(0).doubles(x.length, 1, 2).toArray();
        double unit = zero > 0 ? zero / ZERO : 1;
        return staysAt(x, direction, unit) && staysAt(x, direction, -unit);
    }

    private boolean staysAt(double[] x, double[] direction, double factor) {
        for (int j = 0; j < x.length; j++) {
            session.setCost(j, factor * direction[j]);
        }
        Solution moved = session.solve();
        if (supervisor.shouldStop()) {
            throw new CancellationException();
        }
        double[] distance = moved.plan().map(Values::toArray).orElse(x.clone());
        Arrays.setAll(distance, j -> distance[j] - x[j]);
        return moved.status() != Status.UNBOUNDED
                && Values.of(distance).largest() <= SAME * Values.of(x).largest();
    }
}
