package org.ravine.solver.integer.cuts;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.lu.SparseVector;
import org.ravine.solver.integer.model.Activity;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Numbers;
import org.ravine.solver.integer.model.Row;

/** Collects the cuts of one round. It makes each numerically safe, or throws it away. */
final class Harvest {
    /** The least distance by which a cut must separate the point. */
    static final double LEAST_EFFICACY = 1e-5;

    /** An entry below this share of the largest is moved to the limit, at the bound that weakens the cut. */
    private static final double SMALLEST_ENTRY = 1e-6;

    final List<Row> cuts = new ArrayList<>();

    /** For the cut that is being written. */
    final SparseVector entries;

    private final Lp lp;
    private final Activity activity = new Activity();
    private final int[] index;
    private final double[] value;
    private int longest;
    private int count;
    private double limit;

    Harvest(Lp lp) {
        this.lp = lp;
        entries = new SparseVector(lp.model.width);
        index = new int[lp.model.width];
        value = new double[lp.model.width];
    }

    /** Starts a round. In the tree a cut helps fewer nodes than it slows, so it must be shorter. */
    void begin(boolean atRoot) {
        cuts.clear();
        int width = lp.model.width;
        longest = atRoot ? Math.min(1000, 100 + width / 7) : Math.min(100, 5 + width / 10);
    }

    /** Offers entries'x ≤ a limit, and says whether that was taken. */
    boolean offer(double given) {
        limit = given;
        if (!dropSmallEntries() || count == 0 || (count > longest && !shorten())) {
            return false;
        }
        tightenEntries();
        double factor = Numbers.balance(value, count);
        double[] scaled = Arrays.copyOf(value, count);
        Vectors.scale(scaled, factor);
        int[] columns = Arrays.copyOf(index, count);
        Row cut = new Row(columns, scaled, NEGATIVE_INFINITY, factor * limit, lp.model.columns.kind);
        double upper = cut.step > 0
                ? cut.step * Numbers.floor(cut.upper / cut.step, 1e-3)
                : cut.upper + 1e-11 * Math.max(1, Math.abs(cut.upper));
        boolean separates = cut.activity(lp.values()) - upper > LEAST_EFFICACY * Math.max(1, cut.norm);
        if (separates) {
            cuts.add(new Row(columns, scaled, NEGATIVE_INFINITY, upper, lp.model.columns.kind));
        }
        return separates;
    }

    private boolean dropSmallEntries() {
        double largest = 0;
        for (int k = 0; k < entries.count; k++) {
            largest = Math.max(largest, Math.abs(entries.value[entries.index[k]]));
        }
        count = 0;
        for (int k = 0; k < entries.count; k++) {
            int j = entries.index[k];
            double a = entries.value[j];
            double bound = weakest(j, a);
            if (Math.abs(a) > SMALLEST_ENTRY * largest && lp.domain.rootLower[j] < lp.domain.rootUpper[j]) {
                index[count] = j;
                value[count++] = a;
            } else if (Double.isFinite(bound) || Math.abs(a) > 1e-14 * largest) {
                limit -= a * bound;
            }
        }
        return Double.isFinite(limit) && largest > 1e-7;
    }

    private double weakest(int j, double entry) {
        return entry > 0 ? lp.domain.rootLower[j] : lp.domain.rootUpper[j];
    }

    /**
     * A dense cut slows every pivot. Its smallest entries at their weakening bounds can go with no loss at the point.
     */
    private boolean shorten() {
        double[] x = lp.values();
        double[] idle = IntStream.range(0, count)
                .filter(k -> Math.abs(x[index[k]] - weakest(index[k], value[k])) < 1e-9)
                .mapToDouble(k -> Math.abs(value[k]))
                .sorted()
                .toArray();
        int surplus = count - longest;
        if (idle.length < surplus) {
            return false;
        }
        double threshold = idle[surplus - 1];
        int kept = 0;
        for (int k = 0; k < count; k++) {
            double bound = weakest(index[k], value[k]);
            if (Math.abs(value[k]) <= threshold && Math.abs(x[index[k]] - bound) < 1e-9) {
                limit -= value[k] * bound;
            } else {
                index[kept] = index[k];
                value[kept++] = value[k];
            }
        }
        count = kept;
        return count > 0;
    }

    /** No whole column needs an entry larger than the most by which the cut can be exceeded. */
    private void tightenEntries() {
        activity.measure(index, value, count, lp.domain.rootLower, lp.domain.rootUpper);
        double excess = activity.most - limit;
        if (activity.openAbove > 0 || excess <= 1e-5 * activity.size(1, limit, false) + 1e-6) {
            return;
        }
        for (int k = 0; k < count; k++) {
            if (lp.model.isWhole(index[k]) && Math.abs(value[k]) > excess * (1 + 1e-6)) {
                double entry = Math.copySign(excess, value[k]);
                limit -= (value[k] - entry) * weakest(index[k], -entry);
                value[k] = entry;
            }
        }
    }
}
