package org.ravine.example.pdhg;

import java.util.Arrays;
import java.util.Optional;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** Turns vectors into claims, once they are good enough to be worth the monitor's check. */
final class Evidence {
    private static final double TOLERANCE = 1e-8;

    private final Problem problem;

    /** The costs of the minimization. */
    private final double[] cost;

    /** The objective in the problem's own sense, and the relative errors of a plan with its multipliers. */
    record Errors(double objective, double primal, double dual, double gap) {
        boolean areSmall() {
            return Math.max(primal, Math.max(dual, gap)) <= TOLERANCE;
        }
    }

    /** The lower bound on c'x that some multipliers give, and the largest one that would need an infinite limit. */
    private record Bound(double value, double error) {}

    Evidence(Problem problem, double[] cost) {
        this.problem = problem;
        this.cost = cost;
    }

    Errors measure(double[] x, double[] y) {
        double[] activity = new double[y.length];
        problem.matrix().multiply(x, activity);
        double primal = 0;
        for (int i = 0; i < y.length; i++) {
            double miss = Math.max(
                    problem.rowLower().get(i) - activity[i],
                    activity[i] - problem.rowUpper().get(i));
            primal = Math.max(primal, miss / (1 + Math.abs(activity[i])));
        }
        double value = value(x);
        Bound bound = bound(cost, y);
        return new Errors(
                problem.offset() + problem.sense().sign() * value,
                primal,
                bound.error() / (1 + problem.cost().largest()),
                Math.abs(value - bound.value()) / (1 + Math.abs(value)));
    }

    /** A dual is d objective / d right-hand side, so in a maximization it is -y. */
    Solution optimum(double[] x, double[] y) {
        double[] duals = new double[y.length];
        Arrays.setAll(duals, i -> problem.sense().sign() * y[i]);
        return Solution.of(Status.OPTIMAL).withPlan(Values.of(x)).withDuals(Values.of(duals));
    }

    /** Multipliers that bound 0'x above 0 show that there is no x. Their signs do not depend on the sense. */
    Optional<Solution> refutation(double[] y) {
        Bound bound = bound(new double[cost.length], y);
        return isProof(bound.value(), bound.error(), y)
                ? Optional.of(Solution.of(Status.INFEASIBLE).withFarkas(Values.of(y)))
                : Optional.empty();
    }

    /** A ray lowers c'x, and moves neither a column nor a row towards a finite limit. */
    Optional<Solution> ray(double[] d) {
        double[] change = new double[problem.rows()];
        problem.matrix().multiply(d, change);
        double error = Math.max(
                blocked(d, problem.columnLower(), problem.columnUpper()),
                blocked(change, problem.rowLower(), problem.rowUpper()));
        return isProof(-value(d), error, d)
                ? Optional.of(Solution.of(Status.UNBOUNDED).withRay(Values.of(d)))
                : Optional.empty();
    }

    private static boolean isProof(double margin, double error, double[] vector) {
        double size = Values.of(vector).largest();
        return margin > TOLERANCE * size && error <= TOLERANCE * Math.min(margin, size);
    }

    private static double blocked(double[] move, Values lower, Values upper) {
        double worst = 0;
        for (int k = 0; k < move.length; k++) {
            worst = Double.isFinite((move[k] > 0 ? upper : lower).get(k)) ? Math.max(worst, Math.abs(move[k])) : worst;
        }
        return worst;
    }

    private double value(double[] x) {
        double value = 0;
        for (int j = 0; j < x.length; j++) {
            value += cost[j] * x[j];
        }
        return value;
    }

    /** c'x = y'Ax + (c - A'y)'x, and each term is least at one of its limits. */
    private Bound bound(double[] c, double[] y) {
        double[] reduced = new double[c.length];
        problem.matrix().multiplyTransposed(y, reduced);
        Arrays.setAll(reduced, j -> c[j] - reduced[j]);
        Bound rows = least(y, problem.rowLower(), problem.rowUpper());
        Bound columns = least(reduced, problem.columnLower(), problem.columnUpper());
        return new Bound(rows.value() + columns.value(), Math.max(rows.error(), columns.error()));
    }

    private static Bound least(double[] multipliers, Values lower, Values upper) {
        double value = 0;
        double error = 0;
        for (int k = 0; k < multipliers.length; k++) {
            double limit = (multipliers[k] > 0 ? lower : upper).get(k);
            if (Double.isFinite(limit)) {
                value += multipliers[k] * limit;
            } else {
                error = Math.max(error, Math.abs(multipliers[k]));
            }
        }
        return new Bound(value, error);
    }
}
