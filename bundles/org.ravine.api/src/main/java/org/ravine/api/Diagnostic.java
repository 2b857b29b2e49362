package org.ravine.api;

/**
 * One fault or doubt in a user's file.
 *
 * @param length how many characters of the line it is about, or 0
 * @param line the text of that line, or the empty string
 */
public record Diagnostic(Severity severity, SourcePosition position, String message, int length, String line) {
    /** An error keeps the model from being solved. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** A diagnostic that quotes no text. */
    public Diagnostic(Severity severity, SourcePosition position, String message) {
        this(severity, position, message, 0, "");
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return position + ": " + message;
    }
}
