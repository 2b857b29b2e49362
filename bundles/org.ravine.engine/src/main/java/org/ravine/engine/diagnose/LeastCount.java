package org.ravine.engine.diagnose;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.engine.run.AuxiliaryProblems;
import org.ravine.engine.run.Effort;
import org.ravine.engine.run.Panel;
import org.ravine.engine.verify.CheckedShift;
import org.ravine.engine.verify.Finding;

/** The metric count: the cheapest set of rows to move, and among such sets the least shift in the metric l1. */
final class LeastCount {
    /** Another set is worth a search, or a word, if its shifts could be smaller by this share. */
    private static final double SMALLER = 1e-6;

    private final Panel panel;
    private final Problem system;
    private final Values weights;
    private final Values prices;
    private final Consumer<String> remarks;

    /** Takes for each row the weight of a unit of its shift, and the price of moving it at all. */
    LeastCount(Panel panel, Problem system, Values weights, Values prices, Consumer<String> remarks) {
        this.panel = panel;
        this.system = system;
        this.weights = weights;
        this.prices = prices;
        this.remarks = remarks;
    }

    /** The least shift in l1 moves few rows, and so is the start. A search that is stopped gives what it has. */
    Optional<LeastShift.Found> find() {
        return new LeastShift(panel, system, weights).byMagnitudes(Effort.BRIEF).map(this::improve);
    }

    private LeastShift.Found improve(LeastShift.Found first) {
        if (Rows.moved(first.shift()).isEmpty() || panel.supervisor().shouldStop()) {
            double cheapest = Arrays.stream(prices.toArray()).min().orElse(0);
            return first.with(first.shift().counted(prices, cheapest));
        }
        FewestRows fewest = new FewestRows(panel, system, weights, prices, first.shift());
        panel.supervisor().sparingly(() -> {
            try {
                fewest.search();
            } catch (CancellationException stopped) {
                // The best set so far and the bound stand.
            }
            return fewest;
        });
        BitSet rows = Rows.moved(fewest.best());
        LeastShift.Found found = rows.equals(Rows.moved(first.shift()))
                ? first
                : leastFor(rows).orElse(new LeastShift.Found(fewest.best(), Optional.empty(), first.solver()));
        if (found.shift().counted(prices, fewest.bound()).size().isLeast()) {
            found = breakTie(found, first.shift().size().bound(), fewest.conflicts());
        }
        return found.with(found.shift().counted(prices, fewest.bound()));
    }

    private Optional<LeastShift.Found> leastFor(BitSet rows) {
        try {
            return panel.supervisor().shouldStop()
                    ? Optional.empty()
                    : new LeastShift(panel, system, Rows.only(rows, weights)).byMagnitudes(Effort.FAIR);
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    /**
     * Looks among the sets of the same price for one with smaller shifts.
     *
     * @param floor a norm that no shifts are below, whichever rows they move
     */
    private LeastShift.Found breakTie(LeastShift.Found found, double floor, List<BitSet> conflicts) {
        double norm = found.shift().size().norm();
        if (floor >= norm * (1 - SMALLER)) {
            return found;
        }
        int[] movable = Rows.movable(weights).stream().toArray();
        Problem choice = choice(found.shift(), movable, conflicts);
        int first = choice.columns() - movable.length;
        Finding finding = panel.supervisor().sparingly(() -> panel.decide(choice, Effort.BRIEF));
        LeastShift.Found least = finding.plan()
                .map(x -> Rows.of(IntStream.range(0, movable.length)
                        .filter(k -> x.get(first + k) == 1)
                        .map(k -> movable[k])))
                .filter(rows -> !rows.equals(Rows.moved(found.shift())))
                .flatMap(this::leastFor)
                .filter(other -> other.shift().size().norm() < norm * (1 - SMALLER)
                        && !HittingSets.isBelow(price(found.shift()), price(other.shift())))
                .orElse(found);
        double bound = Math.max(floor, norm * finding.bound().orElse(0));
        if (bound < least.shift().size().norm() - SMALLER * norm) {
            remarks.accept("another repair that moves as few may have smaller shifts");
        }
        return least;
    }

    private double price(CheckedShift shift) {
        return shift.counted(prices, 0).size().norm();
    }

    /**
     * Minimizes Σ w s / S, where S is the norm in hand, with a 0-1 variable z for each row that may move, and
     * w s / S ≤ z. That cuts off no better shifts, since they have Σ w s ≤ S. The z cost no more than the set in hand,
     * and meet every conflict.
     */
    private Problem choice(CheckedShift inHand, int[] movable, List<BitSet> conflicts) {
        Problem elastic = AuxiliaryProblems.elastic(system, weights);
        SparseMatrix matrix = elastic.matrix();
        SparseMatrix.Builder entries = matrix.toBuilder();
        int columns = elastic.columns() + movable.length;
        int budget = elastic.rows() + movable.length;
        int rows = budget + 1 + conflicts.size();
        double norm = inHand.size().norm();
        double price = price(inHand);
        double[] cost = new double[columns];
        double[] upper = elastic.columnUpper().extended(columns, 1).toArray();
        double[] start = inHand.plan().extended(columns, 0).toArray();
        Values shifts = inHand.shifts();
        for (int j = system.columns(); j < elastic.columns(); j++) {
            int row = matrix.index(matrix.start(j));
            cost[j] = weights.get(row) / norm;
            start[j] = Math.max(0, -matrix.value(matrix.start(j)) * shifts.get(row));
            entries.add(elastic.rows() + Arrays.binarySearch(movable, row), j, cost[j]);
        }
        BitSet integers = system.integers();
        for (int k = 0; k < movable.length; k++) {
            int z = elastic.columns() + k;
            integers.set(z);
            start[z] = shifts.get(movable[k]) == 0 ? 0 : 1;
            upper[z] = HittingSets.isBelow(price, prices.get(movable[k])) ? 0 : 1;
            entries.add(elastic.rows() + k, z, -1);
            entries.add(budget, z, Math.min(1, prices.get(movable[k]) / price));
            for (int c = 0; c < conflicts.size(); c++) {
                if (conflicts.get(c).get(movable[k])) {
                    entries.add(budget + 1 + c, z, 1);
                }
            }
        }
        return Problem.builder(entries.build(rows, columns))
                .objective(Sense.MINIMIZE, Values.of(cost))
                .columnBounds(elastic.columnLower().extended(columns, 0), Values.of(upper))
                .rowBounds(
                        elastic.rowLower()
                                .extended(budget + 1, NEGATIVE_INFINITY)
                                .extended(rows, 1),
                        elastic.rowUpper()
                                .extended(budget, 0)
                                .extended(budget + 1, 1)
                                .extended(rows, POSITIVE_INFINITY))
                .integers(integers)
                .start(Values.of(start))
                .build();
    }
}
