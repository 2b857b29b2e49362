package org.ravine.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ravine.tables.Cell;
import org.ravine.tables.Sheet;

/** Several sheets as one table under one header, which is all that a CSV file holds. */
final class FlatSheet {
    /** The columns that come first. Text under {@code value} moves to {@code text}, to leave a column of numbers. */
    static final List<String> LEADING = List.of("section", "name", "value", "text");

    private static final int VALUE = LEADING.indexOf("value");
    private static final int TEXT = LEADING.indexOf("text");

    private FlatSheet() {}

    static Sheet of(List<Sheet> sheets) {
        Set<String> titles = new LinkedHashSet<>(LEADING);
        sheets.forEach(sheet -> titles.addAll(sheet.header()));
        List<String> header = new ArrayList<>(titles);
        int size = sheets.stream().mapToInt(sheet -> sheet.rows().size()).sum();
        return new Sheet("result", header, SheetBuilder.onDemand(size, index -> row(sheets, header, index)));
    }

    private static List<Cell> row(List<Sheet> sheets, List<String> header, int index) {
        int section = 0;
        int within = index;
        while (within >= sheets.get(section).rows().size()) {
            within -= sheets.get(section++).rows().size();
        }
        Sheet sheet = sheets.get(section);
        List<Cell> cells = sheet.rows().get(within);
        Cell[] row = new Cell[header.size()];
        Arrays.fill(row, SheetBuilder.EMPTY);
        row[0] = new Cell.Text(sheet.name());
        for (int k = 0; k < cells.size(); k++) {
            int column = header.indexOf(sheet.header().get(k));
            row[column == VALUE && cells.get(k) instanceof Cell.Text ? TEXT : column] = cells.get(k);
        }
        return List.of(row);
    }
}
