package org.ravine.linalg.smooth;

import java.util.Arrays;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** The bounds of the variables, narrowed by the linear rows that hold one variable each. Immutable. */
public final class Box {
    private final double[] lower;
    private final double[] upper;

    /** The entry of the matrix whose row gives a bound, or -1 if the variable's own bound stands. */
    private final int[] lowerEntry;

    private final int[] upperEntry;
    private final boolean[] isImplied;
    private final SparseMatrix matrix;

    public Box(Functions functions) {
        Problem problem = functions.problem();
        matrix = problem.matrix();
        lower = problem.columnLower().toArray();
        upper = problem.columnUpper().toArray();
        lowerEntry = new int[lower.length];
        Arrays.fill(lowerEntry, -1);
        upperEntry = lowerEntry.clone();
        isImplied = new boolean[problem.rows()];
        int[] length = new int[problem.rows()];
        for (int k = 0; k < matrix.nonzeros(); k++) {
            length[matrix.index(k)]++;
        }
        for (int j = 0; j < lower.length; j++) {
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                int i = matrix.index(k);
                isImplied[i] |= length[i] == 1 && functions.isLinear(i) && narrow(problem, j, k);
            }
        }
    }

    /** A row that would empty the interval stays a row. */
    private boolean narrow(Problem problem, int j, int entry) {
        double a = matrix.value(entry);
        int i = matrix.index(entry);
        double from = (a > 0 ? problem.rowLower() : problem.rowUpper()).get(i) / a + 0.0;
        double to = (a > 0 ? problem.rowUpper() : problem.rowLower()).get(i) / a + 0.0;
        if (!(Math.min(upper[j], to) - Math.max(lower[j], from) >= 0)) {
            return false;
        }
        if (from > lower[j]) {
            lower[j] = from;
            lowerEntry[j] = entry;
        }
        if (to < upper[j]) {
            upper[j] = to;
            upperEntry[j] = entry;
        }
        return true;
    }

    public Values lower() {
        return Values.of(lower);
    }

    public Values upper() {
        return Values.of(upper);
    }

    public double lower(int column) {
        return lower[column];
    }

    public double upper(int column) {
        return upper[column];
    }

    public double clamp(int column, double value) {
        return Math.max(lower[column], Math.min(upper[column], value));
    }

    /** Whether every point of the box meets a row. */
    public boolean implies(int row) {
        return isImplied[row];
    }

    /** Gives the reduced cost of a minimization to the multiplier of the row, if any, behind the bound it leans on. */
    public void passOn(int column, double reducedCost, double[] multipliers) {
        int entry = (reducedCost > 0 ? lowerEntry : upperEntry)[column];
        if (entry >= 0 && Double.isFinite(reducedCost)) {
            multipliers[matrix.index(entry)] = reducedCost / matrix.value(entry);
        }
    }
}
