package org.ravine.api;

import java.util.List;

/**
 * A table that shows the state of a method, as a textbook prints it.
 *
 * @param cells a line for each row title, with NaN for a blank
 */
public record Worksheet(String title, List<String> columns, List<String> rows, List<Values> cells) {
    public Worksheet {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        cells = List.copyOf(cells);
        int width = columns.size();
        if (cells.size() != rows.size() || cells.stream().anyMatch(line -> line.size() != width)) {
            throw new IllegalArgumentException("a worksheet has a cell for each row and column");
        }
    }
}
