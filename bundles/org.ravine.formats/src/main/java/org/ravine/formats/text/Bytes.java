package org.ravine.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.SourcePosition;

/** The whole content of a file, up to a limit. */
public final class Bytes {
    private static final int CHUNK = 1 << 18;

    private Bytes() {}

    /**
     * Reads no further than the limit, however much a packed file unpacks to.
     *
     * @param limit a whole number of megabytes, in bytes
     * @throws InputException if the file is larger
     * @throws CancellationException if the monitor stops it
     */
    public static byte[] read(ModelFormat.Source source, int limit, Monitor monitor) throws IOException {
        List<byte[]> chunks = new ArrayList<>();
        int size = 0;
        try (InputStream in = source.open()) {
            for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
                if (monitor.shouldStop()) {
                    throw new CancellationException();
                }
                size += chunk.length;
                if (size + (long) in.available() > limit) {
                    throw new InputException(
                            new SourcePosition(source.name(), 0, 0),
                            "the file is larger than the limit of " + (limit >> 20) + " MB");
                }
                chunks.add(chunk);
            }
        }
        ByteBuffer whole = ByteBuffer.allocate(size);
        chunks.forEach(whole::put);
        return whole.array();
    }
}
