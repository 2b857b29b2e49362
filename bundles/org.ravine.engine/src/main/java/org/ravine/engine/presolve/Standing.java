package org.ravine.engine.presolve;

import java.util.Arrays;
import java.util.List;
import org.ravine.api.Basis;

/**
 * A basis on its way back through postsolve. Until a step says otherwise, a row that comes back is basic.
 *
 * <p>A <em>side</em> is -1 for a lower limit and 1 for an upper one, so that a negative factor turns it round.
 */
final class Standing {
    final Basis.State[] columns;
    final Basis.State[] rows;

    Standing(int rowCount, int columnCount) {
        columns = new Basis.State[columnCount];
        rows = new Basis.State[rowCount];
        Arrays.fill(columns, Basis.State.AT_LOWER);
        Arrays.fill(rows, Basis.State.BASIC);
    }

    /** The state at one side; 0 is neither. */
    static Basis.State at(double side) {
        return side < 0 ? Basis.State.AT_LOWER : side > 0 ? Basis.State.AT_UPPER : Basis.State.FREE;
    }

    /** The side at which a line stands, or 0. */
    static int side(Basis.State state) {
        return state == Basis.State.AT_LOWER ? -1 : state == Basis.State.AT_UPPER ? 1 : 0;
    }

    /**
     * The same for a line whose limits may have met. It then stands at both, and its multiplier says which holds it.
     */
    static int side(Basis.State state, boolean isFixed, double multiplier) {
        return isFixed && state != Basis.State.BASIC ? (multiplier > 0 ? -1 : 1) : side(state);
    }

    /** Makes a column nonbasic, and moves it to the nearer of its bounds, or to 0 if it has none. */
    void place(Point point, int column, Interval bounds) {
        double below = point.x[column] - bounds.lower();
        double above = bounds.upper() - point.x[column];
        int side = Double.isInfinite(Math.min(below, above)) ? 0 : below <= above ? -1 : 1;
        columns[column] = at(side);
        point.x[column] = side == 0 ? 0 : side < 0 ? bounds.lower() : bounds.upper();
    }

    Basis toBasis() {
        return new Basis(List.of(columns), List.of(rows));
    }

    /**
     * Where a column with no reduced cost comes to rest, between its own bounds and those that another line sets.
     *
     * @param side which end of its room that is, or 0 if the room has none
     * @param isOwn whether the column's own bound stops it, and so it is not basic
     */
    record Rest(double value, int side, boolean isOwn) {
        /** The end that is nearer to 0, as in {@link Point#fit}. */
        static Rest within(Interval own, Interval allowed) {
            double lower = Math.max(own.lower(), allowed.lower());
            double upper = Math.min(own.upper(), allowed.upper());
            if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
                return new Rest(0, 0, true);
            }
            return Math.abs(lower) <= Math.abs(upper)
                    ? new Rest(lower, -1, lower == own.lower())
                    : new Rest(upper, 1, upper == own.upper());
        }

        Basis.State state() {
            return isOwn ? at(side) : Basis.State.BASIC;
        }
    }
}
