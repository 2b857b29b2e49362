package org.ravine.solver.integer.search;

import java.util.List;
import org.ravine.solver.integer.cuts.Separator;
import org.ravine.solver.integer.model.Cut;
import org.ravine.solver.integer.model.Lp;

/** Separates at some nodes of the tree, within a share of the search's effort, and drops the cuts that go unused. */
final class NodeCuts {
    private static final double SHARE = 0.1;

    /** A cut that so many optima in a row have left slack goes back to the pool. */
    private static final int UNUSED = 30;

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

    /** Says whether any were added. */
    boolean add(Node node, int plunged, long pivots) {
        double size = lp.model.entries + 10.0 * lp.rows.size();
        double spent = separator.work - workAtRoot + 20 * rounds * size;
        if (!isOn || plunged > 0 || spent > SHARE * (double) pivots * size) {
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
