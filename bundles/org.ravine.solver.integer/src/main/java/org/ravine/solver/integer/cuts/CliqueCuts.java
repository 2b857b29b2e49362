package org.ravine.solver.integer.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.ravine.api.Monitor;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Numbers;

/**
 * Of literals that exclude each other in pairs, at most one holds. Greedy cliques are grown from each fractional one.
 */
final class CliqueCuts {
    /** The most literals at 0 that are added to a violated clique, which keeps later points from slipping past it. */
    private static final int EXTENSION = 40;

    private final Lp lp;
    private final Implications implications;
    private final Harvest harvest;

    CliqueCuts(Lp lp, Implications implications, Harvest harvest) {
        this.lp = lp;
        this.implications = implications;
        this.harvest = harvest;
    }

    void separate(long budget, Monitor monitor) {
        List<Integer> seeds = new ArrayList<>();
        for (int k = 0; k < lp.fractionals; k++) {
            if (lp.domain.isBinary(lp.fractional[k])) {
                seeds.add(2 * lp.fractional[k] + 1);
                seeds.add(2 * lp.fractional[k]);
            }
        }
        seeds.sort(Comparator.comparingDouble(literal -> -weight(literal)));
        BitSet covered = new BitSet();
        long work = 0;
        for (int k = 0; k < seeds.size() && work < budget && !monitor.shouldStop(); k++) {
            int[] rivals = implications.rivalsOf(seeds.get(k));
            if (!covered.get(seeds.get(k))) {
                work += 5L * rivals.length;
                grow(seeds.get(k), rivals).forEach(covered::set);
            }
        }
    }

    private double weight(int literal) {
        double x = lp.values()[literal >> 1];
        return (literal & 1) == 1 ? x : 1 - x;
    }

    /** The members of the cut that was made, if any. */
    private List<Integer> grow(int seed, int[] rivals) {
        List<Integer> clique = new ArrayList<>(List.of(seed));
        double total = weight(seed);
        int[] candidates = rivals;
        int extended = 0;
        while (candidates.length > 0 && extended < EXTENSION) {
            int heaviest = candidates[0];
            double left = 0;
            for (int literal : candidates) {
                heaviest = weight(literal) > weight(heaviest) ? literal : heaviest;
                left += weight(literal);
            }
            if (total + left <= 1.01) {
                return List.of();
            }
            extended += weight(heaviest) < Numbers.WHOLE ? 1 : 0;
            total += weight(heaviest);
            clique.add(heaviest);
            candidates = common(candidates, implications.rivalsOf(heaviest));
        }
        harvest.entries.clear();
        double limit = 1;
        for (int literal : clique) {
            harvest.entries.add(literal >> 1, (literal & 1) == 1 ? 1 : -1);
            limit -= 1 - (literal & 1);
        }
        return total > 1.01 && harvest.offer(limit) ? clique : List.of();
    }

    private static int[] common(int[] a, int[] b) {
        int[] both = new int[Math.min(a.length, b.length)];
        int count = 0;
        for (int i = 0, k = 0; i < a.length && k < b.length; ) {
            int difference = a[i] - b[k];
            if (difference == 0) {
                both[count++] = a[i];
            }
            i += difference <= 0 ? 1 : 0;
            k += difference >= 0 ? 1 : 0;
        }
        return Arrays.copyOf(both, count);
    }
}
