package org.ravine.engine.verify;

import java.util.Arrays;
import java.util.Set;
import org.ravine.api.Denominator;
import org.ravine.api.Feature;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** The problems that stand behind one whose objective is a ratio N(x) / D(x), with N = c0 + c'x and D = d0 + d'x. */
public final class Ratios {
    private Ratios() {}

    /** Whether a problem is a linear program but for its denominator. */
    public static boolean isRatio(Problem problem) {
        return problem.features().equals(Set.of(Feature.FRACTIONAL));
    }

    /** The same objective, as -N / -D. */
    public static Problem negated(Problem problem) {
        Denominator divisor = problem.denominator().orElseThrow();
        return problem.toBuilder()
                .objective(problem.sense(), times(problem.cost(), -1))
                .offset(-problem.offset())
                .denominator(new Denominator(times(divisor.cost(), -1), -divisor.offset()))
                .build();
    }

    /** The linear program with the objective D. */
    public static Problem ofDenominator(Problem problem, Sense sense) {
        Denominator divisor = problem.denominator().orElseThrow();
        return problem.withLinearObjective().toBuilder()
                .objective(sense, divisor.cost())
                .offset(divisor.offset())
                .build();
    }

    /** The constraints, with no objective and a last row that keeps D between two values. */
    public static Problem slice(Problem problem, double lower, double upper) {
        Denominator divisor = problem.denominator().orElseThrow();
        SparseMatrix.Builder entries = problem.matrix().toBuilder();
        for (int j = 0; j < problem.columns(); j++) {
            entries.add(problem.rows(), j, divisor.cost().get(j));
        }
        int rows = problem.rows() + 1;
        return Problem.builder(entries.build(rows, problem.columns()))
                .columnBounds(problem.columnLower(), problem.columnUpper())
                .rowBounds(
                        problem.rowLower().extended(rows, lower - divisor.offset()),
                        problem.rowUpper().extended(rows, upper - divisor.offset()))
                .build();
    }

    /**
     * A linear program with the same rays as a ratio whose denominator is positive: N must improve while D stays as it
     * is. Its plans mean nothing.
     */
    static Problem pinned(Problem problem) {
        return slice(problem, 0, 0).toBuilder()
                .objective(problem.sense(), problem.cost())
                .build();
    }

    public static Values times(Values values, double factor) {
        return Values.of(Arrays.stream(values.toArray())
                .map(value -> factor * value + 0.0)
                .toArray());
    }
}
