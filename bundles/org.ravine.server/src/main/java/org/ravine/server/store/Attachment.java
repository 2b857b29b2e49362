package org.ravine.server.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Bytes to keep with a job, under a name that is its only one of that kind. */
public record Attachment(Kind kind, String name, Content content) {
    /** The names of these constants are stored. */
    public enum Kind {
        /** A file that was uploaded. */
        INPUT,
        /** A file that the job wrote. */
        OUTPUT,
        /** What the server made of the job: its result, its report and its progress. */
        RECORD
    }

    /** Where the bytes come from. */
    public interface Content {
        InputStream open() throws IOException;
    }

    public static Attachment of(Kind kind, String name, byte[] bytes) {
        return new Attachment(kind, name, () -> new ByteArrayInputStream(bytes));
    }
}
