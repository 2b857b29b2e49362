package org.ravine.solver.simplex;

import java.util.Arrays;
import org.ravine.api.Values;

/**
 * Megiddo's way from a nearly optimal point to a basis that is nearly optimal too. The variables between their bounds
 * give a first basis. Each basic variable with a reduced cost then has it pushed to 0, and each nonbasic one between
 * its bounds is pushed to one. A push that is blocked becomes a pivot, and none changes the objective.
 */
final class Crossover {
    /** Any basis will do for a start, so only sound pivots are taken. */
    private static final double LEAST_PIVOT = 1e-5;

    private final Tableau t;
    private final Control control;
    private final PrimalRatioTest ratioTest;

    Crossover(Tableau tableau, Control control) {
        t = tableau;
        this.control = control;
        ratioTest = new PrimalRatioTest(t);
    }

    /** Starts from the user's plan and duals. */
    void run(Values plan, Values duals) {
        load(plan, duals);
        t.factorize(LEAST_PIVOT);
        for (int v : t.basic.clone()) {
            if (t.state[v] == Tableau.BASIC && t.d[v] != 0) {
                pushPrice(v);
            }
        }
        for (int v = 0; v < t.state.length; v++) {
            if (t.state[v] == Tableau.LOOSE) {
                pushValue(v);
            }
        }
    }

    /** Of a variable's distance from its bound and its reduced cost, the smaller becomes 0. */
    private void load(Values plan, Values duals) {
        Program program = t.program;
        t.restore();
        Arrays.setAll(t.y, i -> duals.get(i) / program.costUnit);
        Arrays.setAll(t.x, v -> v < program.columns ? plan.get(v) / program.valueUnit : 0);
        for (int i = 0; i < program.rows; i++) {
            t.x[program.columns + i] = program.byRows.dot(i, t.x);
        }
        for (int v = 0; v < t.state.length; v++) {
            double z = t.cost[v] - program.byColumns.dot(v, t.y);
            double below = t.x[v] - t.lower[v];
            double above = t.upper[v] - t.x[v];
            if (Math.min(below - z, above + z) > 0 && Math.min(below, above) > control.tolerance / 100) {
                t.state[v] = Tableau.BASIC;
                t.d[v] = 0;
            } else {
                t.placeNearest(v);
                t.d[v] = t.state[v] * z >= 0 ? z : 0;
            }
        }
    }

    /** The variable stands at a bound, so it can leave the basis without a change of the plan. */
    private void pushPrice(int variable) {
        int position = positionOf(variable);
        t.computeRow(position);
        double step = t.d[variable];
        int entering = blocking(step);
        if (entering == Candidates.NONE || !t.confirmsPivot(entering, position)) {
            t.reprice(position, entering == Candidates.NONE ? step : 0);
            t.d[variable] = 0;
            return;
        }
        control.count(t, entering, position);
        double reached = t.d[entering] / t.row.value[entering];
        t.reprice(position, reached / step > 0 ? reached : 0);
        t.pivot(entering, position, t.upper[variable] - t.x[variable] < t.x[variable] - t.lower[variable]);
        renewFactors();
    }

    private int positionOf(int variable) {
        int position = 0;
        while (t.basic[position] != variable) {
            position++;
        }
        return position;
    }

    /** Harris's test on a dual step of at most the given length. */
    private int blocking(double step) {
        double share = 1;
        for (int k = 0; k < t.row.count; k++) {
            int v = t.row.index[k];
            double rate = rate(v, step);
            if (rate > 0) {
                share = Math.min(share, (Math.max(0, -t.gain(v)) + control.tolerance) / rate);
            }
        }
        int best = Candidates.NONE;
        double largest = 0;
        for (int k = 0; share < 1 && k < t.row.count; k++) {
            int v = t.row.index[k];
            double rate = rate(v, step);
            if (rate > largest && -t.gain(v) <= share * rate) {
                largest = rate;
                best = v;
            }
        }
        return best;
    }

    /** How much of its room a variable's reduced cost would lose in the whole step. */
    private double rate(int variable, double step) {
        double alpha = t.row.value[variable];
        if (Math.abs(alpha) < LEAST_PIVOT) {
            return 0;
        }
        return t.state[variable] == Tableau.LOOSE ? Math.abs(step * alpha) : t.state[variable] * step * alpha;
    }

    /** A variable with no bounds tries both ways to enter, and stays out only if nothing blocks it. */
    private void pushValue(int variable) {
        int direction = t.upper[variable] - t.x[variable] < t.x[variable] - t.lower[variable] ? 1 : -1;
        t.computeColumn(variable);
        for (int k = 0; k < t.column.count; k++) {
            int v = t.basic[t.column.index[k]];
            t.x[v] -= t.excess(v);
        }
        int position = ratioTest.choose(variable, direction, LEAST_PIVOT, control.tolerance);
        if (position == Candidates.NONE) {
            direction = -direction;
            position = ratioTest.choose(variable, direction, LEAST_PIVOT, control.tolerance);
        }
        if (position >= 0 && t.confirmsPivotByRow(variable, position)) {
            control.count(t, variable, position);
            t.move(variable, direction * ratioTest.step);
            t.pivot(variable, position, ratioTest.toUpper);
            renewFactors();
        } else {
            double before = t.x[variable];
            t.placeNearest(variable);
            t.subtract(t.x[variable] - before, t.column);
        }
    }

    private void renewFactors() {
        if (t.factor.isWorn()) {
            t.factorizeAfter(0);
        }
    }
}
