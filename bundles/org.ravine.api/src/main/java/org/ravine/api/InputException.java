package org.ravine.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fault in what the user gave: a file, an option or a choice of solver. The message is fit to show. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable SourcePosition position;

    /** A fault with no place in a file. */
    public InputException(String cause) {
        super(cause);
        position = null;
    }

    /** A fault in a file; the message starts with the place. */
    public InputException(SourcePosition position, String cause) {
        super(position + ": " + cause);
        this.position = position;
    }

    public Optional<SourcePosition> position() {
        return Optional.ofNullable(position);
    }
}
