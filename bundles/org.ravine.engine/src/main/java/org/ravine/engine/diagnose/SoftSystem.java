package org.ravine.engine.diagnose;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/**
 * The limits of a problem as a system in which only rows move, each at one weight. A bound that may move becomes a row,
 * and two limits become two rows if they cross or differ in weight.
 */
final class SoftSystem {
    final Problem problem;
    final Values weights;
    final Values prices;

    private final Problem original;
    private final List<Row> rows = new ArrayList<>();

    private record Row(Limit.Owner owner, int index, double lower, double upper, double weight, double price) {}

    SoftSystem(Problem original, Leeway leeway) {
        this.original = original;
        for (int i = 0; i < original.rows(); i++) {
            add(Limit.Owner.CONSTRAINT, i, leeway);
        }
        double[] lower = original.columnLower().toArray();
        double[] upper = original.columnUpper().toArray();
        for (int j = 0; j < original.columns(); j++) {
            int column = j;
            if (Stream.of(Limit.Side.values())
                    .anyMatch(
                            side -> leeway.weight(new Limit(Limit.Owner.VARIABLE, column, side)) < POSITIVE_INFINITY)) {
                add(Limit.Owner.VARIABLE, j, leeway);
                lower[j] = NEGATIVE_INFINITY;
                upper[j] = POSITIVE_INFINITY;
            }
        }
        weights = each(Row::weight);
        prices = each(Row::price);
        problem = Problem.builder(matrix())
                .columnBounds(Values.of(lower), Values.of(upper))
                .rowBounds(each(Row::lower), each(Row::upper))
                .integers(original.integers())
                .build();
    }

    private void add(Limit.Owner owner, int index, Leeway leeway) {
        Limit low = new Limit(owner, index, Limit.Side.LOWER);
        Limit high = new Limit(owner, index, Limit.Side.UPPER);
        double lower = low.value(original);
        double upper = high.value(original);
        boolean twoSided = Double.isFinite(lower) && Double.isFinite(upper);
        double price = Math.min(leeway.price(low), leeway.price(high));
        if (twoSided && (lower > upper || leeway.weight(low) != leeway.weight(high))) {
            rows.add(new Row(owner, index, lower, POSITIVE_INFINITY, leeway.weight(low), price));
            rows.add(new Row(owner, index, NEGATIVE_INFINITY, upper, leeway.weight(high), price));
        } else if (Double.isFinite(lower) || Double.isFinite(upper)) {
            rows.add(new Row(owner, index, lower, upper, Math.min(leeway.weight(low), leeway.weight(high)), price));
        }
    }

    private SparseMatrix matrix() {
        SparseMatrix byRows = original.matrix().transpose();
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int r = 0; r < rows.size(); r++) {
            int index = rows.get(r).index();
            if (rows.get(r).owner() == Limit.Owner.VARIABLE) {
                entries.add(index, r, 1);
                continue;
            }
            for (int k = byRows.start(index); k < byRows.start(index + 1); k++) {
                entries.add(byRows.index(k), r, byRows.value(k));
            }
        }
        return entries.build(original.columns(), rows.size()).transpose();
    }

    private Values each(ToDoubleFunction<Row> part) {
        return Values.of(rows.stream().mapToDouble(part).toArray());
    }

    /** The shifts of this system's rows, as shifts of the original's limits. */
    List<Repair.Shift> translate(Values shifts) {
        List<Repair.Shift> moved = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            if (shifts.get(r) != 0) {
                Limit.Side side = shifts.get(r) > 0 ? Limit.Side.UPPER : Limit.Side.LOWER;
                moved.add(new Repair.Shift(
                        new Limit(rows.get(r).owner(), rows.get(r).index(), side), shifts.get(r)));
            }
        }
        return List.copyOf(moved);
    }

    /** The multipliers of this system's rows, as those of the original's rows. */
    Values ofConstraints(Values multipliers) {
        double[] sums = new double[original.rows()];
        for (int r = 0; r < rows.size(); r++) {
            if (rows.get(r).owner() == Limit.Owner.CONSTRAINT) {
                sums[rows.get(r).index()] += multipliers.get(r);
            }
        }
        return Values.of(sums);
    }
}
