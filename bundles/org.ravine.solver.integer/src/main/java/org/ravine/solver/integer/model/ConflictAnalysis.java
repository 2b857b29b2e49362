package org.ravine.solver.integer.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.ravine.linalg.lu.SparseVector;

/**
 * Learns from a closed node, as SAT solvers do. It starts with the bounds that contradict a row, and replaces the
 * latest by its causes until only one is left that came after the last decision. The result is a nogood.
 */
public final class ConflictAnalysis {
    /** Bounds that hold in the whole tree, and that the root has yet to be told. */
    private final List<Nogoods.Nogood> units = new ArrayList<>();

    private final Model model;
    private final Domain domain;
    private final Trail trail;
    private final IntConsumer blame;
    private final int longest;

    /** The entries of the trail that together allow no plan. */
    private final BitSet members = new BitSet();

    /** For one row: its changes, ranked by what each adds to its least activity. */
    private long[] causes = new long[64];

    private double[] amounts = new double[64];

    /** The last argument is told each column that had a part in a conflict. */
    public ConflictAnalysis(Model model, Domain domain, IntConsumer blame) {
        this.model = model;
        this.domain = domain;
        this.blame = blame;
        trail = domain.trail;
        longest = Math.min(100, 8 + model.integers.length / 10);
    }

    /** The number of times that a nogood has tightened a bound. */
    public long uses() {
        return domain.nogoods.uses;
    }

    /** Learns from the contradiction that propagation has just found. */
    public void afterPropagation() {
        members.clear();
        int side = domain.failedSide;
        if (side != Trail.NONE) {
            explainRow(side, trail.length, Trail.NONE);
        } else if (trail.length > 0) {
            int last = trail.length - 1;
            include(last);
            include(trail.lastBefore(trail.bound[last] ^ 1, last));
        } else {
            return;
        }
        resolve();
    }

    /** Learns from an inequality that every plan worth finding meets, and the present bounds do not allow. */
    public void afterProof(SparseVector proof, double limit) {
        members.clear();
        double least = 0;
        double size = Math.abs(limit);
        int count = 0;
        for (int k = 0; k < proof.count; k++) {
            int j = proof.index[k];
            double a = proof.value[j];
            int entry = domain.binds(j) ? trail.lastBefore(2 * j + (a > 0 ? 0 : 1), trail.length) : Trail.NONE;
            double root = a * (a > 0 ? domain.rootLower[j] : domain.rootUpper[j]);
            double term = a == 0 ? 0 : entry == Trail.NONE ? root : a * trail.after[entry];
            least += term;
            size += Math.abs(term);
            count = entry == Trail.NONE || a == 0 ? count : addCause(count, entry, term - root);
        }
        double surplus = least - limit - 1e-10 * size;
        if (surplus > 0) {
            includeNeeded(count, surplus);
            resolve();
        }
    }

    /** Continuous bounds are replaced wherever they stand, since only a whole one has an exact opposite. */
    private void resolve() {
        boolean hasUnique = false;
        int steps = 0;
        for (int at = members.length() - 1; at >= 0; at = members.previousSetBit(at - 1)) {
            if (model.isWhole(trail.bound[at] >> 1)
                    && (hasUnique || members.previousSetBit(at - 1) < trail.start[at])) {
                hasUnique = true;
            } else if (trail.isDecision(at) || ++steps > 20 * longest) {
                return;
            } else {
                members.clear(at);
                explain(at);
            }
        }
        learn();
    }

    private void explain(int entry) {
        Nogoods.Nogood nogood = trail.nogood[entry];
        if (nogood == null) {
            explainRow(trail.side[entry], entry, entry);
            return;
        }
        for (int k = 0; k < nogood.bound.length; k++) {
            if (nogood.bound[k] != (trail.bound[entry] ^ 1)) {
                include(trail.firstReaching(nogood.bound[k], nogood.value[k]));
            }
        }
    }

    /**
     * Includes the changes before some entry that made a side of a row fail, or made it force a given change. A whole
     * column is forced if the next value beyond its new bound would make the row fail.
     */
    private void explainRow(int side, int end, int forced) {
        Row row = domain.row(side >> 1);
        double sign = (side & 1) == 1 ? 1 : -1;
        double limit = sign * domain.limit(side);
        int own = forced == Trail.NONE ? -1 : trail.bound[forced] >> 1;
        double least = 0;
        double size = Math.abs(limit);
        int count = 0;
        for (int k = 0; k < row.size(); k++) {
            int j = row.index[k];
            double a = sign * row.value[k];
            int entry = j == own ? Trail.NONE : trail.lastBefore(2 * j + (a > 0 ? 0 : 1), end);
            double root = a * (a > 0 ? domain.rootLower[j] : domain.rootUpper[j]);
            double term = j == own
                    ? a * trail.after[forced] + (model.isWhole(j) ? Math.abs(a) : 0)
                    : entry == Trail.NONE ? root : a * trail.after[entry];
            least += term;
            size += Math.abs(term);
            count = entry == Trail.NONE ? count : addCause(count, entry, term - root);
        }
        domain.work += row.size();
        includeNeeded(count, least - limit - 1e-6 - 1e-9 * size);
    }

    private int addCause(int count, int entry, double amount) {
        if (count == causes.length) {
            causes = Arrays.copyOf(causes, 2 * count);
        }
        if (entry >= amounts.length) {
            amounts = Arrays.copyOf(amounts, 2 * entry);
        }
        amounts[entry] = amount;
        // Among equal amounts the later change sorts first, and so is the first to be let go.
        causes[count] = Ranking.key(amount, Integer.MAX_VALUE - entry);
        return count + 1;
    }

    /** Lets the smallest causes go as long as the contradiction keeps some of its surplus. */
    private void includeNeeded(int count, double surplus) {
        Arrays.sort(causes, 0, count);
        double left = surplus;
        for (int k = 0; k < count; k++) {
            int entry = Integer.MAX_VALUE - Ranking.item(causes[k]);
            if (!members.get(entry) && amounts[entry] < left) {
                left -= amounts[entry];
            } else {
                include(entry);
            }
        }
    }

    private void include(int entry) {
        if (entry != Trail.NONE) {
            members.set(entry);
        }
    }

    private void learn() {
        int size = members.cardinality();
        if (size == 0 || size > longest) {
            return;
        }
        int[] bound = new int[size];
        double[] value = new double[size];
        int count = 0;
        for (int at = members.length() - 1; at >= 0; at = members.previousSetBit(at - 1)) {
            int earlier = 0;
            while (earlier < count && bound[earlier] != trail.bound[at]) {
                earlier++;
            }
            if (earlier == count) { // or else a tighter value of this bound is in already
                bound[count] = trail.bound[at];
                value[count++] = trail.after[at];
                blame.accept(trail.bound[at] >> 1);
            }
        }
        Nogoods.Nogood nogood = new Nogoods.Nogood(Arrays.copyOf(bound, count), Arrays.copyOf(value, count));
        if (count == 1) {
            units.add(nogood);
        } else {
            domain.nogoods.add(nogood);
        }
    }

    public boolean hasNewsForRoot() {
        return !units.isEmpty();
    }

    /** Narrows the domain, which must be the root's, by the nogoods with one member. */
    public void tellRoot() {
        for (Nogoods.Nogood unit : units) {
            boolean isUpper = (unit.bound[0] & 1) == 1;
            domain.tighten(unit.bound[0] >> 1, !isUpper, unit.value[0] + (isUpper ? 1 : -1));
        }
        units.clear();
    }

    /** Draws what the newest nogoods say at the present node. */
    public void recall() {
        domain.nogoods.lookOverFresh();
    }
}
