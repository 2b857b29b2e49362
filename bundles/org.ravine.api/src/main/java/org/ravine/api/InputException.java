package org.ravine.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A fault in what the user gave: a file, an option or a choice of solver. The message is fit to show. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable SourcePosition position;
    private final transient List<Diagnostic> diagnostics;

    /** A fault with no place in a file. */
    public InputException(String cause) {
        super(cause);
        position = null;
        diagnostics = List.of();
    }

    /** A fault in a file; the message starts with the place. */
    public InputException(SourcePosition position, String cause) {
        super(position + ": " + cause);
        this.position = position;
        diagnostics = List.of(new Diagnostic(Diagnostic.Severity.ERROR, position, cause));
    }

    /** One or more faults; the message has a line for each. */
    public InputException(List<Diagnostic> faults) {
        super(faults.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        position = faults.get(0).position();
        diagnostics = List.copyOf(faults);
    }

    /** The faults that have a place. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public Optional<SourcePosition> position() {
        return Optional.ofNullable(position);
    }
}
