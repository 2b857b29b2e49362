package org.ravine.engine.run;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.Sensitivity;
import org.ravine.api.SimplexService;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.verify.Finding;

/**
 * Looks for another plan as good as an optimal vertex. The optimal plans are those that keep every limit with a nonzero
 * multiplier. They are one point if a random objective has its least and its greatest value among them there.
 */
final class Ties {
    /** A multiplier below this share of the largest cost is 0, and a move below this share of the plan is none. */
    private static final double ZERO = 1e-9;

    private static final double SAME = 1e-7;

    private final Solution vertex;
    private final Panel.Specialist<SimplexService> simplex;
    private final Supervisor supervisor;
    private final Problem face;

    /** Takes a problem whose entries are near 1, and an optimum of it with its duals. */
    Ties(Problem problem, Solution vertex, Panel.Specialist<SimplexService> simplex, Supervisor supervisor) {
        this.vertex = vertex;
        this.simplex = simplex;
        this.supervisor = supervisor;
        double[] x = vertex.plan().orElseThrow().toArray();
        double[] y = vertex.duals().orElseThrow().toArray();
        double[] activity = new double[y.length];
        double[] z = new double[x.length];
        problem.matrix().multiply(x, activity);
        problem.matrix().multiplyTransposed(y, z);
        Arrays.setAll(z, j -> problem.cost().get(j) - z[j]);
        double zero = ZERO * problem.cost().largest();
        Values[] bounds = held(problem.columnLower(), problem.columnUpper(), x, z, zero);
        Values[] limits = held(problem.rowLower(), problem.rowUpper(), activity, y, zero);
        face = problem.toBuilder()
                .columnBounds(bounds[0], bounds[1])
                .rowBounds(limits[0], limits[1])
                .offset(0)
                .build();
    }

    /**
     * The lower and the upper limits, closed on the nearer one wherever there is a multiplier. To close them on the
     * values would let rounding leave the face empty.
     */
    private static Values[] held(Values lower, Values upper, double[] values, double[] multipliers, double zero) {
        double[] low = lower.toArray();
        double[] high = upper.toArray();
        for (int k = 0; k < values.length; k++) {
            double nearer = values[k] - low[k] <= high[k] - values[k] ? low[k] : high[k];
            if (Math.abs(multipliers[k]) > zero && Double.isFinite(nearer)) {
                low[k] = nearer;
                high[k] = nearer;
            }
        }
        return new Values[] {Values.of(low), Values.of(high)};
    }

    Sensitivity.Uniqueness search() {
        Values direction =
                Values.of(new SplittableRandom(0).doubles(face.columns(), 1, 2).toArray());
        Sensitivity.Uniqueness least = probe(Sense.MINIMIZE, direction);
        if (least == Sensitivity.Uniqueness.TIED) {
            return least;
        }
        Sensitivity.Uniqueness greatest = probe(Sense.MAXIMIZE, direction);
        return greatest == Sensitivity.Uniqueness.UNIQUE ? least : greatest;
    }

    /** Any other checked plan is a tie, but only a checked optimum shows that there is none on this side. */
    private Sensitivity.Uniqueness probe(Sense sense, Values direction) {
        Problem tilted = face.toBuilder().objective(sense, direction).build();
        Finding end = new SimplexRun(tilted, vertex, simplex, supervisor).finding;
        if (supervisor.shouldStop()) {
            throw new CancellationException();
        } else if (end.status() == Status.UNBOUNDED
                || (end.feasible() && hasMoved(end.plan().orElseThrow()))) {
            return Sensitivity.Uniqueness.TIED;
        }
        return end.status() == Status.OPTIMAL ? Sensitivity.Uniqueness.UNIQUE : Sensitivity.Uniqueness.UNKNOWN;
    }

    private boolean hasMoved(Values plan) {
        Values start = vertex.plan().orElseThrow();
        double least = SAME * start.largest();
        return IntStream.range(0, plan.size()).anyMatch(j -> Math.abs(plan.get(j) - start.get(j)) > least);
    }
}
