package org.ravine.editing;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** Puts a text in a place. The edits of one list do not overlap, and all count in the texts before any of them. */
public record Edit(Place place, String text) {
    /** The text of a file after those of some edits that are for it. Insertions at one offset keep their order. */
    public static String apply(List<Edit> edits, Path file, String text) {
        List<Edit> own = edits.stream()
                .filter(edit -> edit.place.file().equals(file))
                .sorted(Comparator.<Edit>comparingInt(edit -> edit.place.start())
                        .thenComparingInt(edit -> edit.place.end()))
                .toList();
        StringBuilder edited = new StringBuilder();
        int done = 0;
        for (Edit edit : own) {
            edited.append(text, done, edit.place.start()).append(edit.text);
            done = edit.place.end();
        }
        return edited.append(text, done, text.length()).toString();
    }
}
