package org.ravine.engine.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;

/** A file on disk. */
public final class FileSource implements ModelFormat.Source {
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
        return Gzip.unpacked(name(), Files.size(path), Files.newInputStream(path));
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
}
