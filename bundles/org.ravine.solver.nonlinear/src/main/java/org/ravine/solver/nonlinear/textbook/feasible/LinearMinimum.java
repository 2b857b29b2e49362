package org.ravine.solver.nonlinear.textbook.feasible;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Bounds;
import org.ravine.solver.nonlinear.textbook.core.Halt;
import org.ravine.solver.nonlinear.textbook.core.Program;

/** Finds the way from a point to the one that minimizes a linear function over the feasible set. */
final class LinearMinimum {
    private final Program program;
    private final FeasibleSet set;
    private final Supplier<SimplexService> simplex;
    private @Nullable SimplexSession session;

    /** The way z - x, with the longest step 1. If the function falls without end, a ray with no longest step. */
    record Way(Values direction, double reach) {}

    LinearMinimum(Program program, FeasibleSet set, Supplier<SimplexService> simplex) {
        this.program = program;
        this.set = set;
        this.simplex = simplex;
    }

    Way from(double[] x, double[] g) {
        if (program.region().isBox()) {
            return inBox(x, g);
        } else if (program.region().isPolyhedron()) {
            return inPolyhedron(x, g);
        }
        double[] cost = Points.times(1 / Vectors.norm(g), g);
        return set.balls().stream()
                .flatMap(ball -> ball.farthestAlong(Points.times(-1, g)).stream())
                .findFirst()
                .or(() -> Subproblems.solve(program, Subproblems.curved(program.problem(), cost, x)))
                .map(z -> towards(z, x))
                .orElseThrow(LinearMinimum::noMinimum);
    }

    private static Way towards(double[] z, double[] x) {
        return new Way(Values.of(Points.minus(z, x)), 1);
    }

    private Way inBox(double[] x, double[] g) {
        Bounds box = program.box();
        double[] z = new double[x.length];
        Arrays.setAll(z, j -> g[j] == 0 ? (box.lower(j) + box.upper(j)) / 2 : g[j] > 0 ? box.lower(j) : box.upper(j));
        return towards(z, x);
    }

    private Way inPolyhedron(double[] x, double[] g) {
        double[] cost = DirectionProgram.magnified(g);
        if (session == null) {
            Problem linear = Subproblems.linear(program.problem(), cost).build();
            session = simplex.get().open(linear, Options.defaults(), program.quietMonitor());
        }
        for (int j = 0; j < cost.length; j++) {
            session.setCost(j, cost[j]);
        }
        Solution answer = session.solve();
        program.poll();
        return (answer.status() == Status.OPTIMAL
                        ? answer.plan().map(z -> towards(z.toArray(), x))
                        : answer.ray().map(ray -> new Way(ray, Double.POSITIVE_INFINITY)))
                .orElseThrow(LinearMinimum::noMinimum);
    }

    private static Halt noMinimum() {
        return Halt.stuck("no minimum of the linearized objective was found; the method needs a bounded, convex set");
    }
}
