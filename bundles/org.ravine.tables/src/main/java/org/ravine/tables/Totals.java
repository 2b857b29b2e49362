package org.ravine.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;

/** The line of sums that people put under a table, which as a record would count everything twice. */
final class Totals {
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(grand total|totals?|totale|totaal|sum|summe|suma|gesamt|razem|celkem|итого|всего|合計|合计) ?:?");

    /** A sum is often shown with fewer digits than its terms have. */
    private static final double TOLERANCE = 1e-3;

    private Totals() {}

    /** Leaves out a last row that is called a total and is one. Its name alone does not prove that. */
    static List<Row> without(List<Row> rows, List<Field> fields, Monitor monitor) {
        if (rows.size() < 3) {
            return rows;
        }
        Row last = rows.get(rows.size() - 1);
        if (last.cells().stream()
                .noneMatch(cell -> cell instanceof Cell.Text text
                        && LABEL.matcher(text.value()).matches())) {
            return rows;
        }
        List<Row> above = rows.subList(0, rows.size() - 1);
        int[] numbers = IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).numeric() && !fields.get(i).mayCountRecords())
                .filter(i -> last.cells().get(i) instanceof Cell.Number)
                .toArray();
        if (numbers.length > 0 && IntStream.of(numbers).allMatch(i -> isSum(last, above, i))) {
            monitor.warn(last.position() + ": this is the total of the lines above it, and is left out");
            return above;
        }
        monitor.warn(last.position() + ": this is read as a record; remove it if it is a total");
        return rows;
    }

    private static boolean isSum(Row last, List<Row> above, int field) {
        double sum = above.stream().mapToDouble(row -> value(row, field)).sum();
        return Math.abs(value(last, field) - sum) <= TOLERANCE * Math.abs(sum);
    }

    private static double value(Row row, int field) {
        return row.cells().get(field) instanceof Cell.Number number ? number.value() : 0;
    }
}
