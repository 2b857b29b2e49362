package org.ravine.solver.integer.textbook;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ravine.api.InputException;
import org.ravine.solver.integer.model.Stops;

/**
 * A 0-1 model as Balas's method takes it: minimize c'z with c ≥ 0, subject to A z + y = b and y ≥ 0. A variable with a
 * negative cost is x = 1 - z. The rows are in whole numbers, so that adding and taking away leaves no error behind.
 */
final class ZeroOneForm {
    /** The sum of a row's magnitudes stays within so many bits, so that a slack fits a long. */
    private static final int BITS = 60;

    /** The plan at z = 0. */
    final double[] origin;

    final double[] cost;
    final long[] limits;
    final List<WholeRow> rows;

    /** What 1 in each row is in the model's own units. */
    final double[] units;

    /** For each variable, its rows and its entries there. A fixed one has none. */
    final int[][] indices;

    final long[][] entries;

    ZeroOneForm(PureModel model, Search search) {
        int columns = model.lower.length;
        origin = new double[columns];
        cost = new double[columns];
        Arrays.setAll(origin, j -> model.cost(j) < 0 ? model.upper[j] : model.lower[j]);
        Arrays.setAll(cost, j -> Math.abs(model.cost(j)));
        rows = model.inequalities(search);
        limits = new long[rows.size()];
        units = new double[rows.size()];
        int[] left = new int[columns];
        rows.forEach(row -> row.terms().stream()
                .filter(term -> model.lower[term.column()] < model.upper[term.column()])
                .forEach(term -> left[term.column()]++));
        indices = new int[columns][];
        entries = new long[columns][];
        Arrays.setAll(indices, j -> new int[left[j]]);
        Arrays.setAll(entries, j -> new long[left[j]]);
        for (int i = 0; i < limits.length; i++) {
            Stops.poll(search.monitor);
            enter(i, left);
        }
    }

    /**
     * Checks the bounds.
     *
     * @throws InputException if a variable can be other than 0 or 1
     */
    static void require(PureModel model) {
        for (int j = 0; j < model.lower.length; j++) {
            if (model.lower[j] < 0 || model.upper[j] > 1) {
                throw new InputException(model.variable(j) + " can be " + (model.lower[j] < 0 ? "below 0" : "above 1")
                        + ", and all must be 0 or 1");
            }
        }
    }

    /** A row with too many digits loses its last bits. They are rounded down, which excludes no plan. */
    private void enter(int i, int[] left) {
        WholeRow row = rows.get(i);
        BigInteger limit = Objects.requireNonNull(row.upper());
        BigInteger reach =
                row.terms().stream().map(term -> term.coefficient().abs()).reduce(BigInteger.ONE, BigInteger::add);
        int shift = Math.max(0, reach.bitLength() - BITS);
        for (WholeRow.Term term : row.terms()) {
            int j = term.column();
            BigInteger entry = term.coefficient();
            if (origin[j] == 1) {
                limit = limit.subtract(entry);
                entry = entry.negate();
            }
            if (left[j] > 0) {
                left[j]--;
                indices[j][left[j]] = i;
                entries[j][left[j]] = entry.shiftRight(shift).longValueExact();
            }
        }
        BigInteger far = BigInteger.ONE.shiftLeft(BITS + 1);
        limits[i] = limit.shiftRight(shift).min(far).max(far.negate()).longValueExact();
        units[i] = Fraction.quotient(
                row.scale().denominator().shiftLeft(shift), row.scale().numerator());
    }
}
