package org.ravine.engine.project;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ravine.api.Labels;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Projection;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.project.Condition.End;

/** Writes conditions as a person would: as bounds and ranges, in whole numbers if it can, and named by origin. */
final class Layout {
    /** A name lists no more constraints than this. */
    private static final int NAMED = 4;

    /** The largest factor that is tried for making coefficients whole. */
    private static final int DENOMINATOR = 100;

    private final Problem model;
    private final int[] columns;

    /** The model's columns are those of the chosen variables. */
    Layout(Problem model, int[] columns) {
        this.model = model;
        this.columns = columns.clone();
    }

    Projection of(Status status, String message, List<Condition> conditions) {
        List<Condition> rows = new ArrayList<>();
        double[] lower = Values.filled(columns.length, End.NO_LOWER.value()).toArray();
        double[] upper = Values.filled(columns.length, End.NO_UPPER.value()).toArray();
        Map<Limit, List<Limit>> origins = new HashMap<>();
        for (Condition condition : joined(conditions)) {
            Limit limit = new Limit(Limit.Owner.CONSTRAINT, rows.size(), Limit.Side.UPPER);
            if (condition.columns().size() == 1) {
                int j = condition.columns().get(0);
                limit = new Limit(Limit.Owner.VARIABLE, j, Limit.Side.UPPER);
                lower[j] = condition.lower().value();
                upper[j] = condition.upper().value();
            } else {
                rows.add(condition);
            }
            for (Limit.Side side : Limit.Side.values()) {
                End end = side == Limit.Side.LOWER ? condition.lower() : condition.upper();
                if (Double.isFinite(end.value())) {
                    origins.put(limit.on(side), end.origins());
                }
            }
        }
        Problem problem = Condition.system(rows, columns.length)
                .name(model.name())
                .columnBounds(Values.of(lower), Values.of(upper))
                .columnLabels(Labels.of(IntStream.of(columns)
                        .mapToObj(model.columnLabels()::name)
                        .toList()))
                .rowLabels(names(rows))
                .build();
        return new Projection(status, message, Optional.of(problem), origins);
    }

    /** Makes one condition of those on the same sum. */
    private static List<Condition> joined(List<Condition> conditions) {
        record Sum(List<Integer> columns, Values direction) {}
        Map<Sum, Condition> bySum = new LinkedHashMap<>();
        for (Condition condition : conditions) {
            Values direction = condition.columns().isEmpty()
                    ? Values.of()
                    : condition.over(first(condition)).map(Layout::rounded).coefficients();
            bySum.merge(new Sum(condition.columns(), direction), scaled(condition), Layout::both);
        }
        return List.copyOf(bySum.values());
    }

    /** The system has plans, so only rounding can cross two ends. */
    private static Condition both(Condition a, Condition other) {
        Condition b = other.over(first(other) / first(a)).map(Layout::cleaned);
        End lower = a.lower().value() >= b.lower().value() ? a.lower() : b.lower();
        End upper = a.upper().value() <= b.upper().value() ? a.upper() : b.upper();
        return new Condition(a.columns(), a.coefficients(), lower.map(v -> Math.min(v, upper.value())), upper);
    }

    private static double first(Condition condition) {
        return condition.coefficients().get(0);
    }

    /** A constraint that came through untouched stays as it was written. */
    private static Condition scaled(Condition condition) {
        if (condition.columns().isEmpty()) {
            return condition;
        } else if (condition.columns().size() > 1 && condition.origins().size() == 1) {
            boolean isTurned = condition.upper().origins().stream().anyMatch(limit -> limit.side() == Limit.Side.LOWER);
            return condition.over(isTurned ? -1 : 1);
        }
        double[] sizes = DoubleStream.of(condition.coefficients().toArray())
                .map(Math::abs)
                .toArray();
        double least = DoubleStream.of(sizes).min().orElseThrow();
        int factor = IntStream.rangeClosed(1, DENOMINATOR)
                .filter(k -> DoubleStream.of(sizes)
                        .map(size -> cleaned(k * size / least))
                        .allMatch(size -> size == Math.rint(size)))
                .findFirst()
                .orElse(1);
        return condition.over(Math.copySign(least, first(condition)) / factor).map(Layout::cleaned);
    }

    /** The short decimal from which a number differs by mere rounding, if there is one. */
    private static double cleaned(double value) {
        double shorter = rounded(value);
        return Math.abs(shorter - value) <= 1e-14 * Math.abs(value) ? shorter : value;
    }

    private static double rounded(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(11)).doubleValue()
                : value;
    }

    private Labels names(List<Condition> rows) {
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (Condition row : rows) {
            List<String> parts = row.origins().stream()
                    .filter(limit -> limit.owner() == Limit.Owner.CONSTRAINT)
                    .map(Limit::index)
                    .distinct()
                    .sorted()
                    .map(model.rowLabels()::name)
                    .toList();
            String stem = parts.size() <= NAMED
                    ? String.join("&", parts)
                    : String.join("&", parts.subList(0, NAMED - 1)) + "&" + (parts.size() - NAMED + 1) + "_more";
            stem = stem.isEmpty() ? "bounds" : stem;
            String name = stem;
            for (int copy = 2; !taken.add(name); copy++) {
                name = stem + "#" + copy;
            }
            names.add(name);
        }
        return Labels.of(names);
    }
}
