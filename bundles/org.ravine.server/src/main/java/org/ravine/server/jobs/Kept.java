package org.ravine.server.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.ravine.server.store.Attachment;
import org.ravine.server.store.Job;
import org.ravine.server.store.JobStore;

/** The texts that are kept of a job that is done. They are stored gzipped, under the names of these constants. */
public enum Kept {
    /** The fields of the job's JSON from {@code warnings} to {@code result}. */
    ANSWER,
    REPORT,
    /** A line of JSON for each of some iterations. */
    PROGRESS;

    Attachment of(Consumer<PrintWriter> text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter out = new PrintWriter(new GZIPOutputStream(bytes), false, UTF_8)) {
            text.accept(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Attachment.of(Attachment.Kind.RECORD, name(), bytes.toByteArray());
    }

    /** The text, in UTF-8. */
    public InputStream open(JobStore store, Job job) throws IOException {
        return new GZIPInputStream(store.open(job, Attachment.Kind.RECORD, name()));
    }
}
