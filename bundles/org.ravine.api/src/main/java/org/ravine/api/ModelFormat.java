package org.ravine.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A reader of one file format, and perhaps a writer. Implementations keep no state. The engine deals with gzip
 * and with writing atomically.
 */
@ConsumerType
public interface ModelFormat {
    /** A short name, such as {@code mps}. */
    String id();

    /** The endings of file names, in lower case and without the dot. */
    List<String> extensions();

    /** The settings that this format reads; their keys start with its id and a dot. */
    default List<Option<?>> options() {
        return List.of();
    }

    /**
     * Reads a model, and warns the monitor wherever dialects differ.
     *
     * @param data further files that belong to the model
     * @throws InputException if the input is wrong
     * @throws java.util.concurrent.CancellationException if the monitor stops it
     */
    Problem read(Source model, List<Source> data, Options options, Monitor monitor) throws IOException;

    /** Reads a model whole. A format that holds more than a problem overrides this, and may leave faults for later. */
    default Document open(Source model, List<Source> data, Options options, Monitor monitor) throws IOException {
        Problem problem = read(model, data, options, monitor);
        return () -> problem;
    }

    /** Writes as much of a document as the format can hold, which by default is its problem. */
    default void save(Document document, OutputStream out, Options options, Monitor monitor) throws IOException {
        write(document.problem(), out, options, monitor);
    }

    /**
     * Writes a model, and leaves the stream open.
     *
     * @throws InputException if the format cannot hold this problem
     */
    default void write(Problem problem, OutputStream out, Options options, Monitor monitor) throws IOException {
        throw new InputException("the " + id() + " format can be read but not written");
    }

    /** A file to read. */
    @ConsumerType
    interface Source {
        /** The file as the user named it. */
        String name();

        /** Its unpacked bytes, from the start. This may be called more than once. */
        InputStream open() throws IOException;

        /**
         * A file that this one names, which need not exist. The host decides which files a model may reach.
         *
         * @throws InputException if it is out of reach
         */
        default Source neighbour(String name) {
            throw new InputException("this model cannot reach other files, such as " + name);
        }

        /** Whether there is anything to {@link #open()}. */
        default boolean exists() {
            return true;
        }

        /**
         * Replaces the file, or adds to its end, whole or not at all.
         *
         * @throws InputException if it cannot be written, or was read through another source
         */
        default void write(byte[] content, boolean append) {
            throw new InputException(name() + " cannot be written");
        }
    }
}
