package org.ravine.solver.nonlinear.textbook.feasible;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SimplexService;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.algebra.Normal;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Constraint;
import org.ravine.solver.nonlinear.textbook.core.Halt;
import org.ravine.solver.nonlinear.textbook.core.Program;

/**
 * Zoutendijk's linear program for a direction p = p⁺ - p⁻ with Σ |p| ≤ 1. It maximizes σ under g'p + σ ≤ 0, with
 * ∇c'p + σ ≤ 0 for each active nonlinear constraint and ∇c'p ≤ 0 for each linear one. With linear ones alone, that is
 * the minimization of g'p.
 */
final class DirectionProgram {
    /** Near an optimum, σ is as small as the simplex method's tolerances, so the program is this much larger. */
    private static final double MAGNIFIED = 1e4;

    private final int n;
    private final SparseMatrix.Builder entries = SparseMatrix.builder();
    private final DoubleStream.Builder lower = DoubleStream.builder();
    private int rows;

    private DirectionProgram(int n) {
        this.n = n;
    }

    /** Costs whose largest is large beside the tolerances. */
    static double[] magnified(double[] cost) {
        double largest = Vectors.largest(cost);
        return largest > 0 ? Points.times(MAGNIFIED / largest, cost) : cost;
    }

    /** The best direction at a point with some active constraints. */
    static double[] solve(Program program, SimplexService simplex, Program.Point at, List<Constraint> active) {
        int n = at.x().length;
        Solution answer = simplex.open(
                        new DirectionProgram(n).pose(at, active), Options.defaults(), program.quietMonitor())
                .solve();
        program.poll();
        Values plan = answer.plan()
                .filter(found -> answer.status() == Status.OPTIMAL)
                .orElseThrow(() -> Halt.stuck("the linear program for the direction ended "
                        + answer.status().id()));
        double[] p = new double[n];
        Arrays.setAll(p, j -> (plan.get(j) - plan.get(n + j)) / MAGNIFIED);
        return p;
    }

    private Problem pose(Program.Point at, List<Constraint> active) {
        for (Constraint c : active) {
            addRow(at.normal(c), !c.isLinear(), c.isEquality());
        }
        double[] cost = new double[2 * n + 1];
        if (active.stream().allMatch(Constraint::isLinear)) {
            double[] g = magnified(at.gradient());
            Arrays.setAll(cost, j -> j == 2 * n ? 0 : j < n ? g[j] : -g[j - n]);
        } else {
            addRow(new Normal(IntStream.range(0, n).toArray(), at.gradient()), true, false);
            cost[2 * n] = -MAGNIFIED;
        }
        for (int j = 0; j < 2 * n; j++) {
            entries.add(rows, j, 1);
        }
        return Problem.builder(entries.build(rows + 1, cost.length))
                .objective(Sense.MINIMIZE, Values.of(cost))
                .rowBounds(
                        Values.of(lower.add(Double.NEGATIVE_INFINITY).build().toArray()),
                        Values.filled(rows, 0).extended(rows + 1, MAGNIFIED))
                .build();
    }

    private void addRow(Normal normal, boolean hasSigma, boolean isEquality) {
        double length = normal.norm();
        if (!Double.isFinite(length)) {
            throw Halt.stuck("an active constraint has no derivative at this point");
        }
        double scale = length > 0 ? 1 / length : 1;
        for (int k = 0; k < normal.entries(); k++) {
            entries.add(rows, normal.column(k), scale * normal.value(k));
            entries.add(rows, n + normal.column(k), -scale * normal.value(k));
        }
        entries.add(rows++, 2 * n, hasSigma ? scale : 0);
        lower.add(isEquality ? 0 : Double.NEGATIVE_INFINITY);
    }
}
