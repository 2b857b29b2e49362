package org.ravine.solver.integer.cuts;

import org.ravine.linalg.lu.SparseVector;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Numbers;
import org.ravine.solver.integer.model.Row;

/** Makes cuts from a sum of rows. The sum is exact for any multipliers, so errors in those cannot make a cut wrong. */
final class Generator {
    /** The equation sum'v = 0 in the columns and the activities. */
    final SparseVector sum;

    final Substitution substitution;

    /** The entries that have been visited. */
    long work;

    private final Lp lp;
    private final Harvest harvest;
    private final Knapsack knapsack;
    private final MixedIntegerRounding rounding;
    private final LiftedCover cover;

    /** Prepares for the present rows and the last optimum. */
    Generator(Lp lp, VariableBounds bounds, Harvest harvest) {
        this.lp = lp;
        this.harvest = harvest;
        int variables = lp.model.width + lp.rows.size();
        sum = new SparseVector(variables);
        substitution = new Substitution(lp, bounds);
        knapsack = new Knapsack(variables);
        rounding = new MixedIntegerRounding(variables);
        cover = new LiftedCover(variables);
    }

    void addRow(int i, double multiplier) {
        Row row = lp.rows.get(i);
        for (int k = 0; k < row.size(); k++) {
            sum.add(row.index[k], multiplier * row.value[k]);
        }
        sum.add(lp.model.width + i, -multiplier);
        work += row.size();
    }

    /** Gomory's cut, if the sum is a row of the tableau whose basic variable has the entry 1 in whole units. */
    boolean gomory() {
        work += 3L * sum.count;
        return substitution.apply(sum, 1, false, knapsack)
                && rounding.round(knapsack, 1) > Harvest.LEAST_EFFICACY
                && emit(rounding.cut, rounding.limit);
    }

    /** The better of a rounding and a cover, of the sum or of its negative. */
    boolean separate(double sign) {
        work += sum.count;
        if (!substitution.apply(sum, sign, true, knapsack) || !isPromising()) {
            return false;
        }
        work += 15L * knapsack.size;
        double rounded = rounding.search(knapsack);
        boolean found = rounded > Harvest.LEAST_EFFICACY && emit(rounding.cut, rounding.limit);
        for (int order = 0; order < 2; order++) {
            double covered = cover.search(knapsack, order == 0);
            if (covered > Math.max(Harvest.LEAST_EFFICACY, 0.8 * rounded) && emit(cover.cut, cover.limit)) {
                return true;
            }
        }
        return found;
    }

    /** No valid inequality of the knapsack separates a point that is whole in it. */
    private boolean isPromising() {
        for (int k = 0; k < knapsack.wholes; k++) {
            if (Numbers.isFractional(knapsack.value[k])) {
                return true;
            }
        }
        return false;
    }

    private boolean emit(double[] cut, double limit) {
        double inColumns = substitution.undo(knapsack, cut, limit, harvest.entries);
        work += 5L * harvest.entries.count;
        return harvest.offer(inColumns);
    }
}
