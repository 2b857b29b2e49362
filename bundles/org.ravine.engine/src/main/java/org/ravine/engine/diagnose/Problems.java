package org.ravine.engine.diagnose;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.Values;
import org.ravine.engine.verify.Verifier;

/** The problems that a diagnosis derives from a given one. */
final class Problems {
    private Problems() {}

    /** A copy in which some limits have new values. */
    static Problem withLimits(Problem problem, Collection<Limit> limits, ToDoubleFunction<Limit> value) {
        double[][] rows = {problem.rowLower().toArray(), problem.rowUpper().toArray()};
        double[][] columns = {
            problem.columnLower().toArray(), problem.columnUpper().toArray()
        };
        for (Limit limit : limits) {
            double[][] sides = limit.owner() == Limit.Owner.CONSTRAINT ? rows : columns;
            sides[limit.side() == Limit.Side.LOWER ? 0 : 1][limit.index()] = value.applyAsDouble(limit);
        }
        return problem.toBuilder()
                .rowBounds(Values.of(rows[0]), Values.of(rows[1]))
                .columnBounds(Values.of(columns[0]), Values.of(columns[1]))
                .build();
    }

    static Problem without(Problem problem, Collection<Limit> limits) {
        return withLimits(
                problem, limits, limit -> limit.side() == Limit.Side.LOWER ? NEGATIVE_INFINITY : POSITIVE_INFINITY);
    }

    /** Both limits of each of some rows. */
    static List<Limit> limitsOf(IntStream rows) {
        return rows.boxed()
                .flatMap(i -> Stream.of(Limit.Side.values()).map(side -> new Limit(Limit.Owner.CONSTRAINT, i, side)))
                .toList();
    }

    /** The finite bounds of the variables. */
    static List<Limit> boundsOf(Problem problem) {
        return IntStream.range(0, problem.columns())
                .boxed()
                .flatMap(j -> Stream.of(Limit.Side.values()).map(side -> new Limit(Limit.Owner.VARIABLE, j, side)))
                .filter(bound -> Double.isFinite(bound.value(problem)))
                .toList();
    }

    /** The finite limits of the rows, and then of the variables. */
    static List<Limit> finiteLimits(Problem problem) {
        return Stream.concat(limitsOf(IntStream.range(0, problem.rows())).stream(), boundsOf(problem).stream())
                .filter(limit -> Double.isFinite(limit.value(problem)))
                .toList();
    }

    /** The first integer variable that has no whole number within its bounds. */
    static OptionalInt withoutValue(Problem problem) {
        return problem.integers().stream()
                .filter(j -> Math.ceil(problem.columnLower().get(j) - Verifier.TOLERANCE)
                        > problem.columnUpper().get(j) + Verifier.TOLERANCE)
                .findFirst();
    }

    static Problem withoutCosts(Problem problem) {
        return problem.withLinearObjective().toBuilder()
                .objective(Sense.MINIMIZE, Values.filled(problem.columns(), 0))
                .offset(0)
                .build();
    }
}
