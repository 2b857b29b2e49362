package org.ravine.solver.integer.cuts;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Row;

/** For each continuous column, the bounds x ≤ cy + d and x ≥ cy + d in a whole y that are nearest to a point. */
final class VariableBounds {
    static final int NONE = -1;

    /** By 2j for the lower bound of column j, and 2j + 1 for its upper one. */
    final int[] column;

    final double[] factor;
    final double[] constant;
    final double[] distance;

    private final Lp lp;

    VariableBounds(Lp lp) {
        this.lp = lp;
        column = new int[2 * lp.model.width];
        factor = new double[column.length];
        constant = new double[column.length];
        distance = new double[column.length];
    }

    /** Reads them off the rows with two entries, for the last optimum. */
    void update(List<Row> implied) {
        Arrays.fill(column, NONE);
        Arrays.fill(distance, POSITIVE_INFINITY);
        lp.rows.forEach(this::consider);
        implied.forEach(this::consider);
    }

    private void consider(Row row) {
        if (row.size() == 2 && lp.model.isWhole(row.index[0]) != lp.model.isWhole(row.index[1])) {
            int k = lp.model.isWhole(row.index[0]) ? 1 : 0;
            consider(row, k, row.upper, row.value[k] > 0);
            consider(row, k, row.lower, row.value[k] < 0);
        }
    }

    private void consider(Row row, int k, double limit, boolean isUpper) {
        int j = row.index[k];
        int y = row.index[1 - k];
        int at = 2 * j + (isUpper ? 1 : 0);
        double c = -row.value[1 - k] / row.value[k];
        double d = limit / row.value[k];
        double[] x = lp.values();
        double gap = Math.max(0, (isUpper ? 1 : -1) * (c * x[y] + d - x[j]));
        boolean isNearer =
                gap < distance[at] - 1e-9 || (gap <= distance[at] + 1e-9 && Math.abs(c) < Math.abs(factor[at]));
        if (Double.isFinite(limit) && lp.domain.rootLower[y] < lp.domain.rootUpper[y] && isNearer) {
            column[at] = y;
            factor[at] = c;
            constant[at] = d;
            distance[at] = gap;
        }
    }

    /** How far a continuous column is from the nearest of all its bounds. */
    double room(int j) {
        double x = lp.values()[j];
        double simple = Math.min(x - lp.domain.rootLower[j], lp.domain.rootUpper[j] - x);
        return Math.min(simple, Math.min(distance[2 * j], distance[2 * j + 1]));
    }
}
