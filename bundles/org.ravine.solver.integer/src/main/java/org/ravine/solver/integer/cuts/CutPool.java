package org.ravine.solver.integer.cuts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ravine.solver.integer.model.Cut;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Numbers;
import org.ravine.solver.integer.model.Row;

/** The cuts that have been found. It picks those worth a row of the relaxation, and forgets the ones long unused. */
final class CutPool {
    /** Of two cuts whose normals have a larger cosine, only the better is taken in a round. */
    private static final double PARALLEL = 0.6;

    private static final int OLDEST = 20;

    private final Lp lp;
    private final List<Cut> cuts = new ArrayList<>();
    private final double[] scattered;

    private record Rated(Cut cut, double score) {}

    CutPool(Lp lp) {
        this.lp = lp;
        scattered = new double[lp.model.width];
    }

    void add(Row row) {
        cuts.add(new Cut(row));
    }

    /** The best cuts that separate the last optimum, with no more than so many entries in all. */
    List<Cut> select(int most, long entries) {
        List<Rated> violated = new ArrayList<>();
        for (Cut cut : cuts) {
            double score = cut.position == Cut.OUTSIDE ? score(cut.row) : 0;
            cut.age += cut.position == Cut.OUTSIDE ? 1 : 0;
            if (score > 0) {
                violated.add(new Rated(cut, score));
            }
        }
        violated.sort(Comparator.comparingDouble(rated -> -rated.score()));
        List<Cut> chosen = new ArrayList<>();
        long left = entries;
        for (int k = 0; k < violated.size() && k < 10 * most && chosen.size() < most && left > 0; k++) {
            Cut cut = violated.get(k).cut();
            double cosine = largestCosine(cut.row, chosen);
            if (cosine <= PARALLEL) {
                chosen.add(cut);
                cut.age = 0;
                left -= cut.row.size();
            } else if (cosine > 0.999) {
                cut.age = OLDEST + 1;
            }
        }
        int oldest = cuts.size() > 5000 ? OLDEST / 4 : OLDEST;
        cuts.removeIf(cut -> cut.position == Cut.OUTSIDE && cut.age > oldest);
        return chosen;
    }

    /** The distance from the point, among the columns that could move towards the cut, with a discount for density. */
    private double score(Row row) {
        double[] x = lp.values();
        double violation = row.activity(x) - row.upper;
        if (violation <= Harvest.LEAST_EFFICACY * Math.max(1, row.norm)) {
            return 0;
        }
        double squares = 1e-9;
        for (int k = 0; k < row.size(); k++) {
            int j = row.index[k];
            double room = row.value[k] > 0 ? x[j] - lp.domain.rootLower[j] : lp.domain.rootUpper[j] - x[j];
            squares += room > Numbers.WHOLE ? row.value[k] * row.value[k] : 0;
        }
        return violation / Math.sqrt(squares * (5 + row.size()));
    }

    private double largestCosine(Row row, List<Cut> others) {
        for (int k = 0; k < row.size(); k++) {
            scattered[row.index[k]] = row.value[k] / row.norm;
        }
        double largest = 0;
        for (int k = 0; k < others.size() && largest <= PARALLEL; k++) {
            Row other = others.get(k).row;
            largest = Math.max(largest, other.activity(scattered) / other.norm);
        }
        for (int j : row.index) {
            scattered[j] = 0;
        }
        return largest;
    }
}
