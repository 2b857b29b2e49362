package org.ravine.formats.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.SourcePosition;

/**
 * The lines of a text file, however it was saved: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and
 * with any line ending. A byte that the encoding does not allow becomes {@link #UNDECODABLE}, so that a comment may
 * hold anything.
 */
public final class Lines implements Closeable {
    /** Stands for bytes that are not text in the file's encoding. */
    public static final char UNDECODABLE = '\uFFFD';

    private static final int MAX_LENGTH = 1 << 20;

    private final String file;
    private final Characters text;
    private final char[] buffer = new char[1 << 14];
    private char[] line = new char[256];
    private int buffered;
    private int taken;
    private int length;
    private int number;
    private boolean afterReturn;

    /** Opens a file; the given encoding applies unless the file's first bytes show another. */
    public Lines(ModelFormat.Source source, Charset encoding, Monitor monitor) throws IOException {
        file = source.name();
        text = new Characters(source, encoding, monitor);
    }

    /** Moves to the next line, and says whether there is one. */
    public boolean next() throws IOException {
        if (number == Integer.MAX_VALUE) {
            throw fault("the file has too many lines");
        }
        length = 0;
        number++;
        while (taken < buffered || fill()) {
            if (afterReturn && buffer[taken] == '\n') {
                taken++;
            }
            int end = endOfLine();
            append(end);
            afterReturn = end < buffered && buffer[end] == '\r';
            taken = end + 1;
            if (end < buffered) {
                return true;
            }
        }
        if (length == 0) {
            number--;
        }
        return length > 0;
    }

    private int endOfLine() {
        for (int at = taken; at < buffered; at++) {
            char c = buffer[at];
            if (c <= '\r' && (c == '\n' || c == '\r')) {
                return at;
            }
        }
        return buffered;
    }

    private void append(int end) {
        int from = taken;
        while (length == 0 && from < end && buffer[from] == Characters.BYTE_ORDER_MARK) {
            from++;
        }
        int longer = length + end - from;
        if (longer > MAX_LENGTH) {
            throw fault("the line is longer than " + MAX_LENGTH + " characters");
        } else if (longer > line.length) {
            line = Arrays.copyOf(line, 2 * longer);
        }
        System.arraycopy(buffer, from, line, length, end - from);
        length = longer;
    }

    private boolean fill() throws IOException {
        taken = 0;
        buffered = text.read(buffer, 0);
        return buffered > 0;
    }

    /** The characters of the line, valid up to {@link #length()} and until {@link #next()}. */
    public char[] chars() {
        return line;
    }

    public int length() {
        return length;
    }

    /** The number of the line, from 1. */
    public int number() {
        return number;
    }

    /** The place of a line of this file. */
    public SourcePosition position(int lineNumber) {
        return new SourcePosition(file, lineNumber, 0);
    }

    /** An error at this line. */
    public InputException fault(String cause) {
        return new InputException(position(number), cause);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
