package org.ravine.engine.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.ravine.api.InputException;

/** Unpacks what is gzipped. That is known by the first bytes, since browsers unpack a download and keep its name. */
public final class Gzip {
    private static final int BUFFER = 1 << 16;
    private static final long MAX_BYTES = 16L << 30;

    /** Models pack by a factor of 5 to 30, and deflate cannot pass 1032. */
    private static final long MAX_RATIO = 300;

    private static final long ALWAYS_UNPACKED = 64L << 20;

    private Gzip() {}

    /** The content of a file of this name and size. The stream is closed if this fails. */
    public static InputStream unpacked(String name, long size, InputStream file) throws IOException {
        InputStream in = new BufferedInputStream(file, BUFFER);
        try {
            if (size > MAX_BYTES) {
                throw FileFaults.of(name, "the file is larger than the limit of " + (MAX_BYTES >> 30) + " GB");
            }
            in.mark(2);
            boolean packed = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return packed
                    ? new Unpacked(name, in, Math.min(MAX_BYTES, Math.max(ALWAYS_UNPACKED, MAX_RATIO * size)))
                    : in;
        } catch (IOException | InputException e) {
            in.close();
            throw e;
        }
    }

    private static final class Unpacked extends GZIPInputStream {
        private final String name;
        private final long limit;
        private long count;

        Unpacked(String name, InputStream packed, long limit) throws IOException {
            super(packed, BUFFER);
            this.name = name;
            this.limit = limit;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = super.read(bytes, offset, length);
            count += Math.max(0, read);
            if (count > limit) {
                throw FileFaults.of(
                        name, "it unpacks to more than " + (limit >> 20) + " MB, the limit for a file of its size");
            }
            return read;
        }
    }
}
