package org.ravine.engine.diagnose;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.run.Effort;
import org.ravine.engine.run.Panel;
import org.ravine.engine.verify.Finding;

/**
 * Conflicts, each as its rows that may move. Every repair moves a row of each, so none is cheaper than the cheapest set
 * of rows that meets them all.
 */
final class HittingSets {
    /** Prices closer than this share are the same. */
    private static final double SAME = 1e-9;

    /** The prices that a search is given are no further apart than this. */
    private static final double SPREAD = 1e6;

    /** What a search may add to a bound that should be a whole number. */
    private static final double NOISE = 1e-6;

    private final Values prices;
    private final List<BitSet> conflicts = new ArrayList<>();

    /** For each row, the number of conflicts that it has been seen in. */
    private final int[] sightings;

    /** A set that meets every conflict, if one was found, and a price that none is below. */
    record Cheapest(Optional<BitSet> rows, double bound) {}

    HittingSets(Values prices) {
        this.prices = prices;
        sightings = new int[prices.size()];
    }

    List<BitSet> conflicts() {
        return List.copyOf(conflicts);
    }

    /** A conflict that includes another says nothing more, and is not kept. */
    void add(BitSet conflict) {
        if (conflicts.stream().noneMatch(known -> includes(conflict, known))) {
            conflicts.removeIf(known -> includes(known, conflict));
            conflicts.add(conflict);
            conflict.stream().forEach(i -> sightings[i]++);
        }
    }

    private static boolean includes(BitSet larger, BitSet smaller) {
        BitSet rest = (BitSet) smaller.clone();
        rest.andNot(larger);
        return rest.isEmpty();
    }

    double price(BitSet rows) {
        return rows.stream().mapToDouble(prices::get).sum();
    }

    static boolean isBelow(double price, double other) {
        return price < other * (1 - SAME);
    }

    /** The row of a conflict that is in the most conflicts for its price, and of those the one that counts most. */
    int mostCommon(BitSet conflict, Optional<Values> certificate) {
        return conflict.stream()
                .boxed()
                .max(Comparator.<Integer>comparingDouble(i -> sightings[i] / prices.get(i))
                        .thenComparingDouble(
                                i -> certificate.map(y -> Math.abs(y.get(i))).orElse(0.0)))
                .orElseThrow();
    }

    /** A set that meets every conflict. It takes the row that meets the most for its price, until none is left. */
    BitSet greedy() {
        BitSet chosen = new BitSet();
        List<BitSet> open = new ArrayList<>(conflicts);
        while (!open.isEmpty()) {
            double[] worth = new double[prices.size()];
            open.forEach(conflict -> conflict.stream().forEach(i -> worth[i] += 1 / prices.get(i)));
            int row = IntStream.range(0, worth.length)
                    .reduce((a, b) -> worth[b] > worth[a] ? b : a)
                    .orElseThrow();
            chosen.set(row);
            open.removeIf(conflict -> conflict.get(row));
        }
        return chosen;
    }

    /**
     * A bound that needs no search. Each conflict in turn takes as much of its rows' prices as all of them have left,
     * which is a plan for the dual of the relaxation.
     */
    double quickBound() {
        double[] left = prices.toArray();
        double bound = 0;
        for (BitSet conflict : conflicts.stream()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .toList()) {
            double share = conflict.stream().mapToDouble(i -> left[i]).min().orElseThrow();
            conflict.stream().forEach(i -> left[i] -= share);
            bound += share;
        }
        return bound;
    }

    /**
     * Solves the 0-1 problem.
     *
     * @param known a set that meets every conflict. No price needs to be higher than its own.
     */
    Cheapest cheapest(Panel panel, BitSet known) {
        BitSet involved = new BitSet();
        conflicts.forEach(involved::or);
        int[] rows = involved.stream().toArray();
        double most = price(known);
        double unit = Math.max(IntStream.of(rows).mapToDouble(prices::get).min().orElseThrow(), most / SPREAD);
        double[] costs = IntStream.of(rows)
                .mapToDouble(i -> Math.min(prices.get(i), most) / unit)
                .toArray();
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int k = 0; k < conflicts.size(); k++) {
            for (int i : conflicts.get(k).stream().toArray()) {
                entries.add(k, Arrays.binarySearch(rows, i), 1);
            }
        }
        Problem cover = Problem.builder(entries.build(conflicts.size(), rows.length))
                .objective(Sense.MINIMIZE, Values.of(costs))
                .rowBounds(Values.filled(conflicts.size(), 1), Values.filled(conflicts.size(), POSITIVE_INFINITY))
                .columnBounds(Values.filled(rows.length, 0), Values.filled(rows.length, 1))
                .integers(Rows.of(IntStream.range(0, rows.length)))
                .start(Values.of(IntStream.of(rows)
                        .mapToDouble(i -> known.get(i) ? 1 : 0)
                        .toArray()))
                .build();
        Finding finding = panel.decide(cover, Effort.FAIR);
        double bound =
                finding.status() == Status.IMPRECISE ? 0 : finding.bound().orElse(0);
        boolean isWhole = Arrays.stream(costs).allMatch(cost -> cost == Math.rint(cost));
        return new Cheapest(
                finding.plan()
                        .filter(any -> finding.feasible())
                        .map(x -> Rows.where(involved, i -> x.get(Arrays.binarySearch(rows, i)) == 1)),
                unit * (isWhole ? Math.ceil(bound - NOISE) : bound));
    }
}
