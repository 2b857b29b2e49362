package org.ravine.engine.project;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Projection;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** A sum of some of the chosen variables, between two ends. */
record Condition(List<Integer> columns, Values coefficients, End lower, End upper) {
    /** A limit of the sum, with the limits of the model from which it follows. */
    record End(double value, List<Limit> origins) {
        static final End NO_LOWER = new End(NEGATIVE_INFINITY, List.of());
        static final End NO_UPPER = new End(POSITIVE_INFINITY, List.of());

        End map(DoubleUnaryOperator change) {
            return new End(change.applyAsDouble(value) + 0.0, origins);
        }
    }

    /** The equations of a projection, and each of its other limits alone. */
    static List<Condition> allOf(Projection projection) {
        Problem problem = projection.problem().orElseThrow();
        SparseMatrix byRows = problem.matrix().transpose();
        List<Condition> all = new ArrayList<>();
        for (int i = 0; i < problem.rows(); i++) {
            int from = byRows.start(i);
            int to = byRows.start(i + 1);
            all.addAll(of(
                    IntStream.range(from, to).mapToObj(byRows::index).toList(),
                    Values.of(
                            IntStream.range(from, to).mapToDouble(byRows::value).toArray()),
                    new Limit(Limit.Owner.CONSTRAINT, i, Limit.Side.UPPER),
                    projection));
        }
        for (int j = 0; j < problem.columns(); j++) {
            all.addAll(of(List.of(j), Values.of(1), new Limit(Limit.Owner.VARIABLE, j, Limit.Side.UPPER), projection));
        }
        return all;
    }

    private static List<Condition> of(List<Integer> columns, Values coefficients, Limit limit, Projection projection) {
        End lower = end(limit.on(Limit.Side.LOWER), projection);
        End upper = end(limit, projection);
        return lower.value() == upper.value()
                ? List.of(new Condition(columns, coefficients, lower, upper))
                : Stream.of(
                                new Condition(columns, coefficients, lower, End.NO_UPPER),
                                new Condition(columns, coefficients, End.NO_LOWER, upper))
                        .filter(half -> Double.isFinite(half.lower.value()) || Double.isFinite(half.upper.value()))
                        .toList();
    }

    private static End end(Limit limit, Projection projection) {
        return new End(
                limit.value(projection.problem().orElseThrow()),
                projection.origins().getOrDefault(limit, List.of()));
    }

    /** The given conditions as the rows of a problem in free variables. */
    static Problem.Builder system(List<Condition> rows, int variables) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int i = 0; i < rows.size(); i++) {
            Condition row = rows.get(i);
            for (int k = 0; k < row.columns.size(); k++) {
                entries.add(i, row.columns.get(k), row.coefficients.get(k));
            }
        }
        return Problem.builder(entries.build(rows.size(), variables))
                .columnBounds(Values.filled(variables, NEGATIVE_INFINITY), Values.filled(variables, POSITIVE_INFINITY))
                .rowBounds(
                        Values.of(
                                rows.stream().mapToDouble(r -> r.lower.value()).toArray()),
                        Values.of(
                                rows.stream().mapToDouble(r -> r.upper.value()).toArray()));
    }

    boolean isEquation() {
        return lower.value() == upper.value();
    }

    /** The limits of the model behind either end. */
    List<Limit> origins() {
        return isEquation() && lower.origins().size() == upper.origins().size()
                ? upper.origins()
                : Stream.concat(lower.origins().stream(), upper.origins().stream())
                        .toList();
    }

    /** The same condition in another scale, which may be negative. */
    Condition over(double divisor) {
        Condition scaled = map(value -> value / divisor);
        End least = divisor > 0 ? scaled.lower : scaled.upper;
        End most = divisor > 0 ? scaled.upper : scaled.lower;
        return new Condition(columns, scaled.coefficients, least, most);
    }

    /** Changes every number. */
    Condition map(DoubleUnaryOperator change) {
        return new Condition(
                columns,
                Values.of(DoubleStream.of(coefficients.toArray()).map(change).toArray()),
                lower.map(change),
                upper.map(change));
    }
}
