package org.ravine.solver.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.Ranges;
import org.ravine.api.Values;

/**
 * The ranges of the costs and the right-hand sides at an optimal tableau, each from one ratio test in both directions.
 */
final class Ranging {
    private static final double LEAST_ENTRY = 1e-9;

    private final Tableau t;
    private final Monitor monitor;

    /** The least and the greatest change of the datum in hand. */
    private double down;

    private double up;

    Ranging(Tableau tableau, Monitor monitor) {
        t = tableau;
        this.monitor = monitor;
    }

    Ranges compute() {
        Program program = t.program;
        int[] position = new int[program.variables];
        for (int p = 0; p < t.basic.length; p++) {
            position[t.basic[p]] = p;
        }
        double[][] costs = new double[2][program.columns];
        for (int j = 0; j < program.columns; j++) {
            rangeCost(j, position[j]);
            costs[program.costUnit > 0 ? 0 : 1][j] = program.costUnit * (t.cost[j] + down) + 0.0;
            costs[program.costUnit > 0 ? 1 : 0][j] = program.costUnit * (t.cost[j] + up) + 0.0;
        }
        double[][] limits = new double[2][program.rows];
        for (int i = 0; i < program.rows; i++) {
            int logical = program.columns + i;
            rangeLimit(logical);
            limits[0][i] = program.valueUnit * (t.x[logical] + down) + 0.0;
            limits[1][i] = program.valueUnit * (t.x[logical] + up) + 0.0;
        }
        return new Ranges(Values.of(costs[0]), Values.of(costs[1]), Values.of(limits[0]), Values.of(limits[1]));
    }

    /** A change δ in a basic cost changes the reduced costs by -δ times its row, and none may change sign. */
    private void rangeCost(int column, int position) {
        start();
        if (t.state[column] != Tableau.BASIC) {
            keepSign(column, 1);
            return;
        }
        t.computeRow(position);
        for (int k = 0; k < t.row.count; k++) {
            keepSign(t.row.index[k], -t.row.value[t.row.index[k]]);
        }
    }

    private void keepSign(int variable, double rate) {
        byte state = t.state[variable];
        boolean mayFall = state == Tableau.FIXED || state == Tableau.AT_UPPER;
        boolean mayRise = state == Tableau.FIXED || state == Tableau.AT_LOWER;
        keepWithin(t.d[variable], rate, mayFall ? NEGATIVE_INFINITY : 0, mayRise ? POSITIVE_INFINITY : 0);
    }

    /** A limit that holds moves the basic variables along its column. One that does not can come as far as the row. */
    private void rangeLimit(int logical) {
        start();
        double lower = t.lower[logical];
        double upper = t.upper[logical];
        boolean isUpper = upper - t.x[logical] < t.x[logical] - lower;
        if (t.state[logical] == Tableau.BASIC || t.state[logical] == Tableau.LOOSE) {
            boolean free = lower == NEGATIVE_INFINITY && upper == POSITIVE_INFINITY;
            down = lower == upper || isUpper ? 0 : down;
            up = lower == upper || !(isUpper || free) ? 0 : up;
            return;
        }
        t.computeColumn(logical);
        for (int k = 0; k < t.column.count; k++) {
            int v = t.basic[t.column.index[k]];
            keepWithin(t.x[v], -t.column.value[t.column.index[k]], t.lower[v], t.upper[v]);
        }
        if (lower < upper) {
            keepWithin(t.x[logical], 1, isUpper ? lower : NEGATIVE_INFINITY, isUpper ? POSITIVE_INFINITY : upper);
        }
    }

    private void start() {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
        down = NEGATIVE_INFINITY;
        up = POSITIVE_INFINITY;
    }

    /** Narrows the change δ so that value + δ rate stays between two limits. */
    private void keepWithin(double value, double rate, double low, double high) {
        if (Math.abs(rate) > LEAST_ENTRY) {
            double toLow = Math.min(0, low - value) / rate;
            double toHigh = Math.max(0, high - value) / rate;
            down = Math.max(down, Math.min(toLow, toHigh));
            up = Math.min(up, Math.max(toLow, toHigh));
        }
    }
}
