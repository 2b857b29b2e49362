package org.ravine.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cells in aligned columns. */
final class Table {
    /** A longer cell pushes its own line to the right, not the whole column. */
    private static final int MAX_WIDTH = 48;

    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** Takes a letter for each column: l to align it left, and r right. */
    Table(String alignment) {
        this.alignment = alignment;
    }

    void add(String... cells) {
        add(List.of(cells));
    }

    void add(List<String> cells) {
        rows.add(cells.stream().map(Text::printable).toList());
    }

    void print(PrintWriter out) {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths,
                    c -> Math.max(widths[c], Math.min(MAX_WIDTH, row.get(c).length())));
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String padding = " ".repeat(Math.max(0, widths[c] - row.get(c).length()));
                line.append(alignment.charAt(c) == 'l' ? row.get(c) + padding : padding + row.get(c))
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
