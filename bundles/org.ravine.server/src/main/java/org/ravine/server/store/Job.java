package org.ravine.server.store;

import java.io.IOException;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;

/**
 * A job as the store has it.
 *
 * @param number its place in the order of arrival
 * @param name the file of its model
 * @param request what was asked, which the store does not read
 * @param status that of its result, once it is done
 * @param attempts how often it has been started
 * @param cancelled whether a client has asked for it to stop
 */
public record Job(
        long number,
        String id,
        String name,
        String request,
        State state,
        Optional<String> status,
        int attempts,
        boolean cancelled,
        Instant submitted,
        Optional<Instant> started,
        Optional<Instant> finished) {
    /** A job was deleted, or expired, while one of its attachments was read. */
    public static final class Deleted extends IOException {
        private static final long serialVersionUID = 1L;

        Deleted() {
            super("the job has been deleted");
        }
    }

    /** Where a job is. */
    public enum State {
        QUEUED,
        RUNNING,
        DONE;

        /** The name in the store and in JSON. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
