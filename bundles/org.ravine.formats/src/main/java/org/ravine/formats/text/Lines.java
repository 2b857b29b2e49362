package org.ravine.formats.text;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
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
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final String file;
    private final Reader reader;
    private final Monitor monitor;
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
        this.monitor = monitor;
        InputStream in = new BufferedInputStream(source.open());
        try {
            in.mark(4);
            byte[] head = in.readNBytes(4);
            in.reset();
            reader = new InputStreamReader(in, Encodings.detect(head, encoding));
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Moves to the next line, and says whether there is one. */
    public boolean next() throws IOException {
        length = 0;
        number++;
        while (taken < buffered || fill()) {
            char c = buffer[taken++];
            boolean restOfEnding = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c != '\n' && c != '\r') {
                append(c);
            } else if (!restOfEnding) {
                return true;
            }
        }
        if (length == 0) {
            number--;
        }
        return length > 0;
    }

    private void append(char c) {
        if (length == line.length) {
            if (length == MAX_LENGTH) {
                throw fault("the line is longer than " + MAX_LENGTH + " characters");
            }
            line = Arrays.copyOf(line, 2 * length);
        }
        if (c != BYTE_ORDER_MARK || length > 0) {
            line[length++] = c;
        }
    }

    private boolean fill() throws IOException {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
        taken = 0;
        buffered = Math.max(0, reader.read(buffer));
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
        reader.close();
    }
}
