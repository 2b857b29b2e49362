package org.ravine.editing;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The lines of a text, counted from 0. A line ends in LF, CR LF or CR. */
public final class LineIndex {
    private final String text;
    private final int[] starts;

    public LineIndex(String text) {
        this.text = text;
        IntStream.Builder found = IntStream.builder().add(0);
        int feed = text.indexOf('\n');
        int carriage = text.indexOf('\r');
        while (feed >= 0 || carriage >= 0) {
            boolean isFeed = carriage < 0 || (feed >= 0 && feed <= carriage + 1);
            int start = (isFeed ? feed : carriage) + 1;
            found.add(start);
            feed = isFeed ? text.indexOf('\n', start) : feed;
            carriage = carriage >= 0 && carriage < start ? text.indexOf('\r', start) : carriage;
        }
        starts = found.build().toArray();
    }

    public int count() {
        return starts.length;
    }

    /** The line that holds an offset. */
    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    /** Where a line starts; past the last line, the end of the text. */
    public int start(int line) {
        return line < starts.length ? starts[Math.max(0, line)] : text.length();
    }

    /** Where the content of a line starts, which is after a byte order mark if an editor has left one in the text. */
    public int contentStart(int line) {
        return start(line) + (text.startsWith("\uFEFF", start(line)) ? 1 : 0);
    }

    /** Where the ending of a line starts. */
    public int end(int line) {
        int end = start(line + 1);
        while (end > start(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return end;
    }

    /** The offset of a column, or of the line's end if it is shorter. */
    public int offset(int line, int column) {
        return start(line) + Math.max(0, Math.min(column, end(line) - start(line)));
    }

    /** The ending of the first line, or LF. */
    public String ending() {
        return starts.length > 1 ? text.substring(end(0), start(1)) : "\n";
    }
}
