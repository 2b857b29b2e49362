package org.ravine.editing.matrix;

import java.nio.file.Path;
import org.ravine.editing.Kind;
import org.ravine.editing.Place;
import org.ravine.formats.text.Numbers;

/** A token of a matrix file. The header of a section is one word, of the kind {@link Kind#SECTION}. */
record Word(Kind kind, String text, int start) {
    int end() {
        return start + text.length();
    }

    Word as(Kind other) {
        return new Word(other, text, start);
    }

    boolean isName() {
        return kind == Kind.VARIABLE || kind == Kind.CONSTRAINT || kind == Kind.OBJECTIVE;
    }

    /** Whether both name one row, or one column. */
    boolean names(Word other) {
        return isName() && kind == other.kind && text.equals(other.text);
    }

    /** NaN unless this is a number. */
    double value() {
        return Numbers.parse(text.toCharArray(), 0, text.length());
    }

    Place in(Path file) {
        return new Place(file, start, end());
    }
}
