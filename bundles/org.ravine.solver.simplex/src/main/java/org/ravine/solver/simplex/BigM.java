package org.ravine.solver.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ravine.api.Basis;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;

/**
 * The textbook's method of the artificial basis. Each artificial variable costs M, which is a symbol and not a number:
 * the estimates have two rows, and the one for M is compared first. The greatest gain enters. Against stalling, bounds
 * are widened for a while, and a variable that is outside them afterwards costs M too.
 */
final class BigM {
    private final int columns;
    private final SparseMatrix extended;
    private final Tableau t;
    private final Control control;
    private final PrimalRatioTest ratioTest;
    private boolean isWidened;
    private boolean isRestored = true;

    /** The costs in units of M. */
    private final double[] penalty;

    private final double[] tieBreak;

    BigM(Problem problem, long iterationLimit, Monitor monitor) {
        columns = problem.columns();
        ArtificialBasis start = new ArtificialBasis(problem);
        extended = start.extended.matrix();
        Program program = new Program(start.extended);
        program.firstArtificial = columns;
        t = new Tableau(program, monitor);
        t.load(start.basis);
        control = new Control(monitor, iterationLimit, Repricing.NONE);
        ratioTest = new PrimalRatioTest(t);
        penalty = new double[program.variables];
        tieBreak = new double[program.variables];
    }

    Solution solve() {
        Solution claim;
        try {
            claim = iterate();
        } catch (CancellationException e) {
            claim = control.explain(Evidence.plan(t, Status.CANCELLED));
        }
        return claim.withBasis(basis()).withIterations(control.iterations);
    }

    /** An artificial column that is still basic has the one entry of its row's slack, which takes its place. */
    private Basis basis() {
        Basis own = Evidence.basis(t);
        List<Basis.State> rows = new ArrayList<>(own.rows());
        for (int v : t.basic) {
            if (t.program.isArtificial(v)) {
                rows.set(extended.index(extended.start(v)), Basis.State.BASIC);
            }
        }
        return new Basis(own.columns(), rows);
    }

    private Solution iterate() {

        while (true) {
            boolean hasArtificials = estimate();
            int q = chooseEntering(hasArtificials);
            int direction = q != Candidates.NONE && t.d[q] < 0 ? 1 : -1;
            int p = Candidates.NONE;
            if (q != Candidates.NONE) {
                t.computeColumn(q);
                p = ratioTest.choose(q, direction, t.leastPivot(), control.tolerance);
            }
            if (p == PrimalRatioTest.FLIP || (p >= 0 && t.confirmsPivotByRow(q, p))) {
                control.count(t, q, p);
                exchange(q, direction, p);
                if (control.isStalling(ratioTest.step)) {
                    control.widenBounds(t);
                    isWidened = true;
                }
            } else if (t.factor.updates() > 0) {
                t.factorizeAfter(0);
            } else if (isWidened) {
                t.restore();
                control.calm();
                isWidened = false;
                isRestored = true;
            } else {
                control.report(t);
                return conclude(hasArtificials, q, direction);
            }
        }
    }

    /**
     * Recomputes the values and the estimates, and says whether an artificial variable is still positive. While one is,
     * the tableau is left with the estimates of M, and the ordinary gains are kept for ties.
     */
    private boolean estimate() {
        t.factorizeAfter(Tableau.FEW_UPDATES);
        t.computeValues(true);
        t.computeValues(false);
        System.arraycopy(t.program.cost, 0, t.cost, 0, penalty.length);
        t.computePrices(true);
        boolean isPenalized = false;
        for (int v = 0; v < penalty.length; v++) {
            if (Math.abs(t.excess(v)) > control.tolerance && penalty[v] * t.excess(v) <= 0 && !isRestored) {
                (t.excess(v) > 0 ? t.upper : t.lower)[v] = t.x[v]; // the last step let it slip past
                isWidened = true;
            }
            boolean isOutside = Math.abs(t.excess(v)) > control.tolerance;
            boolean isArtificial = t.program.isArtificial(v) && t.program.upper[v] > 0;
            penalty[v] = isOutside ? Math.signum(t.excess(v)) : isArtificial ? 1 : 0;
            isPenalized |= isOutside || (isArtificial && t.x[v] > control.tolerance);
        }
        isRestored = false;
        if (!isPenalized) {
            t.computePrices(false);
            IntStream.range(columns, t.program.columns).forEach(this::drop);
            return false;
        }
        Arrays.setAll(tieBreak, t::gain);
        System.arraycopy(penalty, 0, t.cost, 0, penalty.length);
        t.computePrices(true);
        return true;
    }

    private int chooseEntering(boolean byPenalty) {
        int best = Candidates.NONE;
        for (int v = 0; v < penalty.length; v++) {
            if (t.gain(v) > control.tolerance) {
                double lead = best == Candidates.NONE ? 1 : t.gain(v) - t.gain(best);
                boolean isTie = byPenalty && Math.abs(lead) < 1e-12;
                best = (isTie ? tieBreak[v] > tieBreak[best] : lead > 0) ? v : best;
            }
        }
        return best;
    }

    private void exchange(int entering, int direction, int position) {
        if (position == PrimalRatioTest.FLIP) {
            t.place(entering, direction > 0);
            return;
        }
        int leaving = t.basic[position];
        if (ratioTest.step == 0 && t.excess(leaving) != 0) {
            t.holdInPlace(leaving, ratioTest.toUpper);
            isWidened = true;
        }
        t.pivot(entering, position, ratioTest.toUpper);
        if (t.program.isArtificial(leaving)) {
            drop(leaving);
        }
    }

    /** An artificial variable that has reached 0 never rises again. */
    private void drop(int artificial) {
        if (t.program.upper[artificial] > 0) {
            t.program.upper[artificial] = 0;
            t.upper[artificial] = t.state[artificial] == Tableau.BASIC ? 0 : t.lower[artificial];
        }
        if (t.state[artificial] == Tableau.AT_LOWER) {
            t.place(artificial, false);
        }
    }

    private Solution conclude(boolean hasArtificials, int entering, int direction) {
        if (entering == Candidates.NONE) {
            return hasArtificials ? Evidence.refutation(t, penalty) : Evidence.vertex(t, Status.OPTIMAL);
        }
        return hasArtificials
                ? Evidence.plan(t, Status.IMPRECISE).withMessage("no pivot is large enough")
                : Evidence.ray(t, entering, direction);
    }
}
