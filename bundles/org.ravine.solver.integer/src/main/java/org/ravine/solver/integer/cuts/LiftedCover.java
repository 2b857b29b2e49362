package org.ravine.solver.integer.cuts;

import java.util.Arrays;
import org.ravine.solver.integer.model.Numbers;
import org.ravine.solver.integer.model.Ranking;

/**
 * A cover is a set of binary variables whose entries exceed a knapsack's limit by some λ > 0, so that they cannot all
 * be 1. The other variables are lifted by a superadditive function, which needs no order and holds for general
 * integers: Letchford and Souli's in a pure knapsack, and Marchand and Wolsey's in one with a continuous part.
 */
final class LiftedCover {
    final double[] cut;
    double limit;

    private final boolean[] inCover;

    /** The cover's entries, largest first, and their partial sums. */
    private final double[] sizes;

    private final double[] sums;
    private final long[] order;
    private int members;
    private double excess;
    private double tolerance;

    LiftedCover(int capacity) {
        cut = new double[capacity];
        inCover = new boolean[capacity];
        sizes = new double[capacity];
        sums = new double[capacity];
        order = new long[capacity];
    }

    /** Leaves a cut, and returns its efficacy, or 0. It complements variables to make their entries positive. */
    double search(Knapsack row, boolean byWeight) {
        boolean pure = row.size == row.wholes;
        for (int k = 0; k < row.wholes; k++) {
            if (row.entry[k] < 0 && Double.isFinite(row.range[k])) {
                row.complement(k);
            }
            pure &= row.entry[k] >= 0;
        }
        tolerance = 1e-9 * Math.max(1, row.magnitude);
        if (row.limit <= tolerance || !choose(row, byWeight)) {
            return 0;
        }
        return (pure ? liftPure(row) : liftMixed(row)) ? row.efficacy(cut, limit) : 0;
    }

    /** Takes the variables that are nearest to 1 until they cover. */
    private boolean choose(Knapsack row, boolean byWeight) {
        int candidates = 0;
        for (int k = 0; k < row.wholes; k++) {
            inCover[k] = false;
            if (row.range[k] == 1 && row.entry[k] > tolerance && row.value[k] > Numbers.WHOLE) {
                double merit = byWeight && row.isInside(k)
                        ? row.entry[k] * row.value[k] / (row.entry[k] + row.limit)
                        : row.value[k];
                order[candidates++] = Ranking.key(merit + 1e-5 * row.entry[k] / (row.entry[k] + row.limit), k);
            }
        }
        Arrays.sort(order, 0, candidates);
        double enough = Math.max(1000 * tolerance, 1e-5 * row.limit);
        excess = -row.limit;
        members = 0;
        while (members < candidates && excess <= enough) {
            int k = Ranking.item(order[candidates - 1 - members]);
            inCover[k] = true;
            excess += row.entry[k];
            sizes[members++] = -row.entry[k];
        }
        Arrays.sort(sizes, 0, members);
        for (int h = 0; h < members; h++) {
            sizes[h] = -sizes[h];
        }
        return excess > enough;
    }

    /** With the cover's entries capped so that they sum to the limit, an entry counts the largest that it outweighs. */
    private boolean liftPure(Knapsack row) {
        double cap = 0;
        double rest = row.limit;
        for (int capped = members; capped > 0; capped--) {
            cap = rest / capped;
            if (sizes[capped - 1] >= cap) {
                break;
            }
            rest -= sizes[capped - 1];
        }
        for (int h = 0; h < members; h++) {
            sums[h] = (h == 0 ? 0 : sums[h - 1]) + Math.min(cap, sizes[h]);
        }
        for (int k = 0; k < row.size; k++) {
            cut[k] = Math.max(inCover[k] ? 1 : 0, below(row.entry[k] - 100 * tolerance, members));
        }
        limit = members - 1.0;
        return true;
    }

    private boolean liftMixed(Knapsack row) {
        int large = 0;
        while (large < members && sizes[large] > excess) {
            sums[large] = (large == 0 ? 0 : sums[large - 1]) + sizes[large];
            large++;
        }
        limit = -1;
        for (int k = 0; k < row.size && large > 0; k++) {
            double a = row.entry[k];
            if (a < 0) {
                cut[k] = a / excess;
            } else if (inCover[k]) {
                cut[k] = Math.min(1, a / excess);
                limit += cut[k];
            } else {
                int h = Math.min(large - 1, below(a, large));
                cut[k] = h + Math.max(0, (a - sums[h]) / excess + 1);
            }
        }
        return large > 0;
    }

    /** How many of the first partial sums are less than a number. */
    private int below(double number, int count) {
        int at = Arrays.binarySearch(sums, 0, count, number);
        return at < 0 ? -at - 1 : at;
    }
}
