package org.ravine.solver.block.split;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** Writes a program by the names in its rows. Each row says that the sum of its variables is at least 1. */
final class Sketch {
    private final Map<String, List<String>> rows = new LinkedHashMap<>();

    /** Rows such as "x y1", which are named r1, r2 and so on. */
    static Sketch of(String... rows) {
        Sketch sketch = new Sketch();
        for (String row : rows) {
            sketch.row(row);
        }
        return sketch;
    }

    Sketch row(String variables) {
        rows.put("r" + (rows.size() + 1), variables.isEmpty() ? List.of() : List.of(variables.split(" ", -1)));
        return this;
    }

    /** Adds the rows once for each scenario, with its number for each #. */
    Sketch scenarios(int count, List<String> pattern) {
        for (int s = 0; s < count; s++) {
            for (String row : pattern) {
                row(row.replace("#", "[" + s + "]"));
            }
        }
        return this;
    }

    Problem build() {
        return build(new ArrayList<>(rows.keySet()), columns());
    }

    Problem shuffled(long seed) {
        List<String> rowNames = new ArrayList<>(rows.keySet());
        List<String> columnNames = columns();
        Random random = new Random(seed);
        Collections.shuffle(rowNames, random);
        Collections.shuffle(columnNames, random);
        return build(rowNames, columnNames);
    }

    private List<String> columns() {
        return rows.values().stream().flatMap(List::stream).distinct().collect(Collectors.toCollection(ArrayList::new));
    }

    private Problem build(List<String> rowNames, List<String> columnNames) {
        Map<String, Integer> column = IntStream.range(0, columnNames.size())
                .boxed()
                .collect(Collectors.toMap(columnNames::get, Function.identity()));
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int i = 0; i < rowNames.size(); i++) {
            for (String name : rows.getOrDefault(rowNames.get(i), List.of())) {
                entries.add(i, column.getOrDefault(name, -1), 1);
            }
        }
        int m = rowNames.size();
        return Problem.builder(entries.build(m, columnNames.size()))
                .objective(Sense.MINIMIZE, Values.filled(columnNames.size(), 1))
                .rowBounds(Values.filled(m, 1), Values.filled(m, Double.POSITIVE_INFINITY))
                .rowLabels(Labels.of(rowNames))
                .columnLabels(Labels.of(columnNames))
                .build();
    }

    static List<String> names(Labels labels, int count) {
        return IntStream.range(0, count).mapToObj(labels::name).toList();
    }
}
