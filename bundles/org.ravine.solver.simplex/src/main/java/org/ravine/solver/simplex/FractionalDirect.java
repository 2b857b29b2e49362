package org.ravine.solver.simplex;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Basis;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/**
 * The textbook's direct method for a ratio N / D: the simplex method on the model's own constraints, with the costs c -
 * f d for the value f of the present vertex. Dual pivots reach a feasible vertex. From there each primal pivot improves
 * f, and the costs follow it. They are divided by D, which changes no pivot and makes the estimates derivatives.
 *
 * <p>On an endless edge r the ratio tends to c'r / d'r. That limit then serves as f, until a vertex beats it.
 */
final class FractionalDirect implements Repricing {
    /** Along an edge, a rise of D below this share of its possible terms is rounding. */
    private static final double FLAT = 1e-11;

    private final Ratio ratio;
    private final Session session;

    /** The best endless edge so far. */
    private @Nullable Asymptote asymptote;

    /** The f and the D of the present costs. */
    private double level = Double.NaN;

    private double divisor = Double.NaN;

    private record Asymptote(Values edge, double limit) {}

    FractionalDirect(Problem problem, long iterationLimit, Monitor monitor) {
        ratio = new Ratio(problem);
        Monitor interpreter = new Interpreter(monitor, claim -> monitor.accepts(completed(claim)), Optional::of);
        session = new Session(problem.withLinearObjective(), Session.Opening.AS_IT_STANDS, iterationLimit, interpreter);
    }

    Solution solve(Optional<Basis> start) {
        start.ifPresent(session::startFrom);
        return completed(session.solve(this));
    }

    @Override
    public boolean atVertex(Tableau t) {
        double[] x = Arrays.copyOf(t.x, t.program.columns);
        Vectors.scale(x, t.program.valueUnit);
        double denominator = ratio.denominator(x);
        double value = ratio.numerator(x) / denominator;
        double f = asymptote != null && ratio.isBetter(asymptote.limit(), value) ? asymptote.limit() : value;
        // Outside the feasible set, the denominator may have any sign.
        if (!(denominator > 0 && Double.isFinite(f)) || (f == level && denominator == divisor)) {
            return false;
        }
        level = f;
        divisor = denominator;
        double[] cost = new double[x.length];
        double[] sizes = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            cost[j] = ratio.cost(j, f) / divisor;
            sizes[j] = Math.max(Math.abs(ratio.c[j]), Math.abs(f * ratio.d[j])) / divisor;
        }
        t.program.setObjective(cost, f + (ratio.c0 - f * ratio.d0) / divisor, Values.of(sizes));
        System.arraycopy(t.program.cost, 0, t.cost, 0, t.cost.length);
        return true;
    }

    @Override
    public boolean alongEdge(Tableau t, Values edge) {
        double[] r = edge.toArray();
        double rise = Vectors.dot(ratio.d, r);
        double rates = IntStream.range(0, r.length)
                .mapToDouble(j -> r[j] == 0 ? 0 : Math.abs(ratio.d[j]))
                .sum();
        double limit = Vectors.dot(ratio.c, r) / rise;
        if (!(rise > FLAT * rates * edge.largest() && ratio.isBetter(limit, level))) {
            return false;
        }
        asymptote = new Asymptote(edge, limit);
        return atVertex(t);
    }

    /** An optimum of the costs is one of the ratio, unless an endless edge is better still. */
    private Solution completed(Solution claim) {
        return asymptote != null
                        && claim.status() == Status.OPTIMAL
                        && ratio.fallsShort(claim.plan().orElseThrow().toArray(), asymptote.limit())
                ? claim.withRay(asymptote.edge())
                : claim;
    }
}
