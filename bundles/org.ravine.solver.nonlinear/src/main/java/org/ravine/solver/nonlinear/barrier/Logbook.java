package org.ravine.solver.nonlinear.barrier;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Values;
import org.ravine.linalg.smooth.Functions;
import org.ravine.solver.nonlinear.barrier.BarrierMethod.End;

/** Counts and reports the iterates of every run of a solve, and keeps the best one for when no run succeeds. */
final class Logbook {
    /** A relative violation up to this counts as none. */
    private static final double FEASIBLE = 1e-8;

    private final Functions functions;
    private final Problem problem;
    private final Monitor monitor;
    private final int iterationsPerRun;
    private final double[] rows;
    private Sighting best;

    /** The first plan is the start, which no step has led to. */
    private long iterations = -1;

    private long limit;

    /**
     * A plan, in the problem's own units.
     *
     * @param objective that of a minimization
     * @param total the sum of the rows' violations
     * @param relative the largest of them, each relative to its limit
     */
    record Sighting(Values plan, double objective, double total, double relative, int worstRow, double worst) {
        boolean isFeasible() {
            return relative <= FEASIBLE;
        }

        boolean isBetterThan(Sighting other) {
            if (isFeasible() != other.isFeasible()) {
                return isFeasible();
            }
            return isFeasible() ? objective < other.objective : total < other.total;
        }
    }

    Logbook(Functions functions, double[] start, int iterationsPerRun, Monitor monitor) {
        this.functions = functions;
        this.monitor = monitor;
        this.iterationsPerRun = iterationsPerRun;
        problem = functions.problem();
        rows = new double[problem.rows()];
        best = sight(start);
    }

    /** Opens the allowance of the next run. */
    void beginRun() {
        limit = iterations + 1 + iterationsPerRun;
    }

    /**
     * Notes an iterate, and ends the run if it may take no more steps.
     *
     * @throws CancellationException if the monitor says so
     */
    Optional<End> enter(double[] plan, double error) {
        iterations++;
        Sighting seen = sight(plan);
        best = seen.isBetterThan(best) ? seen : best;
        monitor.progress(iterations, problem.sense().sign() * seen.objective(), seen.relative(), error);
        if (monitor.wantsIterates()) {
            monitor.iterate(seen.plan());
        }
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
        return iterations >= limit ? Optional.of(End.EXHAUSTED) : Optional.empty();
    }

    Sighting sight(double[] plan) {
        double objective = functions.evaluate(plan, rows);
        double total = 0;
        double relative = 0;
        double worst = 0;
        int worstRow = -1;
        for (int i = 0; i < rows.length; i++) {
            double limit = Math.max(
                    problem.rowLower().get(i), Math.min(problem.rowUpper().get(i), rows[i]));
            double excess = Math.abs(rows[i] - limit);
            if (excess > 0) {
                total += excess;
                relative = Math.max(relative, excess / (limit == 0 ? 1 : Math.abs(limit)));
                worstRow = excess > worst ? i : worstRow;
                worst = Math.max(worst, excess);
            }
        }
        return new Sighting(Values.of(plan), objective, total, relative, worstRow, worst);
    }

    Sighting best() {
        return best;
    }

    long iterations() {
        return Math.max(0, iterations);
    }
}
