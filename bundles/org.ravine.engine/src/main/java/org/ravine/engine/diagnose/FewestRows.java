package org.ravine.engine.diagnose;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ravine.api.Problem;
import org.ravine.api.Values;
import org.ravine.engine.run.Effort;
import org.ravine.engine.run.Panel;
import org.ravine.engine.run.Supervisor;
import org.ravine.engine.verify.CheckedShift;

/**
 * Finds the cheapest set of rows without which a system has a plan, by implicit hitting sets. A set that meets all the
 * conflicts so far is dropped. If the rest has a plan, that is a repair; if not, it has a new conflict. The cheapest
 * set that meets the conflicts bounds every repair, however far its rows move, so no big M is needed.
 */
final class FewestRows {
    /** The 0-1 problem is solved at least once in so many rounds, so that a search that is stopped has a good bound. */
    private static final int ROUNDS = 25;

    /** The sets that may be passed over for want of an answer. */
    private static final int PATIENCE = 3;

    private final Panel panel;
    private final Supervisor supervisor;
    private final Values prices;
    private final Trials trials;
    private final HittingSets sets;

    private CheckedShift best;
    private double bound;

    /** The conflicts that were known when the first set was passed over. Only these are proven. */
    private Optional<List<BitSet>> proven = Optional.empty();

    private int passedOver;

    /** Starts from some repair of a system that is proven infeasible. */
    FewestRows(Panel panel, Problem system, Values weights, Values prices, CheckedShift first) {
        this.panel = panel;
        this.prices = prices;
        supervisor = panel.supervisor();
        best = first;
        sets = new HittingSets(prices);
        trials = new Trials(panel, system, weights, this::offer);
        learn(Rows.movable(weights));
    }

    /** The shifts of the cheapest set so far. They are not the least for that set. */
    CheckedShift best() {
        return best;
    }

    /** A price that no repair is below. */
    double bound() {
        return bound;
    }

    List<BitSet> conflicts() {
        return proven.orElseGet(sets::conflicts);
    }

    void search() {
        thin(Rows.moved(best));
        for (int round = 0; !isOver(); round++) {
            BitSet greedy = sets.greedy();
            if (round % ROUNDS != ROUNDS - 1 && isBetter(greedy)) {
                grow(greedy, round == 0);
                continue;
            }
            HittingSets.Cheapest cheapest = sets.cheapest(panel, isBetter(greedy) ? greedy : Rows.moved(best));
            raise(cheapest.bound());
            BitSet rows = cheapest.rows().filter(this::isBetter).orElse(greedy);
            if (!isBetter(rows)) {
                return;
            }
            grow(rows, true);
        }
    }

    private boolean isOver() {
        return !HittingSets.isBelow(bound, price())
                || passedOver > PATIENCE
                || trials.count() >= Effort.FAIR.nodes(panel.options())
                || supervisor.shouldStop();
    }

    /**
     * Drops a set, and then a row of each conflict that is left.
     *
     * @param toTheEnd whether to go on until there is a plan, though the set is by then no better than the best
     */
    private void grow(BitSet start, boolean toTheEnd) {
        BitSet dropped = (BitSet) start.clone();
        while (!isOver() && (toTheEnd || isBetter(dropped))) {
            boolean isFirst = dropped.equals(start);
            Trials.Trial trial = trials.test(dropped, isFirst ? Effort.FAIR : Effort.BRIEF);
            if (trial.answer() == Feasibility.HOLDS) {
                thin(trial.rows());
                return;
            } else if (trial.answer() == Feasibility.UNKNOWN || trial.rows().isEmpty()) {
                if (isFirst) {
                    passOver(trial.rows());
                }
                return;
            }
            BitSet conflict = trial.certificate().isPresent() ? trial.rows() : shrink(trial.rows());
            learn(conflict);
            if (conflict.isEmpty()) {
                return;
            }
            dropped.set(sets.mostCommon(conflict, trial.certificate()));
        }
    }

    /** Goes on as if the rows that were kept were a conflict. A better repair may still be found, but no more bound. */
    private void passOver(BitSet kept) {
        proven = Optional.of(conflicts());
        passedOver++;
        learn(kept);
    }

    /** Puts back each row of a repair that can do without moving, the dearest first. */
    private void thin(BitSet repair) {
        BitSet rows = repair;
        for (int row : repair.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -prices.get(i)))
                .toList()) {
            if (rows.get(row) && rows.cardinality() > 1 && !isOver()) {
                Trials.Trial trial = trials.test(Rows.where(rows, i -> i != row), Effort.BRIEF);
                if (trial.answer() == Feasibility.HOLDS) {
                    rows = trial.rows();
                } else if (trial.answer() == Feasibility.FAILS) {
                    learn(trial.rows());
                }
            }
        }
    }

    /** A search says only that all the rows fail together, and so large a conflict would rule out next to nothing. */
    private BitSet shrink(BitSet conflict) {
        BitSet movable = Rows.movable(prices);
        BlockFilter<Integer> filter = new BlockFilter<>(
                conflict.stream().boxed().toList(),
                kept -> trials.test(Rows.where(movable, i -> !kept.contains(i)), Effort.BRIEF)
                        .answer(),
                this::isOver);
        filter.filter(row -> true);
        return Rows.of(filter.kept().stream().mapToInt(Integer::intValue));
    }

    /** A conflict with no row that may move contradicts the plan in hand. The system is then too close to call. */
    private void learn(BitSet conflict) {
        if (conflict.isEmpty()) {
            passedOver = PATIENCE + 1;
        } else {
            sets.add(conflict);
            raise(sets.quickBound());
        }
    }

    private void raise(double found) {
        if (proven.isEmpty()) {
            bound = Math.max(bound, found);
        }
        supervisor.search(0, trials.count(), price(), bound, Math.max(0, 1 - bound / price()));
    }

    private void offer(CheckedShift shift) {
        if (isBetter(Rows.moved(shift))) {
            best = shift;
        }
    }

    private boolean isBetter(BitSet rows) {
        return HittingSets.isBelow(sets.price(rows), price());
    }

    private double price() {
        return sets.price(Rows.moved(best));
    }
}
