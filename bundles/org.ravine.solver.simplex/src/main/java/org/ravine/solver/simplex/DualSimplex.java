package org.ravine.solver.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Solution;
import org.ravine.linalg.lu.SparseVector;

/**
 * The dual simplex method. It keeps the reduced costs feasible, if need be by shifting costs, until the plan is too.
 */
final class DualSimplex {
    /** In phase 1 a free variable gets this range, against 1 for the others, so that it becomes basic early. */
    private static final double FREE_RANGE = 1000;

    final DualPricing pricing;
    final DualRatioTest ratioTest;

    /** Each step adds what it raises the objective by. */
    double objective;

    private final Tableau t;
    private final SparseVector flipped;

    DualSimplex(Tableau tableau) {
        t = tableau;
        pricing = new DualPricing(t);
        ratioTest = new DualRatioTest(t);
        flipped = new SparseVector(t.basic.length);
    }

    /**
     * Phase 1, if the prices need it. With every finite limit at 0 and the others near it, any basis is dual feasible
     * after flips, and an optimal one has the least sum of the infeasibilities that no flip could mend.
     */
    void findFeasiblePrices(Control control) {
        if (IntStream.range(0, t.d.length).noneMatch(v -> t.gain(v) > control.tolerance && !isBoxed(v))) {
            return;
        }
        for (int v = 0; v < t.d.length; v++) {
            double range = t.lower[v] == NEGATIVE_INFINITY && t.upper[v] == POSITIVE_INFINITY ? FREE_RANGE : 1;
            t.lower[v] = t.lower[v] == NEGATIVE_INFINITY ? -range : 0;
            t.upper[v] = t.upper[v] == POSITIVE_INFINITY ? range : 0;
            if (t.state[v] != Tableau.BASIC) {
                t.place(v, t.d[v] < 0);
            }
        }
        iterate(control, false);
        double[] perturbed = t.cost.clone();
        t.restore();
        System.arraycopy(perturbed, 0, t.cost, 0, perturbed.length);
    }

    /** Phase 2. Returns an accepted refutation, or null once the plan is feasible. */
    @Nullable
    Solution run(Control control) {
        return iterate(control, true);
    }

    private @Nullable Solution iterate(Control control, boolean mayRefute) {
        boolean fresh = refresh(control, Integer.MAX_VALUE);
        while (true) {
            int p = pricing.choose();
            if (p == Candidates.NONE) {
                if (fresh) {
                    return null;
                }
                fresh = refresh(control, Tableau.FEW_UPDATES);
                continue;
            }
            boolean isExact = fresh && t.factor.updates() == 0;
            double excess = t.excess(t.basic[p]);
            int q = ratioTest.choose(excess, t.leastPivot(), control.tolerance);
            if (q == Candidates.NONE && isExact) {
                Solution claim = refutation(t.basic[p], excess);
                if (mayRefute && control.accepts(claim)) {
                    return claim;
                }
                q = ratioTest.choose(excess, t.pivotFloor, control.tolerance);
            }
            if (q != Candidates.NONE && t.confirmsPivot(q, p)) {
                control.count(t, q, p);
                step(control, q, p, excess > 0);
                fresh = t.factor.isWorn() && refresh(control, 0);
            } else if (!isExact) {
                fresh = refresh(control, 0);
            } else {
                excuse(p, excess);
            }
        }
    }

    /** Recomputes all from the factors, and mends what rounding did to the reduced costs. */
    boolean refresh(Control control, int tolerableUpdates) {
        control.visit(t);
        t.factorizeAfter(tolerableUpdates);
        t.computePrices(true);
        adopt(control);
        return true;
    }

    /** Makes the present reduced costs feasible by flips and shifts, and computes the plan. */
    void adopt(Control control) {
        for (int v = 0; v < t.d.length; v++) {
            if (t.gain(v) > control.tolerance && isBoxed(v)) {
                t.place(v, t.d[v] < 0);
            } else if (t.gain(v) > control.tolerance) {
                shiftCost(v, t.state[v] == Tableau.LOOSE ? 0 : t.state[v] * control.noise(t.cost[v]));
            }
        }
        t.computeValues(true);
        pricing.reset(control.tolerance);
    }

    void step(Control control, int entering, int position, boolean toUpper) {
        int leaving = t.basic[position];
        flip();
        if (t.gain(entering) > 0) {
            shiftCost(entering, 0); // or the step would go backwards
        }
        double dualStep = t.d[entering] / t.row.value[entering];
        double primalStep = (t.x[leaving] - (toUpper ? t.upper : t.lower)[leaving]) / t.column.value[position];
        objective += primalStep * t.d[entering];
        t.reprice(position, dualStep);
        t.move(entering, primalStep);
        pricing.update(entering, position);
        t.pivot(entering, position, toUpper);
        pricing.look(t.column);
        if (control.isStalling(dualStep)) {
            perturb(control);
        }
    }

    private void flip() {
        if (ratioTest.flips == 0) {
            return;
        }
        flipped.clear();
        for (int k = 0; k < ratioTest.flips; k++) {
            int v = ratioTest.variable[k];
            double before = t.x[v];
            t.place(v, t.state[v] == Tableau.AT_LOWER);
            t.program.byColumns.addTo(v, t.x[v] - before, flipped);
            objective += t.d[v] * (t.x[v] - before);
        }
        t.factor.solve(flipped);
        t.subtract(1, flipped);
        pricing.look(flipped);
    }

    /** Breaks the ties among the reduced costs. */
    private void perturb(Control control) {
        for (int v = 0; v < t.d.length; v++) {
            if (Math.abs(t.state[v]) == 1 && Math.abs(t.d[v]) <= control.tolerance) {
                shiftCost(v, t.state[v] * control.noise(t.cost[v]));
            }
        }
    }

    private void shiftCost(int variable, double reducedCost) {
        t.cost[variable] += reducedCost - t.d[variable];
        t.d[variable] = reducedCost;
    }

    private boolean isBoxed(int variable) {
        return t.upper[variable] - t.lower[variable] < POSITIVE_INFINITY;
    }

    private Solution refutation(int variable, double excess) {
        double[] costs = new double[t.d.length];
        costs[variable] = Math.signum(excess);
        return Evidence.refutation(t, costs);
    }

    /** A violation that can be neither mended nor proven is left for the check of the final plan to judge. */
    private void excuse(int position, double excess) {
        int variable = t.basic[position];
        (excess > 0 ? t.upper : t.lower)[variable] = t.x[variable];
        pricing.look(position);
    }
}
