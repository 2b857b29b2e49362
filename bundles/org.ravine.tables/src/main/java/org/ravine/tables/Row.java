package org.ravine.tables;

import java.util.List;
import org.ravine.api.SourcePosition;

/**
 * One record of a table.
 *
 * @param position the line of a CSV file on which it starts, or its row in a sheet
 * @param cells in the order of the query's fields
 */
public record Row(SourcePosition position, List<Cell> cells) {
    public Row {
        cells = List.copyOf(cells);
    }
}
