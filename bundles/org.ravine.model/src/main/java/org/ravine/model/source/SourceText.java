package org.ravine.model.source;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ravine.api.SourcePosition;

/** The text of a file, with its lines. Immutable. */
public final class SourceText {
    private final String name;
    private final String text;
    private final int[] lineStarts;

    /** Takes the file as the user named it, and its text, whose lines end in a line feed. */
    public SourceText(String name, String text) {
        this.name = name;
        this.text = text;
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            starts.add(end + 1);
        }
        lineStarts = starts.build().toArray();
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The line and column of a character. */
    public SourcePosition position(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new SourcePosition(name, line + 1, offset - lineStarts[line] + 1);
    }

    /** A line, counted from 1, without its ending. */
    public String line(int number) {
        int end = number < lineStarts.length ? lineStarts[number] - 1 : text.length();
        return text.substring(lineStarts[number - 1], end);
    }
}
