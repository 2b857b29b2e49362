package org.ravine.conformance.guard;

/** Ends a check that does not apply, with the reason. */
public final class Skip extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Skip(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
