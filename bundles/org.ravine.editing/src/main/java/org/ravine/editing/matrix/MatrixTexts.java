package org.ravine.editing.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ravine.api.Diagnostic;
import org.ravine.api.Document;
import org.ravine.api.InputException;
import org.ravine.api.Limit;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SourcePosition;
import org.ravine.editing.Edit;
import org.ravine.editing.Fix;
import org.ravine.editing.Instance;
import org.ravine.editing.Issue;
import org.ravine.editing.Kind;
import org.ravine.editing.Language;
import org.ravine.editing.Place;
import org.ravine.editing.Workspace;
import org.ravine.editing.files.EditorSource;
import org.ravine.editing.files.Remarks;
import org.ravine.editing.files.Texts;
import org.ravine.editing.solve.Solvable;
import org.ravine.model.analysis.Spelling;
import org.ravine.model.validation.Validation;

/** An LP or MPS file to read, check and solve. */
final class MatrixTexts implements Solvable {
    private static final int MOST_ERRORS = 20;

    /** The characters that the readings for further errors may take together. */
    private static final int MOST_REREAD = 10_000_000;

    private static final Pattern QUOTED = Pattern.compile("'([^']+)'");

    private final Path file;
    private final Language language;
    private final Layout layout;
    private final ModelFormat format;
    private final Options options;

    MatrixTexts(Path file, Language language, Layout layout, ModelFormat format, Options options) {
        this.file = file;
        this.language = language;
        this.layout = layout;
        this.format = format;
        this.options = options.with(format.id() + ".encoding", UTF_8.name());
    }

    private Problem read(String text, Monitor monitor) {
        Texts texts = new Texts(Workspace.of(Map.of(file, text)));
        try {
            return format.read(
                    EditorSource.of(texts, new Instance(file, List.of()), false), List.of(), options, monitor);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Document open(List<Edit> edits, Monitor monitor) {
        Problem problem = read(Edit.apply(edits, file, layout.text), monitor);
        return () -> problem;
    }

    @Override
    public Sites sites(Document document, Set<Limit> limits) {
        return language == Language.LP
                ? new LpSites(file, layout, document.problem())
                : new MpsSites(file, layout, document.problem(), options);
    }

    List<Issue> issues(Validation validation, Monitor caller) {
        String name = EditorSource.nameOf(file, file);
        Remarks monitor = new Remarks(caller);
        try {
            List<Diagnostic> doubts =
                    validation.check(name, open(List.of(), monitor), monitor).diagnostics();
            return Stream.concat(monitor.diagnostics(name).stream(), doubts.stream())
                    .map(this::issue)
                    .toList();
        } catch (InputException e) {
            return errors(diagnostic(e), monitor).stream().map(this::issue).toList();
        }
    }

    private static Diagnostic diagnostic(InputException e) {
        return e.diagnostics().stream()
                .findFirst()
                .orElse(new Diagnostic(
                        Diagnostic.Severity.ERROR, new SourcePosition("", 0, 0), String.valueOf(e.getMessage())));
    }

    /** A reader stops at its first error, so the text is read again without each bad line that stands by itself. */
    private List<Diagnostic> errors(Diagnostic first, Monitor monitor) {
        List<Diagnostic> errors = new ArrayList<>(List.of(first));
        StringBuilder text = new StringBuilder(layout.text);
        Set<String> lost = new HashSet<>();
        int line = first.position().line() - 1;
        for (int round = 1;
                round < MOST_ERRORS && round * (long) text.length() < MOST_REREAD && standsAlone(line);
                round++) {
            layout.line(line).stream()
                    .filter(word -> word.kind() == Kind.VARIABLE)
                    .forEach(word -> lost.add(word.text()));
            for (int at = layout.lines.start(line); at < layout.lines.end(line); at++) {
                text.setCharAt(at, ' ');
            }
            try {
                read(text.toString(), monitor);
                break;
            } catch (InputException e) {
                Diagnostic next = diagnostic(e);
                if (next.position().line() - 1 <= line) {
                    break;
                } else if (!next.message().contains("is not declared")
                        || quoted(next).noneMatch(lost::contains)) {
                    errors.add(next);
                }
                line = next.position().line() - 1;
            }
        }
        return errors;
    }

    /** Whether a line is one whole entry, on which no later line depends for its meaning. */
    private boolean standsAlone(int line) {
        List<Word> words = line < 0 ? List.of() : layout.line(line);
        if (words.size() < 2 || words.get(0).kind() == Kind.SECTION) {
            return false;
        } else if (language == Language.MPS) {
            return layout.header("COLUMNS")
                    .filter(header -> header.start() < words.get(0).start())
                    .isPresent();
        }
        Word before = layout.word(layout.indexFrom(words.get(0).start()) - 1);
        Word after = layout.word(layout.indexFrom(layout.lines.end(line)));
        return Set.of(Kind.SECTION, Kind.NUMBER, Kind.KEYWORD).contains(before.kind())
                && (words.stream().anyMatch(word -> word.text().matches("[<>=]+")) || after.kind() == Kind.CONSTRAINT);
    }

    private static Stream<String> quoted(Diagnostic diagnostic) {
        return QUOTED.matcher(diagnostic.message()).results().map(found -> found.group(1));
    }

    @Override
    public Issue issue(Diagnostic diagnostic) {
        SourcePosition position = diagnostic.position();
        List<Word> line =
                position.line() == 0 ? layout.words.stream().limit(1).toList() : layout.line(position.line() - 1);
        int offset = layout.lines.offset(position.line() - 1, position.column() - 1);
        Optional<Word> word = line.stream()
                .filter(one -> position.column() > 0
                        ? one.end() > offset
                        : quoted(diagnostic).anyMatch(one.text()::equals))
                .findFirst();
        Place place = word.map(one -> one.in(file)).orElseGet(() -> {
            List<Word> marked = line.isEmpty() ? List.of(layout.word(layout.indexFrom(offset) - 1)) : line;
            return new Place(
                    file, marked.get(0).start(), marked.get(marked.size() - 1).end());
        });
        Issue.Severity severity = diagnostic.isError() ? Issue.Severity.ERROR : Issue.Severity.WARNING;
        return new Issue(
                severity,
                place,
                diagnostic.message(),
                fix(diagnostic.message(), word).stream().toList());
    }

    private Optional<Fix> fix(String message, Optional<Word> word) {
        String ending = layout.lines.ending();
        if (message.contains("has no End") || message.contains("without ENDATA")) {
            String last = language == Language.LP ? "End" : "ENDATA";
            int end = layout.text.length();
            String lead = layout.lines.start(layout.lines.count() - 1) == end ? "" : ending;
            return Optional.of(
                    new Fix("Add " + last, "", List.of(new Edit(new Place(file, end, end), lead + last + ending))));
        } else if (!message.contains("is not declared") && !message.contains("it is a new variable")) {
            return Optional.empty();
        }
        return word.flatMap(unknown -> {
            Stream<String> known = layout.words.stream()
                    .filter(other -> other.start() < unknown.start() && other.isName())
                    .filter(other -> (other.kind() == Kind.VARIABLE) == (unknown.kind() == Kind.VARIABLE))
                    .map(Word::text)
                    .distinct();
            return Spelling.nearest(unknown.text(), known)
                    .map(near -> new Fix("Change to '" + near + "'", "", List.of(new Edit(unknown.in(file), near))));
        });
    }
}
