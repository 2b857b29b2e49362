package org.ravine.api;

/**
 * A place in a user's file.
 *
 * @param file the file as the user named it
 * @param line from 1, or 0 for the file as a whole
 * @param column from 1, or 0 for the line as a whole
 */
public record SourcePosition(String file, int line, int column) {
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
    }
}
