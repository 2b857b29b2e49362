package org.ravine.api;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Builds {@link Problem#dual()}. Its rows say A'y + z = c, where z has a variable for each bound that is not 0. */
final class Dual {
    private final Problem primal;
    private final int sign;
    private final SparseMatrix.Builder entries = SparseMatrix.builder();
    private final List<Line> variables = new ArrayList<>();
    private final List<Line> constraints = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    private record Line(String name, double cost, double lower, double upper) {}

    Dual(Problem primal) {
        this.primal = primal;
        sign = primal.sense().sign();
        IntStream.range(0, primal.rows())
                .forEach(i -> names.add(primal.rowLabels().name(i)));
        IntStream.range(0, primal.columns())
                .forEach(j -> names.add(primal.columnLabels().name(j)));
    }

    Problem build() {
        for (int i = 0; i < primal.rows(); i++) {
            double lower = primal.rowLower().get(i);
            double upper = primal.rowUpper().get(i);
            double limit = Double.isFinite(lower) ? lower : Double.isFinite(upper) ? upper : 0;
            variables.add(signed(primal.rowLabels().name(i), limit, 0, Double.isFinite(upper), Double.isFinite(lower)));
        }
        IntStream.range(0, primal.columns()).forEach(this::addColumn);
        IntStream.range(0, primal.rows()).forEach(this::addRange);
        return Problem.builder(entries.build(constraints.size(), variables.size()))
                .name(primal.name())
                .objectiveName(primal.objectiveName())
                .objective(sign > 0 ? Sense.MAXIMIZE : Sense.MINIMIZE, each(variables, Line::cost))
                .offset(primal.offset())
                .columnBounds(each(variables, Line::lower), each(variables, Line::upper))
                .rowBounds(each(constraints, Line::lower), each(constraints, Line::upper))
                .columnLabels(Labels.of(variables.stream().map(Line::name).toList()))
                .rowLabels(Labels.of(constraints.stream().map(Line::name).toList()))
                .build();
    }

    /** The multiplier of a bound of 0 costs nothing, and so is left out as the slack of an inequality. */
    private void addColumn(int j) {
        SparseMatrix matrix = primal.matrix();
        for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
            entries.add(j, matrix.index(k), matrix.value(k));
        }
        String name = primal.columnLabels().name(j);
        double lower = primal.columnLower().get(j);
        double upper = primal.columnUpper().get(j);
        constraints.add(signed(name, 0, primal.cost().get(j), lower == 0, upper == 0));
        if (Double.isFinite(lower) && lower != 0) {
            entries.add(j, variables.size(), 1);
            variables.add(signed(unused(name + ".lower"), lower, 0, false, true));
        }
        if (Double.isFinite(upper) && upper != 0) {
            entries.add(j, variables.size(), 1);
            variables.add(signed(unused(name + ".upper"), upper, 0, true, false));
        }
    }

    /**
     * The y of a range is priced at the lower limit. The part v of it that leans on the upper one pays the difference.
     */
    private void addRange(int i) {
        double width = primal.rowUpper().get(i) - primal.rowLower().get(i);
        if (width != 0 && Double.isFinite(width)) {
            String name = primal.rowLabels().name(i);
            entries.add(constraints.size(), i, 1).add(constraints.size(), variables.size(), -1);
            variables.add(signed(unused(name + ".upper"), width, 0, true, false));
            constraints.add(signed(unused(name + ".range"), 0, 0, false, true));
        }
    }

    /** A line that may fall below a value, or rise above it, as the dual of a minimization sees it. */
    private Line signed(String name, double cost, double value, boolean mayFall, boolean mayRise) {
        return new Line(
                name,
                cost,
                (sign > 0 ? mayFall : mayRise) ? NEGATIVE_INFINITY : value,
                (sign > 0 ? mayRise : mayFall) ? POSITIVE_INFINITY : value);
    }

    private String unused(String wanted) {
        StringBuilder name = new StringBuilder(wanted);
        while (!names.add(name.toString())) {
            name.append('_');
        }
        return name.toString();
    }

    private static Values each(List<Line> lines, ToDoubleFunction<Line> part) {
        return Values.of(lines.stream().mapToDouble(part).toArray());
    }
}
