package org.ravine.editing.matrix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ravine.api.Labels;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.SourcePosition;
import org.ravine.editing.Edit;
import org.ravine.editing.Kind;
import org.ravine.editing.Language;
import org.ravine.editing.LineIndex;
import org.ravine.editing.Place;
import org.ravine.editing.Token;

/** The words and the comments of an LP or MPS text, however broken it is. Immutable. */
public final class Layout {
    final String text;
    final LineIndex lines;
    final List<Word> words;

    private final List<Word> comments;

    public Layout(Language language, String text) {
        this.text = text;
        lines = new LineIndex(text);
        List<Word> all = language == Language.LP ? LpWords.of(text, lines) : MpsWords.of(text, lines);
        words = all.stream().filter(word -> word.kind() != Kind.COMMENT).toList();
        comments = all.stream().filter(word -> word.kind() == Kind.COMMENT).toList();
    }

    public List<Token> tokens() {
        return Stream.concat(words.stream(), comments.stream())
                .sorted(Comparator.comparingInt(Word::start))
                .map(word ->
                        new Token(word.kind() == Kind.SECTION ? Kind.KEYWORD : word.kind(), word.start(), word.end()))
                .toList();
    }

    /** The index of the first word that starts at an offset or after it. */
    int indexFrom(int offset) {
        int found = Collections.binarySearch(
                words, new Word(Kind.COMMENT, "", offset), Comparator.comparingInt(Word::start));
        return found >= 0 ? found : -found - 1;
    }

    /** Past either end, a word without text. */
    Word word(int index) {
        return 0 <= index && index < words.size() ? words.get(index) : new Word(Kind.COMMENT, "", text.length());
    }

    /** The name that a caret touches. */
    Optional<Word> nameAt(int offset) {
        int next = indexFrom(offset);
        return Stream.of(word(next), word(next - 1))
                .filter(word -> word.isName() && word.start() <= offset && offset <= word.end())
                .findFirst();
    }

    List<Word> line(int line) {
        return words.subList(indexFrom(lines.start(line)), indexFrom(lines.start(line + 1)));
    }

    List<Word> headers() {
        return words.stream().filter(word -> word.kind() == Kind.SECTION).toList();
    }

    /** The words under each header whose text, in upper case, matches a pattern. */
    List<Word> under(String pattern) {
        List<Word> found = new ArrayList<>();
        boolean isInside = false;
        for (Word word : words) {
            if (word.kind() == Kind.SECTION) {
                isInside = word.text().toUpperCase(Locale.ROOT).matches(pattern);
            } else if (isInside) {
                found.add(word);
            }
        }
        return found;
    }

    Optional<Word> header(String pattern) {
        return headers().stream()
                .filter(word -> word.text().toUpperCase(Locale.ROOT).matches(pattern))
                .findFirst();
    }

    /** The word at which a reader has placed a row or a column. MPS gives only the line. */
    Word declaration(Limit limit, Problem problem) {
        Labels labels = limit.owner() == Limit.Owner.CONSTRAINT ? problem.rowLabels() : problem.columnLabels();
        SourcePosition position = labels.position(limit.index()).orElseThrow();
        int first = indexFrom(lines.offset(position.line() - 1, position.column() - 1));
        return word(position.column() == 0 && limit.owner() == Limit.Owner.CONSTRAINT ? first + 1 : first);
    }

    /**
     * Adds lines at the top of a section, or if it is missing, under a new header before another section.
     *
     * @param later a pattern for the sections that must follow it, of which there is at least the end
     */
    List<Edit> added(Path file, String pattern, String header, String later, List<String> added) {
        if (added.isEmpty()) {
            return List.of();
        }
        String ending = lines.ending();
        String body = ending + String.join(ending, added);
        Optional<Word> own = header(pattern);
        int at = own.map(word -> lines.end(lines.line(word.start())))
                .orElseGet(() -> header(later).map(Word::start).orElse(text.length()));
        return List.of(new Edit(new Place(file, at, at), own.isPresent() ? body : header + body + ending));
    }
}
