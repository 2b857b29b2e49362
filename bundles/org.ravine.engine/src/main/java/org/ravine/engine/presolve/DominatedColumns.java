package org.ravine.engine.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;

/** Fixes the columns whose reduced cost has one sign for every possible dual point. Empty columns are among them. */
final class DominatedColumns {
    /** A reduced cost counts as nonzero from this share of its terms on. */
    private static final double MARGIN = 1e-9;

    /** A bound this large usually stands for none, and a column that costs nothing is not sent all the way there. */
    private static final double FAR = 1e7;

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
        if (mayFall && mayRise) {
            FixedColumn.apply(work, column, Interval.of(work.columns, column).clamp(0));
        } else if (mayFall || mayRise) {
            push(work, column, mayRise ? 1 : -1);
        }
        return work.columns.removed[column];
    }

    /** A cost that falls without end is left to the solver, which must still say whether there is a plan. */
    private static void push(Workspace work, int column, int direction) {
        double bound = (direction > 0 ? work.columns.upper : work.columns.lower)[column];
        boolean costless = work.cost[column] == 0;
        if (Math.abs(bound) < (costless ? FAR : POSITIVE_INFINITY)) {
            FixedColumn.apply(work, column, bound);
        } else if (costless && Double.isInfinite(bound)) {
            LooseColumn.apply(work, column, direction);
        }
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
