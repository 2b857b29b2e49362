package org.ravine.solver.simplex;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.Solution;
import org.ravine.api.Status;

/** What the methods share during one solve: tolerances, the count of iterations, and the way to the monitor. */
final class Control {
    /** In a problem with no more variables than this, every iteration is reported. */
    private static final int SMALL = 500;

    /** After so many steps of no length in a row, a method perturbs the problem. */
    private static final int PATIENCE = 10;

    static final String UNSETTLED = "rounding errors kept the basis from settling";

    private static final int MAX_RETURNS = 30;
    private static final double LEAST_TOLERANCE = 1e-13;

    /** How far a variable may be outside its bounds, and a reduced cost on the wrong side. */
    double tolerance = 1e-8;

    long iterations;

    final Repricing repricing;

    private final Monitor monitor;
    private final long limit;
    private final SplittableRandom random = new SplittableRandom(0);
    private double perturbation = 1e-5;
    private int idle;
    private long reported;

    /** When each basis was last factorized, by its hash, and how often the method has come back to one. */
    private final Map<Integer, Long> visits = new HashMap<>();

    private int returns;

    private long lastIteration = Long.MAX_VALUE;

    Control(Monitor monitor, long limit, Repricing repricing) {
        this.repricing = repricing;
        this.monitor = monitor;
        this.limit = limit;
    }

    /**
     * Counts an iteration that is about to be made.
     *
     * @throws CancellationException if there may be no more
     */
    void count(Tableau tableau, int entering, int position) {
        count(tableau, () -> report(tableau, entering, position));
    }

    /** The same for a method that makes its own reports. */
    void count(Tableau tableau, Runnable report) {
        checkRoom();
        if (tableau.program.variables <= SMALL
                || monitor.wantsIterates()
                || iterations > reported + Math.min(reported / 4, 100 + reported / 50)) {
            reported = iterations;
            report.run();
        }
        iterations++;
    }

    /** The same with no report. */
    void count() {
        checkRoom();
        iterations++;
    }

    private void checkRoom() {
        if (isExhausted() || isLost() || monitor.shouldStop()) {
            throw new CancellationException();
        }
    }

    /** Reports the basis at which a solve ends. */
    void report(Tableau tableau) {
        if (tableau.isFactorized()) {
            report(tableau, Candidates.NONE, Candidates.NONE);
        }
    }

    private void report(Tableau tableau, int entering, int position) {
        if (monitor.wantsIterates()) {
            Trace.show(tableau, iterations, entering, position, monitor);
        } else {
            monitor.progress(iterations, tableau.program.objective(tableau.x), tableau.worstExcess(), Double.NaN);
        }
    }

    /** Gives a claim the reason why {@link #count} ended the solve. */
    Solution explain(Solution last) {
        if (isLost()) {
            return last.withStatus(Status.IMPRECISE).withMessage(UNSETTLED);
        }
        return isExhausted()
                ? last.withStatus(Status.LIMIT).withMessage("the iteration limit was reached")
                : last.withStatus(Status.CANCELLED);
    }

    private boolean isExhausted() {
        return iterations >= limit;
    }

    /** Whether rounding has kept the method going in circles. */
    private boolean isLost() {
        return returns > MAX_RETURNS || iterations > lastIteration;
    }

    /** Notes a basis that is about to be factorized. Only rounding can lead back to one, so small pivots are barred. */
    void visit(Tableau tableau) {
        Long before = visits.put(Arrays.hashCode(tableau.state), iterations);
        if (before != null && before < iterations) {
            returns++;
            tableau.barSmallPivots();
        }
    }

    /** Says that the basis is nearly optimal, so that a long way from here can only be the work of rounding. */
    void expectEnd(Tableau tableau) {
        lastIteration = Math.min(lastIteration, iterations + 1000 + 2L * tableau.basic.length);
    }

    /** Asks for one more digit, and says whether there is one to be had. */
    boolean tighten(Tableau tableau) {
        expectEnd(tableau);
        tolerance /= 10;
        return tolerance >= LEAST_TOLERANCE;
    }

    boolean accepts(Solution claim) {
        return monitor.accepts(claim);
    }

    /** Notes the length of a step, and says whether it is time to perturb. */
    boolean isStalling(double step) {
        idle = Math.abs(step) > tolerance / 100 ? 0 : idle + 1;
        if (idle < PATIENCE) {
            return false;
        }
        idle = 0;
        return true;
    }

    /** A small random amount by which to move a datum. */
    double noise(double datum) {
        return perturbation * (1 + random.nextDouble()) * Math.min(100, 1 + Math.abs(datum));
    }

    /** Gives room to the basic variables that stand at a bound. Fixed ones leave for good, and so cannot cycle. */
    void widenBounds(Tableau t) {
        for (int v : t.basic) {
            boolean isFixed = t.lower[v] == t.upper[v];
            if (!isFixed && Math.abs(t.x[v] - t.lower[v]) <= tolerance) {
                t.lower[v] -= noise(t.x[v]);
            } else if (!isFixed && Math.abs(t.x[v] - t.upper[v]) <= tolerance) {
                t.upper[v] += noise(t.x[v]);
            }
        }
    }

    /** Moves a bound that rounding or a tiny pivot has let a variable cross. */
    void absorb(Tableau t, int variable) {
        double excess = t.excess(variable);
        if (Math.abs(excess) > tolerance) {
            (excess > 0 ? t.upper : t.lower)[variable] = t.x[variable] + Math.signum(excess) * noise(0);
        }
    }

    /** Makes later perturbations smaller, so that taking them away undoes less. */
    void calm() {
        perturbation = Math.max(10 * tolerance, perturbation / 10);
    }
}
