package org.ravine.solver.integer.textbook;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import org.ravine.api.Basis;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SimplexService;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.scale.Equilibration;

/**
 * The linear relaxation of a model under changing bounds, scaled and kept in a simplex session. What it says of a node
 * rests on multipliers that it has checked.
 */
final class NodeProgram {
    /** The relative gap and the relative violation at which the simplex method may stop. */
    private static final double ACCURACY = 1e-10;

    /** A sum this small beside its terms is 0. */
    private static final double CANCELLED = 1e-12;

    /** Beside the largest multiplier, a reduced cost this small may lean on an infinite bound. */
    private static final double NEGLIGIBLE = 1e-9;

    /** If its column has a cost, it must also be this small beside the terms that it is the sum of. */
    private static final double OF_OWN_TERMS = 1e-7;

    private final Problem scaled;
    private final Values units;
    private final double[] lower;
    private final double[] upper;
    private final SimplexSession session;
    private final Search search;

    /**
     * What is known of a node.
     *
     * @param bound of the minimization: +∞ if the node is empty, and -∞ if nothing is proven
     * @param plan the simplex method's last, in the model's units and within the bounds
     * @param ray if the relaxation has one
     */
    record Outcome(double bound, Values plan, Optional<Basis> basis, Optional<Values> ray) {}

    NodeProgram(Problem problem, SimplexService simplex, Options options, Search search) {
        this.search = search;
        Equilibration factors = new Equilibration(problem.matrix(), search.monitor);
        units = factors.columns();
        scaled = scale(problem, factors.rows(), units);
        lower = scaled.columnLower().toArray();
        upper = scaled.columnUpper().toArray();
        session = simplex.open(scaled, options, new Monitor() {
            @Override
            public boolean shouldStop() {
                return search.monitor.shouldStop();
            }

            @Override
            public boolean accepts(Solution claim) {
                return switch (claim.status()) {
                    case OPTIMAL -> isAccurate(claim);
                    case INFEASIBLE -> isRefuted(claim);
                    case UNBOUNDED -> ray(claim).isPresent();
                    default -> true;
                };
            }
        });
    }

    private static Problem scale(Problem problem, Values rows, Values columns) {
        SparseMatrix matrix = problem.matrix();
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < matrix.columns(); j++) {
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                entries.add(matrix.index(k), j, matrix.value(k) * rows.get(matrix.index(k)) * columns.get(j));
            }
        }
        int sign = problem.sense().sign();
        return Problem.builder(entries.build(matrix.rows(), matrix.columns()))
                .objective(Sense.MINIMIZE, map(problem.cost(), j -> sign * columns.get(j)))
                .offset(sign * problem.offset())
                .columnBounds(
                        map(problem.columnLower(), j -> 1 / columns.get(j)),
                        map(problem.columnUpper(), j -> 1 / columns.get(j)))
                .rowBounds(map(problem.rowLower(), rows::get), map(problem.rowUpper(), rows::get))
                .build();
    }

    private static Values map(Values values, IntToDoubleFunction factor) {
        double[] products = new double[values.size()];
        Arrays.setAll(products, k -> values.get(k) * factor.applyAsDouble(k));
        return Values.of(products);
    }

    /** Takes bounds that do not cross. */
    void setBounds(double[] low, double[] high) {
        for (int j = 0; j < low.length; j++) {
            if (low[j] / units.get(j) != lower[j] || high[j] / units.get(j) != upper[j]) {
                lower[j] = low[j] / units.get(j);
                upper[j] = high[j] / units.get(j);
                session.setColumnBounds(j, lower[j], upper[j]);
            }
        }
    }

    void startFrom(Basis basis) {
        session.startFrom(basis);
    }

    Outcome solve() {
        Solution claim = session.solve();
        search.iterations += claim.iterations();
        if (claim.status() == Status.CANCELLED) {
            throw new CancellationException();
        } else if (claim.status() == Status.LIMIT) {
            throw new Search.LimitReached("in the simplex method, " + claim.message());
        }
        double bound = claim.status() == Status.INFEASIBLE && isRefuted(claim) ? POSITIVE_INFINITY : bound(claim);
        return new Outcome(
                bound,
                map(Values.of(point(claim)), units::get),
                claim.basis(),
                ray(claim).map(ray -> map(ray, units::get)));
    }

    /** A ray must still lower the objective without its steps towards finite bounds, which may be tiny once scaled. */
    private Optional<Values> ray(Solution claim) {
        return claim.ray()
                .filter(ray -> claim.status() == Status.UNBOUNDED)
                .map(ray -> map(ray, j -> Double.isFinite(ray.get(j) > 0 ? upper[j] : lower[j]) ? 0 : 1))
                .filter(ray -> Vectors.dot(ray.toArray(), scaled.cost().toArray()) < 0);
    }

    private double[] point(Solution claim) {
        double[] x = claim.plan().map(Values::toArray).orElseGet(() -> new double[lower.length]);
        Arrays.setAll(x, j -> Math.max(lower[j], Math.min(upper[j], Double.isFinite(x[j]) ? x[j] : 0)));
        return x;
    }

    private boolean isAccurate(Solution claim) {
        double[] x = point(claim);
        double value = scaled.offset();
        double size = 0;
        for (int j = 0; j < x.length; j++) {
            value += scaled.cost().get(j) * x[j];
            size += Math.abs(scaled.cost().get(j) * x[j]);
        }
        double noise = 16 * Math.ulp(Values.of(x).largest());
        Activities activities = new Activities(scaled.matrix(), x);
        for (int i = 0; i < scaled.rows(); i++) {
            if (activities.excess(i, scaled) > ACCURACY * activities.sizes[i] + noise) {
                return false;
            }
        }
        return value - bound(claim) <= ACCURACY * size + Math.ulp(value);
    }

    private double bound(Solution claim) {
        return claim.duals()
                .map(y -> scaled.offset() + lagrangian(y, scaled.cost(), 0))
                .orElse(NEGATIVE_INFINITY);
    }

    private boolean isRefuted(Solution claim) {
        return claim.farkas()
                .filter(y -> lagrangian(y, Values.filled(lower.length, 0), CANCELLED) > 0)
                .isPresent();
    }

    /**
     * The least of c'x - y'(A x - r) within the limits of x and of r, less a share of its terms' magnitudes. The proofs
     * of a {@code Relaxation} will not do here: their tolerances are absolute, and need a presolved model.
     */
    private double lagrangian(Values multipliers, Values cost, double margin) {
        double[] y = multipliers.toArray();
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            double limit = (y[i] > 0 ? scaled.rowLower() : scaled.rowUpper()).get(i);
            y[i] = Double.isFinite(limit) ? y[i] : 0;
            sum += y[i] == 0 ? 0 : y[i] * limit - margin * Math.abs(y[i] * limit);
        }
        double negligible = NEGLIGIBLE * multipliers.largest();
        SparseMatrix matrix = scaled.matrix();
        for (int j = 0; j < lower.length; j++) {
            double reduced = cost.get(j);
            double size = Math.abs(reduced);
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                reduced -= matrix.value(k) * y[matrix.index(k)];
                size += Math.abs(matrix.value(k) * y[matrix.index(k)]);
            }
            double limit = reduced > 0 ? lower[j] : upper[j];
            // A slight cost is still a cost, however large the other multipliers are.
            double slight = cost.get(j) == 0 ? negligible : Math.min(negligible, OF_OWN_TERMS * size);
            if (Math.abs(reduced) > (Double.isFinite(limit) ? CANCELLED * size : slight)) {
                sum += reduced * limit - margin * Math.abs(Double.isFinite(limit) ? reduced * limit : 0);
            }
        }
        return Double.isNaN(sum) ? NEGATIVE_INFINITY : sum;
    }
}
