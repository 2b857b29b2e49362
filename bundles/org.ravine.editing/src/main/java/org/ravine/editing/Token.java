package org.ravine.editing;

/** A stretch of text to colour. */
public record Token(Kind kind, int start, int end) {}
