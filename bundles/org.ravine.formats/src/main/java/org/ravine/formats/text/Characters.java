package org.ravine.formats.text;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.concurrent.CancellationException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;

/** The decoded text of a file, a block at a time. {@link Lines} is the same text, a line at a time. */
public final class Characters implements Closeable {
    /** May stand at the start of any line, where files were joined. */
    public static final char BYTE_ORDER_MARK = '\uFEFF';

    private final Reader reader;
    private final Monitor monitor;

    /** Opens a file; the given encoding applies unless the file's first bytes show another. */
    public Characters(ModelFormat.Source source, Charset encoding, Monitor monitor) throws IOException {
        this.monitor = monitor;
        InputStream in = new BufferedInputStream(source.open());
        try {
            in.mark(Encodings.SAMPLE);
            byte[] head = in.readNBytes(Encodings.SAMPLE);
            in.reset();
            reader = new InputStreamReader(in, Encodings.shown(head).orElse(encoding));
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /**
     * Reads into a buffer from an index on, and returns the number of characters, which is 0 at the end of the file.
     *
     * @throws CancellationException if the monitor stops the reading
     */
    public int read(char[] buffer, int from) throws IOException {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
        return Math.max(0, reader.read(buffer, from, buffer.length - from));
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
