package org.ravine.tables;

import java.util.List;

/**
 * A record of a CSV file or a row of a sheet.
 *
 * @param number from 1
 */
record Line(int number, List<Raw> cells) {
    Raw cell(int column) {
        return column < cells.size() ? cells.get(column) : Raw.EMPTY;
    }

    /** The number of cells up to the last that holds something. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
