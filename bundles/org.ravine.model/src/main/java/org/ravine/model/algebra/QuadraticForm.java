package org.ravine.model.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.quadratic.Curvature;
import org.ravine.model.algebra.Form.Kind;
import org.ravine.model.algebra.Form.Part;

/** Products of linear forms, multiplied out to x'Qx. Its entries are intervals, so that cancellation shows. */
final class QuadraticForm {
    /** How uncertain an entry may be, with the diagonal scaled to 1. That is well within the test's own rounding. */
    private static final double UNCERTAINTY = 1e-13;

    /** The share of the diagonal that a definite matrix can spare. That is well beyond the test's rounding. */
    private static final double MARGIN = 1e-9;

    /** The key of the variable that stands for the number 1. */
    private static final int UNIT = -1;

    private final Map<Integer, Integer> indices = new HashMap<>();
    private final List<Map<Integer, Interval>> columns = new ArrayList<>();

    /** A multiple of the variable with an index. */
    private record Entry(int index, Interval weight) {}

    private QuadraticForm() {}

    static boolean isProduct(Form form) {
        return (form.kind == Kind.PRODUCT || form.isPower(2))
                && form.parts.stream().allMatch(part -> part.form().isLinear);
    }

    /** Whether a sum of products bends to a side. */
    static boolean bends(List<Part> products, int side, Effort effort) {
        QuadraticForm q = new QuadraticForm();
        return products.stream().allMatch(part -> q.add(part.weight().times(side), part.form(), false, effort))
                && q.isSemidefinite(0, effort);
    }

    /**
     * Whether a sum of products, linear forms and a constant is a sum of squares, as (x, 1)'Q(x, 1) is for a definite
     * Q. A Q that is singular to rounding is refused, since the sum might dip below 0, where it has no root.
     */
    static boolean isSumOfSquares(Form sum, Effort effort) {
        QuadraticForm q = new QuadraticForm();
        List<Entry> one = List.of(new Entry(q.index(UNIT), Interval.ONE));
        q.add(sum.offset, one, one);
        for (Part part : sum.parts) {
            if (part.form().isLinear) {
                q.add(part.weight(), q.entries(part.form(), true), one);
            } else if (!q.add(part.weight(), part.form(), true, effort)) {
                return false;
            }
        }
        return q.isSemidefinite(MARGIN, effort);
    }

    private boolean add(Interval weight, Form product, boolean hasUnit, Effort effort) {
        List<Entry> a = entries(product.operand(0), hasUnit);
        List<Entry> b = entries(product.operand(product.parts.size() - 1), hasUnit);
        boolean isAffordable = effort.affords((long) a.size() * b.size());
        if (isAffordable) {
            add(weight, a, b);
        }
        return isAffordable;
    }

    private void add(Interval weight, List<Entry> a, List<Entry> b) {
        for (Entry p : a) {
            Interval scaled = weight.times(p.weight);
            for (Entry q : b) {
                Interval entry = scaled.times(q.weight).times(p.index == q.index ? 1 : 0.5);
                columns.get(Math.min(p.index, q.index)).merge(Math.max(p.index, q.index), entry, Interval::plus);
            }
        }
    }

    private List<Entry> entries(Form linear, boolean hasUnit) {
        List<Entry> entries = new ArrayList<>();
        for (Part part : linear.variables()) {
            entries.add(new Entry(index(part.form().id), part.weight()));
        }
        if (hasUnit && !linear.offset.isZero()) {
            entries.add(new Entry(index(UNIT), linear.offset));
        }
        return entries;
    }

    private int index(int key) {
        return indices.computeIfAbsent(key, unused -> {
            columns.add(new HashMap<>());
            return columns.size() - 1;
        });
    }

    private boolean isSemidefinite(double margin, Effort effort) {
        int size = columns.size();
        double[] roots = new double[size];
        SparseMatrix.Builder matrix = SparseMatrix.builder();
        for (int j = 0; j < size; j++) {
            double diagonal = columns.get(j).getOrDefault(j, Interval.ZERO).low() * (1 - margin);
            if (diagonal < 0) {
                return false;
            }
            roots[j] = Math.sqrt(diagonal);
            matrix.add(j, j, diagonal);
        }
        for (int j = 0; j < size; j++) {
            for (Map.Entry<Integer, Interval> entry : columns.get(j).entrySet()) {
                int i = entry.getKey();
                Interval value = entry.getValue();
                if (i != j) {
                    if (!(value.high() - value.low() <= UNCERTAINTY * roots[i] * roots[j])) {
                        return false;
                    }
                    matrix.add(i, j, value.low()).add(j, i, value.low());
                }
            }
        }
        return Curvature.isSemidefinite(matrix.build(size, size), j -> true, effort.monitor);
    }
}
