package org.ravine.editing;

import java.util.List;

/** Something to mark in a text. Its place is empty only where the line has no character to mark. */
public record Issue(Severity severity, Place place, String message, List<Fix> fixes) {
    /** How much an issue matters. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    public Issue {
        fixes = List.copyOf(fixes);
    }
}
