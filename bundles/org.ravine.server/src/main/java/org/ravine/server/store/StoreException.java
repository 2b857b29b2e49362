package org.ravine.server.store;

/** The store cannot be read or written for now. The message is for the log. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StoreException(Exception cause) {
        super(cause.getMessage(), cause);
    }
}
