package org.ravine.server.jobs;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.ModelFormat;
import org.ravine.engine.io.FileFaults;
import org.ravine.engine.io.Gzip;
import org.ravine.server.store.Attachment;
import org.ravine.server.store.Job;
import org.ravine.server.store.JobStore;
import org.ravine.server.store.StoreException;

/** All that a model can reach: the files that came with it, in the store, and those that it writes, in memory. */
final class JobFiles {
    private static final int MAX_WRITTEN = 1000;

    private final JobStore store;
    private final Job job;
    private final long room;
    private final Map<String, Long> inputs;
    private final Map<String, byte[]> outputs = new TreeMap<>();
    private volatile @Nullable StoreException failure;

    /** Takes the bytes that may be written in all. */
    JobFiles(JobStore store, Job job, long room) {
        this.store = store;
        this.job = job;
        this.room = room;
        inputs = store.sizes(job, Attachment.Kind.INPUT);
    }

    ModelFormat.Source file(String name) {
        return new Member(name);
    }

    /**
     * The files that the job has written.
     *
     * @throws StoreException if the store failed while one was read, which a format takes for its own failure
     */
    List<Attachment> written() {
        if (failure != null) {
            throw failure;
        }
        return outputs.entrySet().stream()
                .map(file -> Attachment.of(Attachment.Kind.OUTPUT, file.getKey(), file.getValue()))
                .toList();
    }

    private final class Member implements ModelFormat.Source {
        private final String name;

        Member(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public ModelFormat.Source neighbour(String other) {
            return new Member(FileNames.resolve(name, other));
        }

        /** Browsers and curl send a file without its folder, so tables/a.csv is also found as a.csv. */
        private Optional<String> input() {
            return Stream.of(name, FileNames.last(name))
                    .filter(inputs::containsKey)
                    .findFirst();
        }

        @Override
        public boolean exists() {
            return outputs.containsKey(name) || input().isPresent();
        }

        @Override
        public InputStream open() throws IOException {
            byte[] written = outputs.get(name);
            if (written != null) {
                return new ByteArrayInputStream(written);
            }
            String input = input().orElseThrow(() -> new NoSuchFileException(name));
            return Gzip.unpacked(
                    name,
                    inputs.getOrDefault(input, 0L),
                    store.open(job, Attachment.Kind.INPUT, input, e -> failure = e));
        }

        @Override
        public void write(byte[] content, boolean append) {
            if (inputs.containsKey(name)) {
                throw FileFaults.of(name, "this is an input, and is never changed; name another file");
            }
            byte[] old = outputs.getOrDefault(name, new byte[0]);
            int kept = append ? old.length : 0;
            long others =
                    outputs.values().stream().mapToLong(bytes -> bytes.length).sum() - old.length;
            if (others + kept + content.length > room
                    || (outputs.size() >= MAX_WRITTEN && !outputs.containsKey(name))) {
                throw FileFaults.of(
                        name,
                        "cannot be written: a job writes at most " + MAX_WRITTEN + " files, of " + room
                                + " bytes in all");
            }
            byte[] whole = Arrays.copyOf(old, kept + content.length);
            System.arraycopy(content, 0, whole, kept, content.length);
            outputs.put(name, whole);
        }
    }
}
