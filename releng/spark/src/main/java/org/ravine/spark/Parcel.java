package org.ravine.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.broadcast.Broadcast;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.engine.io.Gzip;

/**
 * The driver's files as one model sees them on an executor. Only a reader knows which files a model names, so this
 * notes those that were asked for and not sent, and the task is run again with them.
 */
final class Parcel {
    private final Map<String, Broadcast<byte[]>> sent;
    private final Set<String> absent;
    private final Set<String> wanted = ConcurrentHashMap.newKeySet();
    private final Set<String> inputs = new LinkedHashSet<>();
    private final List<Written> written = new ArrayList<>();

    /**
     * A file that the driver is to write.
     *
     * @param inputs the other files that had been read, which it must not replace under another name
     */
    @SuppressWarnings("ArrayRecordComponent") // private to the package, and never changed
    record Written(String name, byte[] content, boolean append, List<String> inputs) implements Serializable {}

    Parcel(Map<String, Broadcast<byte[]>> sent, Set<String> absent) {
        this.sent = sent;
        this.absent = absent;
    }

    ModelFormat.Source file(String name) {
        return new File(name);
    }

    Set<String> wanted() {
        return wanted;
    }

    List<Written> written() {
        return written;
    }

    private final class File implements ModelFormat.Source {
        private final String name;

        /** A writer may look at what it is about to replace. */
        private boolean isFirstReader;

        File(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public ModelFormat.Source neighbour(String other) {
            try {
                return new File(Path.of(name).resolveSibling(other).toString());
            } catch (InvalidPathException e) {
                throw new InputException("'" + other + "' is not the name of a file");
            }
        }

        @Override
        public boolean exists() {
            if (!sent.containsKey(name) && !absent.contains(name)) {
                wanted.add(name);
            }
            return sent.containsKey(name);
        }

        @Override
        public InputStream open() throws IOException {
            Broadcast<byte[]> content = exists() ? sent.get(name) : null;
            if (content == null) {
                throw new NoSuchFileException(name);
            }
            isFirstReader |= inputs.add(name);
            byte[] bytes = content.value();
            return Gzip.unpacked(name, bytes.length, new ByteArrayInputStream(bytes));
        }

        @Override
        public void write(byte[] content, boolean append) {
            List<String> others = inputs.stream()
                    .filter(input -> !(isFirstReader && input.equals(name)))
                    .toList();
            written.add(new Written(name, content.clone(), append, others));
        }
    }
}
