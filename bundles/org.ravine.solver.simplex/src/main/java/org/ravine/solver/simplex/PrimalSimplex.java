package org.ravine.solver.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Solution;
import org.ravine.linalg.lu.SparseVector;

/**
 * The primal simplex method. While a basic variable is out of bounds, the objective is the sum of such violations.
 * After that the plan stays feasible, if need be by shifting bounds, until the reduced costs are too.
 */
final class PrimalSimplex {
    private final Tableau t;
    private final PrimalPricing pricing;
    private final PrimalRatioTest ratioTest;
    private final SparseVector costChange;
    private final SparseVector priceChange;

    /** The number of basic variables out of bounds. It is 0 in phase 2. */
    private int violated;

    private boolean wasFeasible;

    PrimalSimplex(Tableau tableau) {
        t = tableau;
        pricing = new PrimalPricing(t);
        ratioTest = new PrimalRatioTest(t);
        costChange = new SparseVector(t.basic.length);
        priceChange = new SparseVector(t.state.length);
    }

    /** Returns an accepted refutation or ray, or null at an optimum of the working problem. */
    @Nullable
    Solution run(Control control) {
        wasFeasible = false;
        violated = 1;
        boolean fresh = refresh(control, Integer.MAX_VALUE);
        pricing.resetWeights();
        while (true) {
            int q = pricing.choose();
            if (q == Candidates.NONE) {
                if (fresh) {
                    return refutation(control);
                }
                fresh = refresh(control, Tableau.FEW_UPDATES);
                continue;
            }
            boolean isExact = fresh && t.factor.updates() == 0;
            int direction = t.d[q] < 0 ? 1 : -1;
            t.computeColumn(q);
            int p = ratioTest.choose(q, direction, t.leastPivot(), control.tolerance);
            if (p == Candidates.NONE && isExact) {
                Solution ray = Evidence.ray(t, q, direction);
                if (levelsOff(control, ray)) {
                    continue;
                } else if (violated == 0 && control.accepts(ray)) {
                    return ray;
                }
                p = ratioTest.choose(q, direction, t.pivotFloor, control.tolerance);
            }
            if (p == PrimalRatioTest.FLIP || (p != Candidates.NONE && t.confirmsPivotByRow(q, p))) {
                fresh = step(control, q, direction, p) && refresh(control, 0);
            } else if (!isExact) {
                fresh = refresh(control, 0);
            } else {
                excuse(q);
            }
        }
    }

    /** Whether the objective is a ratio that has a limit along an endless edge, so that there are new costs. */
    private boolean levelsOff(Control control, Solution ray) {
        if (violated > 0 || !control.repricing.alongEdge(t, ray.ray().orElseThrow())) {
            return false;
        }
        reprice(control);
        return true;
    }

    /** Where no variable gains, violations that are left prove that there is no plan. */
    private @Nullable Solution refutation(Control control) {
        if (violated == 0) {
            return null;
        }
        Solution claim = Evidence.refutation(t, t.cost);
        return control.accepts(claim) ? claim : null;
    }

    /** Recomputes all from the factors, and sets the costs of the phase. */
    private boolean refresh(Control control, int tolerableUpdates) {
        control.visit(t);
        t.factorizeAfter(tolerableUpdates);
        t.computeValues(true);
        if (violated > 0) {
            Arrays.fill(t.cost, 0);
            violated = 0;
            for (int v : t.basic) {
                t.cost[v] = violationCost(v, control);
                violated += t.cost[v] == 0 ? 0 : 1;
            }
        }
        if (violated == 0) {
            if (!wasFeasible) {
                System.arraycopy(t.program.cost, 0, t.cost, 0, t.cost.length);
                wasFeasible = true;
            }
            for (int v : t.basic) {
                control.absorb(t, v);
            }
        }
        reprice(control);
        return true;
    }

    private void reprice(Control control) {
        t.computePrices(true);
        pricing.reset(control.tolerance);
    }

    private double violationCost(int variable, Control control) {
        double excess = t.excess(variable);
        return Math.abs(excess) > control.tolerance ? Math.signum(excess) : 0;
    }

    /** Makes a flip or an exchange, and says whether all must be recomputed. */
    private boolean step(Control control, int entering, int direction, int position) {
        control.count(t, entering, position);
        t.move(entering, direction * ratioTest.step);
        if (position == PrimalRatioTest.FLIP) {
            t.place(entering, direction > 0);
        } else {
            exchange(entering, position);
        }
        pricing.look(entering);
        if (control.isStalling(ratioTest.step)) {
            control.widenBounds(t);
        }
        if (!wasFeasible) {
            repriceViolations(control);
            if (violated == 0) {
                violated = 1; // the refresh counts again, and changes the phase
                return true;
            }
        }
        for (int k = 0; wasFeasible && k < t.column.count; k++) {
            control.absorb(t, t.basic[t.column.index[k]]);
        }
        if (wasFeasible && control.repricing.atVertex(t)) {
            reprice(control);
        }
        return t.factor.isWorn();
    }

    private void exchange(int entering, int position) {
        int leaving = t.basic[position];
        if (ratioTest.step == 0) {
            t.holdInPlace(leaving, ratioTest.toUpper);
        }
        t.reprice(position, t.d[entering] / t.row.value[entering]);
        pricing.update(entering, position);
        t.pivot(entering, position, ratioTest.toUpper);
        if (!wasFeasible && t.cost[leaving] != 0) {
            t.d[leaving] -= t.cost[leaving];
            t.cost[leaving] = 0;
            violated--;
        }
        pricing.look(t.row);
        pricing.look(leaving);
    }

    /** In phase 1, the variables that crossed a bound in the last step change their costs. */
    private void repriceViolations(Control control) {
        costChange.clear();
        for (int k = 0; k < t.column.count; k++) {
            int p = t.column.index[k];
            int v = t.basic[p];
            double cost = violationCost(v, control);
            if (cost != t.cost[v]) {
                costChange.add(p, cost - t.cost[v]);
                violated += (int) (Math.abs(cost) - Math.abs(t.cost[v]));
                t.cost[v] = cost;
            }
        }
        if (costChange.count > 0) {
            t.factor.solveTransposed(costChange);
            t.products.compute(costChange, priceChange);
            for (int k = 0; k < priceChange.count; k++) {
                t.d[priceChange.index[k]] -= priceChange.value[priceChange.index[k]];
            }
            pricing.look(priceChange);
        }
    }

    /** A gain that can be neither taken nor proven endless is left for the check of the final duals to judge. */
    private void excuse(int variable) {
        t.cost[variable] -= t.d[variable];
        t.d[variable] = 0;
        pricing.look(variable);
    }
}
