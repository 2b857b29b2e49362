package org.ravine.editing.matrix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.editing.Completion;
import org.ravine.editing.Edit;
import org.ravine.editing.Hover;
import org.ravine.editing.Instance;
import org.ravine.editing.Issue;
import org.ravine.editing.Kind;
import org.ravine.editing.Language;
import org.ravine.editing.Place;
import org.ravine.editing.Run;
import org.ravine.editing.Snapshot;
import org.ravine.editing.Symbol;
import org.ravine.editing.files.Texts;
import org.ravine.editing.solve.SolvedRun;
import org.ravine.editing.solve.SolvedValues;
import org.ravine.model.validation.Validation;

/** An LP or MPS file, which is an instance by itself. */
public final class MatrixSnapshot implements Snapshot {
    private static final int MOST_OFFERED = 500;
    private static final int LONGEST_SHOWN = 200;
    private static final List<String> LP_KEYWORDS =
            List.of("Minimize", "Maximize", "Subject To", "Bounds", "General", "Binary", "End", "free");

    private final Path file;
    private final Language language;
    private final Texts texts;
    private final Layout layout;
    private final MatrixTexts readable;
    private final Optimizer optimizer;
    private final Validation validation;

    public MatrixSnapshot(
            Path file, Language language, Texts texts, ModelFormat format, Optimizer optimizer, Validation validation) {
        this.file = file;
        this.language = language;
        this.texts = texts;
        this.optimizer = optimizer;
        this.validation = validation;
        layout = new Layout(language, texts.of(file));
        readable = new MatrixTexts(
                file, language, layout, format, texts.workspace().options());
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public Optional<Instance> instance() {
        return Optional.of(new Instance(file, List.of()));
    }

    @Override
    public String text(Path other) {
        return texts.of(other);
    }

    @Override
    public List<Issue> issues(Monitor monitor) {
        return readable.issues(validation, monitor);
    }

    @Override
    public List<Completion> completions(int offset) {
        Word last = layout.word(layout.indexFrom(offset) - 1);
        int start =
                last.start() < offset && offset <= last.end() && last.kind() != Kind.OPERATOR ? last.start() : offset;
        if (offset < 0 || offset > layout.text.length() || isInComment(offset)) {
            return List.of();
        }
        String typed = layout.text.substring(start, offset);
        Place replaced = new Place(file, start, offset);
        Stream<Completion> names = layout.words.stream()
                .filter(word -> word.start() != start
                        && (language == Language.MPS ? word.isName() : word.kind() == Kind.VARIABLE))
                .map(word -> new Completion(word.text(), word.kind(), "", replaced));
        Stream<Completion> keywords = (language == Language.LP ? LP_KEYWORDS : MpsWords.SECTIONS)
                .stream().map(word -> new Completion(word, Kind.KEYWORD, "", replaced));
        return Stream.concat(names, keywords)
                .filter(offer -> offer.text().regionMatches(true, 0, typed, 0, typed.length()))
                .distinct()
                .limit(MOST_OFFERED)
                .toList();
    }

    private boolean isInComment(int offset) {
        String before = layout.text.substring(layout.lines.start(layout.lines.line(offset)), offset);
        return language == Language.LP ? before.contains("\\") : before.startsWith("*");
    }

    private Stream<Word> mentions(int offset) {
        return layout.nameAt(offset).stream()
                .flatMap(name -> layout.words.stream().filter(name::names));
    }

    @Override
    public Optional<Hover> hover(int offset, Optional<Run> run) {
        return layout.nameAt(offset).map(name -> {
            int line =
                    layout.lines.line(mentions(offset).findFirst().orElseThrow().start());
            int start = layout.lines.start(line);
            String code = layout.text
                    .substring(start, Math.min(layout.lines.end(line), start + LONGEST_SHOWN))
                    .strip();
            String role = name.kind() == Kind.VARIABLE
                    ? "A variable"
                    : name.kind() == Kind.OBJECTIVE ? "The objective" : "A constraint";
            Hover hover =
                    new Hover(name.in(file), code, role + ", first named in line " + (line + 1) + ".", List.of(), "");
            return run.map(solved -> SolvedValues.add(hover, name.text(), name.kind(), this, solved))
                    .orElse(hover);
        });
    }

    @Override
    public Optional<Place> definition(int offset) {
        return mentions(offset).findFirst().map(word -> word.in(file));
    }

    @Override
    public List<Place> references(int offset, Monitor monitor) {
        return mentions(offset).map(word -> word.in(file)).toList();
    }

    @Override
    public Optional<Place> renamable(int offset) {
        return Optional.empty();
    }

    @Override
    public List<Edit> rename(int offset, String name, Monitor monitor) {
        throw new InputException("names can be changed in MathProg, but not in " + language);
    }

    @Override
    public List<Symbol> outline() {
        List<Word> headers = layout.headers();
        Set<String> seen = new HashSet<>();
        List<Symbol> sections = new ArrayList<>();
        for (int k = 0; k < headers.size(); k++) {
            Word header = headers.get(k);
            int end =
                    k + 1 < headers.size() ? layout.indexFrom(headers.get(k + 1).start()) : layout.words.size();
            List<Symbol> names = layout.words.subList(layout.indexFrom(header.start()), end).stream()
                    .filter(word -> word.isName() && (language == Language.MPS || word.kind() != Kind.VARIABLE))
                    .filter(word -> seen.add(word.kind() + word.text()))
                    .limit(MOST_OFFERED)
                    .map(word -> new Symbol(word.text(), word.kind(), "", word.in(file), word.in(file), List.of()))
                    .toList();
            Place whole = new Place(file, header.start(), layout.word(end - 1).end());
            sections.add(new Symbol(header.text(), Kind.SECTION, "", whole, header.in(file), names));
        }
        return List.copyOf(sections);
    }

    @Override
    public List<Edit> format() {
        return List.of();
    }

    @Override
    public Run solve(Monitor monitor) {
        return new SolvedRun(this, readable, optimizer, texts.workspace().options(), monitor);
    }
}
