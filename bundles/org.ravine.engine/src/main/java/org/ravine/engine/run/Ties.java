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
        face = problem.toBuilder()
                .columnBounds(held(problem.columnLower(), x, z, zero), held(problem.columnUpper(), x, z, zero))
                .rowBounds(held(problem.rowLower(), activity, y, zero), held(problem.rowUpper(), activity, y, zero))
                .offset(0)
                .build();
    }

    /** The limits, but the present value wherever there is a multiplier. */
    private static Values held(Values limits, double[] values, double[] multipliers, double zero) {
        double[] held = new double[values.length];
        Arrays.setAll(held, k -> Math.abs(multipliers[k]) > zero ? values[k] : limits.get(k));
        return Values.of(held);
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
