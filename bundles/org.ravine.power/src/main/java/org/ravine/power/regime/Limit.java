package org.ravine.power.regime;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.power.ac.Columns;
import org.ravine.power.ac.Roles;
import org.ravine.power.ac.Words;
import org.ravine.power.network.Range;

/**
 * The limits of one dependent quantity: a column, a row, the apparent flow behind a row, or the angle across a branch.
 *
 * @param other the column that is subtracted from the first, across a branch
 * @param half half the width of the range, or an ordinary size if the range has one end
 */
record Limit(String name, Kind kind, int index, int other, Range range, double half, String unit) {
    /** The least half-width, as a share of an ordinary size. */
    private static final double NARROW = 1e-6;

    private static final double TOLERANCE = 1e-9;

    /** In degrees; a branch carries the most at about twice this angle. */
    private static final double STABLE = 45;

    enum Kind {
        COLUMN,
        ROW,
        FLOW,
        ACROSS
    }

    /**
     * Limits of our own on the angle across each branch. While the power flow has no solution, they draw the controls
     * away from the brink even where the case's limits do not.
     */
    static List<Limit> guards(Partition partition) {
        Columns columns = partition.roles.columns();
        return partition.roles.network().branches().stream()
                .map(branch -> new Limit(
                        branch.name("angle"),
                        Kind.ACROSS,
                        columns.angle(branch.from()),
                        columns.angle(branch.to()),
                        new Range(branch.pi().shift() - STABLE, branch.pi().shift() + STABLE),
                        STABLE,
                        "degrees"))
                .toList();
    }

    static List<Limit> of(Partition partition) {
        Problem problem = partition.problem;
        Roles roles = partition.roles;
        List<Limit> limits = new ArrayList<>();
        for (int j : partition.dependents) {
            limits.add(of(problem.columnLabels().name(j), Kind.COLUMN, j, partition.range(j), partition.unit(j)));
        }
        BitSet done = new BitSet();
        done.set(0, roles.equations());
        roles.limitRows().values().forEach(done::set);
        for (Roles.Rating rating : roles.ratings()) {
            done.set(rating.row());
            double most = rating.limit();
            limits.add(new Limit(rating.flow(), Kind.FLOW, rating.row(), 0, new Range(-most, most), most, "MVA"));
        }
        SparseMatrix rows = problem.matrix().transpose();
        for (int i = done.nextClearBit(0); i < problem.rows(); i = done.nextClearBit(i + 1)) {
            // A linear row has the unit of its last column. Those of the costs limit nothing.
            int last = rows.start(i + 1) > rows.start(i) ? rows.index(rows.start(i + 1) - 1) : 0;
            if (last < roles.columns().size()) {
                limits.add(of(problem.rowLabels().name(i), Kind.ROW, i, partition.rowRange(i), partition.unit(last)));
            }
        }
        limits.removeIf(limit -> limit.range().isFree());
        return limits;
    }

    private static Limit of(String name, Kind kind, int index, Range range, Partition.Unit unit) {
        double half = Double.isFinite(range.width()) ? Math.max(range.width() / 2, NARROW * unit.size()) : unit.size();
        return new Limit(name, kind, index, 0, range, half, unit.name());
    }

    double value(State state) {
        return switch (kind) {
            case COLUMN -> state.point()[index];
            case ACROSS -> state.point()[index] - state.point()[other];
            case ROW -> state.rows()[index];
            case FLOW -> Math.sqrt(Math.max(0, half * (2 * state.rows()[index] + half)));
        };
    }

    /** The derivative of the value by that of the column or the row. */
    double slope(State state) {
        return kind == Kind.FLOW ? half / Math.max(value(state), NARROW * half) : 1;
    }

    double middle() {
        if (Double.isFinite(range.width())) {
            return (range.lower() + range.upper()) / 2;
        }
        return Double.isFinite(range.lower()) ? range.lower() + half : range.upper() - half;
    }

    /** The distance beyond the nearer limit, in half-widths; negative inside. */
    double excess(State state) {
        double value = value(state);
        return Math.max(range.lower() - value, value - range.upper()) / half;
    }

    boolean isViolated(State state) {
        return excess(state) * half > TOLERANCE;
    }

    String breach(State state) {
        return Words.breach(name, value(state), range.clamp(value(state)), unit);
    }
}
