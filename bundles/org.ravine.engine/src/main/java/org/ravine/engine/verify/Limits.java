package org.ravine.engine.verify;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ravine.api.Basis;
import org.ravine.api.Problem;
import org.ravine.api.Values;

/** The lower and upper limits of the rows, or of the columns. */
record Limits(Values lower, Values upper) {
    static Limits ofRows(Problem problem) {
        return new Limits(problem.rowLower(), problem.rowUpper());
    }

    static Limits ofColumns(Problem problem) {
        return new Limits(problem.columnLower(), problem.columnUpper());
    }

    /** The limit that a multiplier of a minimization leans on. */
    double leanedOn(int index, double multiplier) {
        return (multiplier > 0 ? lower : upper).get(index);
    }

    /** Whether a step of this sign runs into a limit. */
    boolean blocks(int index, double step) {
        return Double.isFinite(leanedOn(index, -step));
    }

    /** Whether some lower limit exceeds its upper one. */
    boolean cross() {
        for (int k = 0; k < lower.size(); k++) {
            if (lower.get(k) > upper.get(k)) {
                return true;
            }
        }
        return false;
    }

    double clamp(int index, double value) {
        return Math.max(lower.get(index), Math.min(upper.get(index), value));
    }

    /** The multipliers of a minimization, with 0 for those that lean on an infinite limit. */
    double[] admissible(Values multipliers, int sign) {
        double[] y = new double[multipliers.size()];
        Arrays.setAll(y, i -> Double.isFinite(leanedOn(i, sign * multipliers.get(i))) ? sign * multipliers.get(i) : 0);
        return y;
    }

    /** Whether each value is at the limit that its state names, as far as a sum of large terms can be. */
    boolean areMet(List<Basis.State> states, Values values) {
        return states.size() == values.size()
                && IntStream.range(0, values.size()).allMatch(k -> switch (states.get(k)) {
                    case AT_LOWER -> isAt(values.get(k), lower.get(k));
                    case AT_UPPER -> isAt(values.get(k), upper.get(k));
                    default -> true;
                });
    }

    private static boolean isAt(double value, double limit) {
        return Math.abs(value - limit) <= 1e-5 * (1 + Math.abs(value));
    }
}
