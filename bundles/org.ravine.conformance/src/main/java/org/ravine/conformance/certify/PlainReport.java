package org.ravine.conformance.certify;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import org.ravine.conformance.Outcome.Kind;

/** The report for people: every failure, and every skip under its reason. */
final class PlainReport {
    private static final int WIDTH = 100;
    private static final String INDENT = " ".repeat(11);

    private PlainReport() {}

    /** Takes the entries of one subject. */
    static String subject(List<Entry> entries) {
        StringBuilder text = new StringBuilder(oneLine(entries.get(0).subject()) + ": " + counts(entries) + "\n");
        for (Kind kind : List.of(Kind.FAILED, Kind.SKIPPED)) {
            entries.stream()
                    .filter(entry -> entry.outcome().kind() == kind)
                    .collect(groupingBy(
                            entry -> entry.outcome().reason(), LinkedHashMap::new, mapping(Entry::id, toList())))
                    .forEach((reason, ids) -> text.append(kind == Kind.FAILED ? "  FAILED   " : "  skipped  ")
                            .append(wrapped(String.join(", ", ids) + ": " + reason)));
        }
        return text.toString();
    }

    static String summary(Request request, List<Entry> entries) {
        boolean passes = Entry.count(entries, Kind.FAILED) == 0;
        return "\n" + oneLine(request.jar().toString()) + (passes ? " conforms" : " does not conform") + " at level "
                + request.level() + ": " + counts(entries) + "\n";
    }

    private static String counts(List<Entry> entries) {
        return Entry.count(entries, Kind.PASSED) + " passed, " + Entry.count(entries, Kind.FAILED) + " failed, "
                + Entry.count(entries, Kind.SKIPPED) + " skipped";
    }

    /** A solver's own text must not pass for a line of the report. */
    private static String oneLine(String text) {
        return text.replaceAll("\\s+|\\R", " ");
    }

    private static String wrapped(String text) {
        StringBuilder lines = new StringBuilder();
        int column = INDENT.length();
        for (String word : oneLine(text).split(" ", -1)) {
            if (column > INDENT.length()) {
                boolean fits = column + 1 + word.length() <= WIDTH;
                lines.append(fits ? " " : "\n" + INDENT);
                column = fits ? column + 1 : INDENT.length();
            }
            lines.append(word);
            column += word.length();
        }
        return lines + "\n";
    }
}
