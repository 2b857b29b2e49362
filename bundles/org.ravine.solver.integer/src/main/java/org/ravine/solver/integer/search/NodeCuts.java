package org.ravine.solver.integer.search;

import java.util.List;
import org.ravine.solver.integer.cuts.Separator;
import org.ravine.solver.integer.model.Cut;
import org.ravine.solver.integer.model.Lp;

/**
 * Separates at the first node of a plunge, within a share of the search's effort, and drops the cuts that go unused.
 */
final class NodeCuts {
    private static final double SHARE = 0.04;

    /** A cut that so many optima in a row have left slack goes back to the pool. */
    private static final int UNUSED = 12;

    private final Lp lp;
    private final Separator separator;
    private final boolean isOn;
    private final long workAtRoot;
    private long rounds;

    NodeCuts(Round round, Separator separator) {
        lp = round.lp;
        this.separator = separator;
        isOn = round.search.depth == 0 && round.context.options.get(BranchAndCut.CUTS);
        workAtRoot = separator.work;
    }

    /** Says whether any were added. The tree has taken so many pivots. */
    boolean add(long pivots) {
        double size = lp.model.entries + 10.0 * lp.rows.size();
        double spent = (double) (separator.work - workAtRoot) + 20 * size * (double) rounds;
        if (!isOn || spent > SHARE * (double) pivots * size) {
            return false;
        }
        rounds++;
        List<Cut> cuts = separator.separate(false);
        return !cuts.isEmpty() && lp.exchange(cuts, UNUSED);
    }

    void sweep() {
        long unused = lp.cuts.stream().filter(cut -> cut.age >= UNUSED).count();
        if (unused > 0.05 * lp.rows.size()) {
            lp.exchange(List.of(), UNUSED);
        }
    }
}
