package org.ravine.model.source;

import org.ravine.api.SourcePosition;

/** The characters of a text from {@code start} to just before {@code end}. */
public record Span(SourceText source, int start, int end) {
    public SourcePosition position() {
        return source.position(start);
    }
}
