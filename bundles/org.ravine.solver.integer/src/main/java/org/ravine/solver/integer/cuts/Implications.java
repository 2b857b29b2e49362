package org.ravine.solver.integer.cuts;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ravine.solver.integer.model.Domain;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Row;

/**
 * What follows, by propagation at the root, from each value of a binary column. A <em>literal</em> is 2j + 1 for x = 1
 * and 2j for x = 0. Each is probed when it is first asked about.
 */
final class Implications {
    private static final int[] NOTHING = {};

    /** Rows x ≤ u + (u' - u) y for the bounds u' of other columns than binary ones, that a literal y implies. */
    final List<Row> bounds = new ArrayList<>();

    private final Lp lp;
    private final Domain domain;

    /** By literal: those that cannot hold with it, in order. */
    private final int[] @Nullable [] rivals;

    private long budget;

    Implications(Lp lp) {
        this.lp = lp;
        domain = lp.domain;
        rivals = new int[2 * lp.model.width][];
        budget = 5_000_000 + 100L * Math.min(200_000, lp.model.entries);
    }

    /** The literals that a literal excludes. One that cannot hold at all is excluded in the domain. */
    int[] rivalsOf(int literal) {
        int[] known = rivals[literal];
        int j = literal >> 1;
        if (known != null || budget < 0 || domain.isEmpty() || !domain.isBinary(j)) {
            return known == null ? NOTHING : known;
        }
        long before = domain.work;
        domain.fix(j, literal & 1);
        boolean holds = domain.propagate();
        int[] found = holds ? collect(literal) : NOTHING;
        domain.undo(0);
        if (!holds) {
            domain.fix(j, 1 - (literal & 1));
            domain.commit();
        }
        budget -= domain.work - before;
        rivals[literal] = found;
        return found;
    }

    private int[] collect(int literal) {
        int[] found = new int[domain.mark()];
        int count = 0;
        for (int entry = 1; entry < domain.mark(); entry++) {
            int j = domain.columnAt(entry);
            boolean isUpper = domain.isUpperAt(entry);
            if (lp.model.isWhole(j) && domain.rootLower[j] == 0 && domain.rootUpper[j] == 1) {
                found[count++] = 2 * j + (isUpper ? 1 : 0);
            } else {
                addBound(literal, j, isUpper);
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    private void addBound(int literal, int j, boolean isUpper) {
        double sign = isUpper ? 1 : -1;
        double always = isUpper ? domain.rootUpper[j] : -domain.rootLower[j];
        double gain = always - (isUpper ? domain.upper[j] : -domain.lower[j]);
        if (gain > 1e-4 && gain < 1e6 && bounds.size() < 100_000) {
            boolean atOne = (literal & 1) == 1;
            bounds.add(new Row(
                    new int[] {j, literal >> 1},
                    new double[] {sign, atOne ? gain : -gain},
                    NEGATIVE_INFINITY,
                    atOne ? always : always - gain,
                    lp.model.columns.kind));
        }
    }
}
