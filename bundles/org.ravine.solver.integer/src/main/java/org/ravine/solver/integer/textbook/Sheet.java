package org.ravine.solver.integer.textbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Values;
import org.ravine.api.Worksheet;

/** Collects the lines of a worksheet. */
final class Sheet {
    private final List<String> columns;
    private final List<String> rows = new ArrayList<>();
    private final List<Values> cells = new ArrayList<>();

    Sheet(Stream<String> columns) {
        this.columns = columns.toList();
    }

    Sheet add(String name, IntToDoubleFunction cell) {
        rows.add(name);
        cells.add(Values.of(IntStream.range(0, columns.size())
                .mapToDouble(j -> cell.applyAsDouble(j) + 0.0) // the sum turns -0 into 0
                .toArray()));
        return this;
    }

    Worksheet titled(String title) {
        return new Worksheet(title, columns, rows, cells);
    }

    /** A finite number with no needless digits. */
    static String text(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
    }
}
