package org.ravine.engine.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

/** The least and the greatest value that each row can take within the bounds of its columns, worked out on demand. */
final class Activities {
    /** A finite sum and a count of infinite terms, so that one term can be taken out again. */
    private static final class Extreme {
        private final double[] sum;
        private final double[] size;
        private final int[] infinite;
        private final double infinity;

        Extreme(int rows, double infinity) {
            sum = new double[rows];
            size = new double[rows];
            infinite = new int[rows];
            this.infinity = infinity;
        }

        void clear(int row) {
            sum[row] = 0;
            size[row] = 0;
            infinite[row] = 0;
        }

        void add(int row, double term) {
            if (term == infinity) {
                infinite[row]++;
            } else {
                sum[row] += term;
                size[row] += Math.abs(term);
            }
        }

        double without(int row, double term) {
            if (term == infinity) {
                return infinite[row] == 1 ? sum[row] : infinity;
            }
            return infinite[row] == 0 ? sum[row] - term : infinity;
        }
    }

    /** A longer row that has changed is not summed again just to learn about one of its columns. */
    private static final int SHORT_ROW = 64;

    private final Workspace work;
    private final Extreme least;
    private final Extreme most;
    private final boolean[] known;

    Activities(Workspace work) {
        this.work = work;
        int rows = work.rows.count();
        least = new Extreme(rows, NEGATIVE_INFINITY);
        most = new Extreme(rows, POSITIVE_INFINITY);
        known = new boolean[rows];
    }

    void forget(int row) {
        known[row] = false;
    }

    Interval range(int row) {
        update(row);
        return new Interval(least.without(row, 0), most.without(row, 0));
    }

    /** The size of the terms behind the least or the greatest value, and behind the row's limits. */
    double size(int row, boolean greatest) {
        update(row);
        return (greatest ? most : least).size[row] + work.shifted[row];
    }

    /** Whether the rows of a column keep it within its bounds, so that the bounds could be dropped. */
    boolean isImpliedFree(int column) {
        Interval bounds = Interval.of(work.columns, column);
        boolean below = bounds.lower() == NEGATIVE_INFINITY;
        boolean above = bounds.upper() == POSITIVE_INFINITY;
        for (int e = work.columns.first(column); e != Axis.END && !(below && above); e = work.columns.next(e)) {
            int row = work.rows.line(e);
            if (known[row] || work.rows.size[row] <= SHORT_ROW) {
                update(row);
                Interval term = bounds.times(work.value(e));
                Interval rest = new Interval(least.without(row, term.lower()), most.without(row, term.upper()));
                Interval implied = Interval.of(work.rows, row).minus(rest).over(work.value(e));
                below |= implied.lower() >= bounds.lower();
                above |= implied.upper() <= bounds.upper();
            }
        }
        return below && above;
    }

    private void update(int row) {
        if (known[row]) {
            return;
        }
        least.clear(row);
        most.clear(row);
        for (int e = work.rows.first(row); e != Axis.END; e = work.rows.next(e)) {
            int column = work.columns.line(e);
            double atLower = work.value(e) * work.columns.lower[column];
            double atUpper = work.value(e) * work.columns.upper[column];
            least.add(row, Math.min(atLower, atUpper));
            most.add(row, Math.max(atLower, atUpper));
        }
        known[row] = true;
    }
}
