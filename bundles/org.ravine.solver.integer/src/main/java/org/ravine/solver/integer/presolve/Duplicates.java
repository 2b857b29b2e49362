package org.ravine.solver.integer.presolve;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds rows that are multiples of each other, and equal columns of which the dearer one is never needed. */
final class Duplicates {
    private final Workspace w;

    /** The entries of the line that others are compared with. */
    private final double[] scattered;

    Duplicates(Workspace workspace) {
        w = workspace;
        scattered = new double[Math.max(w.rowGone.length, w.columnGone.length)];
    }

    void mergeRows() {
        Map<Long, Integer> first = new HashMap<>();
        for (int i = 0; i < w.rowGone.length; i++) {
            Integer kept = w.rowGone[i] ? null : first.putIfAbsent(hash(w.row(i)), i);
            double ratio = kept == null ? 0 : ratio(w.row(kept), w.row(i));
            if (kept != null && ratio != 0) {
                double low = ratio * (ratio > 0 ? w.rowLower[i] : w.rowUpper[i]);
                double high = ratio * (ratio > 0 ? w.rowUpper[i] : w.rowLower[i]);
                w.removeRow(i);
                low = Math.max(low, w.rowLower[kept]);
                high = Math.min(high, w.rowUpper[kept]);
                w.setLimits(kept, Math.abs(high - low) < 1e-12 * Math.abs(high) ? high : low, high);
            }
        }
    }

    void dropColumns() {
        Map<Long, Integer> cheapest = new HashMap<>();
        List<Integer> needless = new ArrayList<>();
        for (int j = 0; j < w.columnGone.length; j++) {
            if (w.columnGone[j] || w.lower[j] != 0 || w.upper[j] == 0) {
                continue;
            }
            long hash = hash(w.column(j));
            Integer other = cheapest.putIfAbsent(hash, j);
            if (other != null && ratio(w.column(other), w.column(j)) == 1) {
                int cheap = w.columns.cost[j] < w.columns.cost[other] ? j : other;
                int dear = cheap == j ? other : j;
                if (w.columns.kind[cheap] == w.columns.kind[dear] && absorbs(cheap)) {
                    needless.add(dear);
                }
                cheapest.put(hash, cheap);
            }
        }
        needless.forEach(j -> w.bound(j, 0, 0));
    }

    /** Whether a column's upper bound holds for the sum of it and its twins, as it does if a row implies it. */
    private boolean absorbs(int j) {
        Line column = w.column(j);
        for (int k = 0; k < column.size; k++) {
            int i = column.index[k];
            double a = column.value[k];
            double implied = w.activity(i).implied(a, 0, w.upper[j], a > 0 ? w.rowUpper[i] : w.rowLower[i], a > 0);
            if (implied <= w.upper[j] + (w.isWhole(j) ? 0.99 : 0)) {
                return true;
            }
        }
        return w.upper[j] == POSITIVE_INFINITY;
    }

    /** The same for lines that are multiples of each other, in whatever order their entries are. */
    private static long hash(Line line) {
        double largest = line.largest();
        long hash = 0;
        for (int k = 0; k < line.size; k++) {
            long mixed = (line.index[k] * 1_000_003L + Math.round(1009 * Math.abs(line.value[k]) / largest))
                    * 0x9E3779B97F4A7C15L;
            hash += (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
        }
        return hash;
    }

    /** The factor that makes the first line from the second, or 0. */
    private double ratio(Line first, Line second) {
        if (first.size != second.size || first.size == 0) {
            return 0;
        }
        for (int k = 0; k < first.size; k++) {
            scattered[first.index[k]] = first.value[k];
        }
        double ratio = scattered[second.index[0]] / second.value[0];
        for (int k = 0; k < second.size; k++) {
            double entry = scattered[second.index[k]];
            ratio = Math.abs(entry - ratio * second.value[k]) <= 1e-14 * Math.abs(entry) ? ratio : 0;
        }
        for (int k = 0; k < first.size; k++) {
            scattered[first.index[k]] = 0;
        }
        return ratio;
    }
}
