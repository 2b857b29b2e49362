package org.ravine.language.parse;

import org.ravine.model.source.Span;

/** Ends the parsing of one statement. */
final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Span span;

    SyntaxError(Span span, String message) {
        super(message, null, false, false);
        this.span = span;
    }
}
