package org.ravine.server.http;

/** A request that is not carried out, with its HTTP status and a message that is fit to show. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int code;

    Refusal(int code, String message) {
        super(message);
        this.code = code;
    }
}
