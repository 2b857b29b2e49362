package org.ravine.editing;

import java.util.List;

/**
 * A change to offer, which may span several files.
 *
 * @param description what it does in more words, or the empty string
 */
public record Fix(String title, String description, List<Edit> edits) {
    public Fix {
        edits = List.copyOf(edits);
    }
}
