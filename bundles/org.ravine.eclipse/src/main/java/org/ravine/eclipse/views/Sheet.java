package org.ravine.eclipse.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.report.Section;

/** Picks and orders the lines of a section, which may be millions. */
final class Sheet {
    private Sheet() {}

    /**
     * What the user asks to see.
     *
     * @param filter what a name must hold, in any case; a star stands for any text
     * @param column the one to sort by, or -1 for the model's order
     */
    record Query(String filter, boolean withoutZeros, int column, boolean descending) {}

    static int[] lines(Section section, Query query, Monitor monitor) {
        record Keyed(int line, double number, String text) {}
        String[] parts = query.filter().strip().toLowerCase(Locale.ROOT).split("\\*", -1);
        IntStream candidates = query.withoutZeros()
                ? section.telling().stream().mapToInt(Integer::intValue)
                : IntStream.range(0, section.size());
        if (query.filter().isBlank() && query.column() < 0) {
            return candidates.toArray();
        }
        boolean isNumeric = query.column() >= 0 && section.alignment().charAt(query.column()) == 'r';
        List<Keyed> kept = new ArrayList<>();
        candidates.forEach(line -> {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            List<String> cells = section.line().apply(line);
            if (holds(cells.get(0).toLowerCase(Locale.ROOT), parts)) {
                String key = query.column() < 0 ? "" : cells.get(query.column());
                kept.add(isNumeric ? new Keyed(line, number(key), "") : new Keyed(line, 0, key));
            }
        });
        Comparator<Keyed> order = Comparator.comparingDouble(Keyed::number).thenComparing(Keyed::text);
        // Blank cells come last either way.
        kept.sort(Comparator.comparing((Keyed keyed) -> Double.isNaN(keyed.number()))
                .thenComparing(query.descending() ? order.reversed() : order));
        return kept.stream().mapToInt(Keyed::line).toArray();
    }

    private static boolean holds(String name, String[] parts) {
        int from = 0;
        for (String part : parts) {
            int found = name.indexOf(part, from);
            if (found < 0) {
                return false;
            }
            from = found + part.length();
        }
        return true;
    }

    private static double number(String cell) {
        return cell.isEmpty() || cell.equals("?") ? Double.NaN : Double.parseDouble(cell.replace("inf", "Infinity"));
    }
}
