package org.ravine.engine.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPInputStream;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;

/** A file on disk. It knows gzip by the first bytes, since browsers unpack a download and keep its name. */
public final class FileSource implements ModelFormat.Source {
    private static final int BUFFER = 1 << 16;
    private static final long MAX_BYTES = 16L << 30;

    /** Models pack by a factor of 5 to 30, and deflate cannot pass 1032. */
    private static final long MAX_RATIO = 300;

    private static final long ALWAYS_UNPACKED = 64L << 20;

    private final Path path;

    /** The files of this model that were read. A writer may look at what it is about to replace. */
    private final Set<FileSource> inputs;

    public FileSource(Path path) {
        this(path, ConcurrentHashMap.newKeySet());
    }

    private FileSource(Path path, Set<FileSource> inputs) {
        this.path = path;
        this.inputs = inputs;
    }

    /** Another file of the same model. */
    public ModelFormat.Source other(Path file) {
        return new FileSource(file, inputs);
    }

    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public ModelFormat.Source neighbour(String name) {
        try {
            return other(path.resolveSibling(name));
        } catch (InvalidPathException e) {
            throw new InputException("'" + name + "' is not the name of a file");
        }
    }

    @Override
    public boolean exists() {
        return Files.isRegularFile(path);
    }

    @Override
    public InputStream open() throws IOException {
        inputs.add(this);
        long size = Files.size(path);
        if (size > MAX_BYTES) {
            throw FileFaults.of(path, "the file is larger than the limit of " + (MAX_BYTES >> 30) + " GB");
        }
        InputStream in = new BufferedInputStream(Files.newInputStream(path), BUFFER);
        try {
            in.mark(2);
            boolean packed = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return packed ? new Unpacked(in, Math.min(MAX_BYTES, Math.max(ALWAYS_UNPACKED, MAX_RATIO * size))) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    @Override
    public void write(byte[] content, boolean append) {
        AtomicFile.write(path, out -> {
            if (exists()) {
                for (FileSource input : inputs) {
                    if (!input.equals(this) && input.exists() && Files.isSameFile(input.path, path)) {
                        throw FileFaults.of(path, "this is an input, and is never changed; name another file");
                    }
                }
                if (append) {
                    Files.copy(path, out);
                }
            }
            out.write(content);
        });
    }

    private final class Unpacked extends GZIPInputStream {
        private final long limit;
        private long count;

        Unpacked(InputStream packed, long limit) throws IOException {
            super(packed, BUFFER);
            this.limit = limit;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = super.read(bytes, offset, length);
            count += Math.max(0, read);
            if (count > limit) {
                throw FileFaults.of(
                        path, "it unpacks to more than " + (limit >> 20) + " MB, the limit for a file of its size");
            }
            return read;
        }
    }
}
