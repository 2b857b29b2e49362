package org.ravine.editing.script;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.editing.Kind;
import org.ravine.editing.LineIndex;
import org.ravine.editing.Place;
import org.ravine.language.parse.Lexeme;
import org.ravine.language.parse.Sentence;
import org.ravine.language.parse.Splitter;

/** A MathProg file as sentences and comments. Immutable. */
public final class Script {
    private final Path file;
    private final String text;
    private final LineIndex lines;
    private final List<Sentence> sentences;
    private final List<Lexeme> comments;
    private @Nullable Map<String, Heading> declared;

    /** One word of a sentence. */
    public record Spot(Sentence sentence, int index) {
        public Lexeme word() {
            return sentence.word(index);
        }

        /** A word so many places further on. */
        public Lexeme beside(int step) {
            return sentence.word(index + step);
        }
    }

    public Script(Path file, String text, boolean isData) {
        this.file = file;
        this.text = text;
        lines = new LineIndex(text);
        Splitter splitter = new Splitter(withLineFeeds(text), isData);
        sentences = splitter.sentences();
        comments = splitter.comments();
    }

    /** A text whose lines all end in a line feed, with every character at its old offset. */
    public static String withLineFeeds(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", " \n").replace('\r', '\n');
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public LineIndex lines() {
        return lines;
    }

    public List<Sentence> sentences() {
        return sentences;
    }

    public List<Lexeme> comments() {
        return comments;
    }

    /** All declarations but those of tables, to which nothing refers. */
    public synchronized Map<String, Heading> declared() {
        if (declared == null) {
            Map<String, Heading> found = new LinkedHashMap<>();
            sentences.stream()
                    .flatMap(sentence -> Heading.of(sentence).stream())
                    .filter(heading -> heading.kind() != Kind.TABLE)
                    .forEach(heading -> found.putIfAbsent(heading.name().text(), heading));
            declared = Collections.unmodifiableMap(found);
        }
        return declared;
    }

    /** The names that data blocks give values to. */
    public Set<String> given() {
        return sentences.stream()
                .flatMap(sentence -> targets(sentence).stream())
                .map(Lexeme::text)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The names in the head of a data block. */
    public static List<Lexeme> targets(Sentence sentence) {
        if (!sentence.isDataBlock()) {
            return List.of();
        } else if (!sentence.word(1).is(":") && !sentence.word(1).is("default")) {
            return sentence.word(1).isName() ? List.of(sentence.word(1)) : List.of();
        }
        return sentence.words().stream()
                .dropWhile(word -> !word.is(":"))
                .takeWhile(word -> !word.is(":="))
                .filter(Lexeme::isName)
                .toList();
    }

    public Place place(Lexeme word) {
        return new Place(file, word.start(), word.end());
    }

    public Place place(Sentence sentence) {
        return new Place(file, sentence.start(), sentence.end());
    }

    /** The index of the last sentence that starts before an offset, or -1. */
    public int sentenceBefore(int offset) {
        return lastBefore(sentences, Sentence::start, offset);
    }

    /** The last word that starts before an offset. */
    public Optional<Spot> before(int offset) {
        int index = sentenceBefore(offset);
        return index < 0
                ? Optional.empty()
                : Optional.of(new Spot(
                        sentences.get(index), lastBefore(sentences.get(index).words(), Lexeme::start, offset)));
    }

    /** The word that holds the character at an offset. */
    public Optional<Spot> at(int offset) {
        return before(offset + 1).filter(spot -> offset < spot.word().end());
    }

    /** The name, keyword or item that a caret touches. */
    public Optional<Spot> wordAt(int offset) {
        return Stream.of(at(offset), at(offset - 1))
                .flatMap(Optional::stream)
                .filter(spot ->
                        spot.word().type() == Lexeme.Type.WORD || spot.word().type() == Lexeme.Type.BARE)
                .findFirst();
    }

    /** The index of the last comment that starts before an offset, or -1. */
    public int commentBefore(int offset) {
        return lastBefore(comments, Lexeme::start, offset);
    }

    private static <T> int lastBefore(List<T> sorted, ToIntFunction<T> start, int offset) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (start.applyAsInt(sorted.get(middle)) < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** A stretch of the text on one line, cut short if it is long. */
    public String inLine(int start, int end) {
        int most = 100;
        String line = text.substring(start, Math.min(end, start + 20 * most))
                .replaceAll("\\s+", " ")
                .strip();
        return line.length() > most ? line.substring(0, most) + "..." : line;
    }

    /** The comments on the lines just above a sentence, and the one after it on its last line. */
    public String commentOn(Sentence sentence) {
        Deque<Lexeme> own = new ArrayDeque<>();
        int line = lines.line(sentence.start());
        for (int k = commentBefore(sentence.start()); k >= 0 && opensLine(sentence.start()); k--) {
            Lexeme comment = comments.get(k);
            if (lines.line(comment.end()) != line - 1 || !opensLine(comment.start())) {
                break;
            }
            own.addFirst(comment);
            line = lines.line(comment.start());
        }
        for (int k = commentBefore(sentence.start()) + 1; k < comments.size(); k++) {
            int start = comments.get(k).start();
            if (lines.line(start) > lines.line(sentence.end())) {
                break;
            } else if (start >= sentence.end() || lines.line(start) == lines.line(sentence.start())) {
                own.add(comments.get(k));
            }
        }
        return own.stream()
                .flatMap(comment ->
                        comment.text().replaceAll("^#+|^/\\*+|\\*/$", "").lines())
                .map(String::strip)
                .collect(Collectors.joining("\n"))
                .strip();
    }

    /** Whether only blanks stand before an offset on its line. */
    public boolean opensLine(int offset) {
        return text.substring(Math.min(offset, lines.contentStart(lines.line(offset))), offset)
                .isBlank();
    }
}
