package org.ravine.solver.integer.search;

import org.ravine.linalg.lu.SparseLines;
import org.ravine.linalg.lu.SparseVector;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.solver.integer.model.Domain;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.model.Numbers;
import org.ravine.solver.integer.model.Ranking;
import org.ravine.solver.integer.model.Row;

/** Heuristics that round a point of the relaxation. */
final class Rounding {
    private static final double TOLERANCE = 1e-9;

    private final Round round;
    private final Model model;
    private final Domain domain;
    private final SparseLines columns;

    /** By column: the number of rows that a move down, or up, can break. */
    private final int[] downLocks;

    private final int[] upLocks;

    /** What the roundings so far have added to each row. */
    private final SparseVector shift;

    private final double[] rounded;

    Rounding(Round round) {
        this.round = round;
        model = round.model;
        domain = round.domain;
        columns = model.byColumns;
        downLocks = new int[model.width];
        upLocks = new int[model.width];
        shift = new SparseVector(model.rows.size());
        rounded = new double[model.integers.length];
        for (Row row : model.rows) {
            for (int k = 0; k < row.size(); k++) {
                (row.value[k] > 0 ? upLocks : downLocks)[row.index[k]] += Double.isFinite(row.upper) ? 1 : 0;
                (row.value[k] > 0 ? downLocks : upLocks)[row.index[k]] += Double.isFinite(row.lower) ? 1 : 0;
            }
        }
    }

    int locks(int column, boolean up) {
        return up ? upLocks[column] : downLocks[column];
    }

    /** Rounds each fractional column of the last optimum in a direction for which its rows have room. */
    void withinSlack() {
        Lp lp = round.lp;
        double[] x = lp.values();
        double value = lp.bound();
        shift.clear();
        for (int k = 0; k < lp.fractionals; k++) {
            int j = lp.fractional[k];
            double cheaper = model.columns.cost[j] > 0 ? Math.floor(x[j]) : Math.ceil(x[j]);
            rounded[k] = fits(j, cheaper - x[j]) ? cheaper : cheaper + Math.signum(x[j] - cheaper);
            if (rounded[k] != cheaper && !fits(j, rounded[k] - x[j])) {
                return;
            }
            columns.addTo(j, rounded[k] - x[j], shift);
            value += model.columns.cost[j] * (rounded[k] - x[j]);
        }
        if (value < round.cutoff()) {
            double[] plan = lp.plan();
            for (int k = 0; k < lp.fractionals; k++) {
                plan[lp.fractional[k]] = rounded[k];
            }
            round.offer(plan);
        }
    }

    private boolean fits(int j, double move) {
        double[] x = round.lp.values();
        for (int k = columns.start[j]; k < columns.end[j]; k++) {
            int i = columns.index[k];
            double activity = x[model.width + i] + shift.value[i] + move * columns.value[k];
            Row row = model.rows.get(i);
            if (move * columns.value[k] > 0 ? activity > row.upper + TOLERANCE : activity < row.lower - TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    /**
     * Fixes the integer columns near a point, the large and the sure ones first. If that ends well, the relaxation
     * gives the continuous ones.
     *
     * @param point is left with the values that were chosen
     */
    void andPropagate(double[] point, long pivots) {
        int start = domain.mark();
        boolean holds = fixInTurn(Ranking.descending(model.integers, j -> priority(j, point[j])), point);
        if (holds && round.lp.solve(round.cutoff(), pivots) == Relaxation.Outcome.OPTIMAL) {
            round.offer(round.lp.plan());
        }
        domain.undo(start);
    }

    /** Needs no relaxation. It puts each column at its cheaper bound, the dearest first, or else at its safer one. */
    void greedily() {
        double[] cost = model.columns.cost;
        int[] order = Ranking.descending(model.integers, j -> Math.abs(cost[j]) / (1 + columns.size(j)));
        for (int tries = 0; tries < 2 && !round.context.incumbent.exists(); tries++) {
            double[] point = new double[model.width];
            for (int j = 0; j < point.length; j++) {
                boolean up = (tries == 0 && cost[j] != 0) ? cost[j] < 0 : upLocks[j] <= downLocks[j];
                double bound = up ? domain.upper[j] : domain.lower[j];
                point[j] = Double.isFinite(bound) ? bound : Math.max(domain.lower[j], Math.min(domain.upper[j], 0));
            }
            int start = domain.mark();
            if (fixInTurn(order, point)) {
                round.offer(point);
            }
            domain.undo(start);
        }
    }

    /** Propagates after each column, and tries its other neighbour if need be. Says whether all could be fixed. */
    private boolean fixInTurn(int[] order, double[] point) {
        boolean holds = true;
        long end = domain.work + 2_000_000 + 100L * model.entries;
        for (int j : order) {
            round.context.poll();
            double value = point[j];
            point[j] = Math.max(domain.lower[j], Math.min(domain.upper[j], nearest(j, value)));
            if (domain.work > end) {
                holds = false;
            } else if (!domain.isFixed(j) && !tryFixing(j, point[j])) {
                double other = point[j] + (point[j] > value || point[j] == domain.upper[j] ? -1 : 1);
                if (other >= domain.lower[j] && tryFixing(j, other)) {
                    point[j] = other;
                } else {
                    holds = false;
                }
            }
        }
        return holds;
    }

    /** Columns at their lower bounds come last: fixing those decides nothing, and takes choices away. */
    private double priority(int j, double value) {
        return Math.min(1, value - domain.lower[j]);
    }

    private double nearest(int j, double value) {
        if (!Numbers.isFractional(value) || (upLocks[j] > 0 && downLocks[j] > 0 && !domain.isBinary(j))) {
            return Math.rint(value);
        }
        return upLocks[j] == 0
                        || (downLocks[j] > 0 && Numbers.fraction(value) > 0.1 + 0.4 * round.context.random.nextDouble())
                ? Math.ceil(value)
                : Math.floor(value);
    }

    private boolean tryFixing(int j, double value) {
        int mark = domain.mark();
        domain.fix(j, value);
        boolean holds = domain.propagate();
        if (!holds) {
            domain.undo(mark);
        }
        return holds;
    }
}
