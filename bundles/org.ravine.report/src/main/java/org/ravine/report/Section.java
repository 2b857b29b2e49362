package org.ravine.report;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One part of what a person is told, in no particular medium: a heading, a sentence, and a table whose lines are made
 * on demand.
 *
 * @param alignment a letter for each column: l for text, and r for numbers
 * @param telling the lines worth showing when there is no room for all
 * @param total a last line that stays in place, or no cells
 */
public record Section(
        Topic topic,
        String heading,
        String lead,
        String alignment,
        List<String> titles,
        int size,
        IntFunction<List<String>> line,
        List<Integer> telling,
        List<String> total) {

    /** What a section is about. */
    public enum Topic {
        CONFLICT,
        RAY,
        REPAIR,
        PLAN,
        OTHER
    }

    /** A table in which every line counts, the earlier ones more. */
    static Section of(
            Topic topic, String heading, String lead, String alignment, List<String> titles, List<List<String>> lines) {
        List<Integer> all = IntStream.range(0, lines.size()).boxed().toList();
        return new Section(topic, heading, lead, alignment, titles, lines.size(), lines::get, all, List.of());
    }

    Section withTotal(List<String> cells) {
        return new Section(topic, heading, lead, alignment, titles, size, line, telling, cells);
    }

    /** The lines to show if there is room for so many. */
    List<Integer> shown(int room) {
        return size <= room
                ? IntStream.range(0, size).boxed().toList()
                : telling.subList(0, Math.min(room, telling.size()));
    }
}
