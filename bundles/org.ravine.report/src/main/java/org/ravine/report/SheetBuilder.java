package org.ravine.report;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.ravine.api.Values;
import org.ravine.tables.Cell;
import org.ravine.tables.Sheet;

/** A sheet, column by column. Its rows are made on demand, since a plan may have millions. */
final class SheetBuilder {
    static final Cell EMPTY = new Cell.Empty();

    private final List<String> header = new ArrayList<>();
    private final List<IntFunction<Cell>> columns = new ArrayList<>();

    /** An infinite limit is no limit, and is left empty. */
    static Cell number(double value) {
        return Double.isFinite(value) ? new Cell.Number(value) : EMPTY;
    }

    static <T> List<T> onDemand(int size, IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    SheetBuilder texts(String title, IntFunction<String> text) {
        header.add(title);
        columns.add(k -> new Cell.Text(text.apply(k)));
        return this;
    }

    SheetBuilder numbers(String title, IntToDoubleFunction value) {
        header.add(title);
        columns.add(k -> number(value.applyAsDouble(k)));
        return this;
    }

    /** Adds a column only if the result can fill it. */
    SheetBuilder numbers(String title, Optional<Values> values) {
        values.ifPresent(known -> numbers(title, known::get));
        return this;
    }

    Sheet build(String name, int size) {
        return new Sheet(
                name,
                header,
                onDemand(
                        size,
                        k -> columns.stream().map(column -> column.apply(k)).toList()));
    }
}
