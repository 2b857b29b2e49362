package org.ravine.engine.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;

/** Fixes the columns whose reduced cost has one sign for every possible dual point. Empty columns are among them. */
final class DominatedColumns {
    /** A reduced cost counts as nonzero from this share of its terms on. */
    private static final double MARGIN = 1e-9;

    private DominatedColumns() {}

    /** Uses only the signs of the multipliers: a column goes in a direction that neither a row nor its cost resists. */
    static boolean tryUnresisted(Workspace work, int column) {
        boolean mayFall = work.cost[column] >= 0;
        boolean mayRise = work.cost[column] <= 0;
        for (int e = work.columns.first(column); e != Axis.END && (mayFall || mayRise); e = work.columns.next(e)) {
            boolean noLower = work.rows.lower[work.rows.line(e)] == NEGATIVE_INFINITY;
            boolean noUpper = work.rows.upper[work.rows.line(e)] == POSITIVE_INFINITY;
            mayFall &= work.value(e) > 0 ? noLower : noUpper;
            mayRise &= work.value(e) > 0 ? noUpper : noLower;
        }
        if (!mayFall && !mayRise) {
            return false;
        }
        double aim = mayFall && mayRise ? 0 : mayFall ? NEGATIVE_INFINITY : POSITIVE_INFINITY;
        double value = Interval.of(work.columns, column).clamp(aim);
        if (Double.isFinite(value)) {
            FixedColumn.apply(work, column, value);
        } else if (work.cost[column] == 0) {
            LooseColumn.apply(work, column, mayRise ? 1 : -1);
        }
        // A cost that falls without end is left to the solver, which must still say whether there is a plan.
        return work.columns.removed[column];
    }

    /** Also uses the bounds that singleton columns with an infinite bound put on the multipliers of their rows. */
    static void fixByDualBounds(Workspace work) {
        Axis rows = work.rows;
        Axis columns = work.columns;
        double[] least = new double[rows.count()];
        double[] most = new double[rows.count()];
        Arrays.setAll(least, i -> rows.upper[i] < POSITIVE_INFINITY ? NEGATIVE_INFINITY : 0);
        Arrays.setAll(most, i -> rows.lower[i] > NEGATIVE_INFINITY ? POSITIVE_INFINITY : 0);
        for (int j = 0; j < columns.count(); j++) {
            if (columns.size[j] == 1) {
                int entry = columns.first(j);
                int i = rows.line(entry);
                Interval term = Interval.of(columns, j).times(work.value(entry));
                double price = work.cost[j] / work.value(entry);
                most[i] = term.upper() == POSITIVE_INFINITY ? Math.min(most[i], price) : most[i];
                least[i] = term.lower() == NEGATIVE_INFINITY ? Math.max(least[i], price) : least[i];
            }
        }
        for (int i = 0; i < rows.count(); i++) {
            if (least[i] > most[i]) {
                return; // there is no dual point, and so no optimum to reason about
            }
        }
        for (int j = 0; j < columns.count(); j++) {
            if (columns.removed[j]) {
                continue;
            }
            if (columns.lower[j] > NEGATIVE_INFINITY && isAlwaysPositive(work, j, 1, least, most)) {
                FixedColumn.apply(work, j, columns.lower[j]);
            } else if (columns.upper[j] < POSITIVE_INFINITY && isAlwaysPositive(work, j, -1, least, most)) {
                FixedColumn.apply(work, j, columns.upper[j]);
            }
        }
    }

    /** Whether sign times the reduced cost is positive for all multipliers within their bounds. */
    private static boolean isAlwaysPositive(Workspace work, int column, int sign, double[] least, double[] most) {
        double worst = sign * work.cost[column];
        double size = Math.abs(worst);
        for (int e = work.columns.first(column); e != Axis.END && size < POSITIVE_INFINITY; e = work.columns.next(e)) {
            double coefficient = sign * work.value(e);
            double term = coefficient * (coefficient > 0 ? most : least)[work.rows.line(e)];
            worst -= term;
            size += Math.abs(term);
        }
        return worst > MARGIN * size;
    }
}
