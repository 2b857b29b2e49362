package org.ravine.editing;

import java.nio.file.Path;

/** The characters of a file from {@code start} to just before {@code end}. */
public record Place(Path file, int start, int end) {
    /** Whether a caret at this offset is in the place or at one of its ends. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }
}
