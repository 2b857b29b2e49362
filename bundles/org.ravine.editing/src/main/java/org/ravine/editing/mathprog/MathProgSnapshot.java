package org.ravine.editing.mathprog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.editing.Completion;
import org.ravine.editing.Edit;
import org.ravine.editing.Hover;
import org.ravine.editing.Instance;
import org.ravine.editing.Issue;
import org.ravine.editing.Place;
import org.ravine.editing.Run;
import org.ravine.editing.Snapshot;
import org.ravine.editing.Symbol;
import org.ravine.editing.files.Companions;
import org.ravine.editing.files.Texts;
import org.ravine.editing.script.Completer;
import org.ravine.editing.script.Formatter;
import org.ravine.editing.script.Glossary;
import org.ravine.editing.script.Heading;
import org.ravine.editing.script.Outline;
import org.ravine.editing.script.Script;
import org.ravine.editing.solve.SolvedRun;
import org.ravine.editing.solve.SolvedValues;
import org.ravine.language.parse.Lexeme;
import org.ravine.language.parse.Sentence;
import org.ravine.model.Dummy;
import org.ravine.model.Node;
import org.ravine.model.source.Span;
import org.ravine.model.validation.Validation;

/** A model or a data file, with the rest of its instance. */
public final class MathProgSnapshot implements Snapshot {
    private static final int MOST_LINES_SHOWN = 15;
    private static final int LONGEST_LINE_SHOWN = 200;

    private final Path file;
    private final Optional<Instance> instance;
    private final Texts texts;
    private final Companions companions;
    private final Optimizer optimizer;
    private final Validation validation;

    /** The data that are parsed: all of the instance, or if they are too large only this file. */
    private final List<Path> data;

    private final Parsed parsed;
    private @Nullable Mentions mentions;

    public MathProgSnapshot(
            Path file,
            Texts texts,
            Companions companions,
            Optimizer optimizer,
            Validation validation,
            Monitor monitor) {
        this.file = file;
        this.texts = texts;
        this.companions = companions;
        this.optimizer = optimizer;
        this.validation = validation;
        instance = companions.instance(file, texts.workspace());
        List<Path> all = instance.map(Instance::data).orElse(List.of(file));
        boolean isLarge = all.stream().mapToLong(texts::size).sum() > Texts.MOST_WHILE_TYPING;
        data = all.stream().filter(other -> !isLarge || other.equals(file)).toList();
        parsed = new Parsed(texts, instance.map(Instance::model), data, monitor);
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public Optional<Instance> instance() {
        return instance;
    }

    @Override
    public String text(Path other) {
        return texts.of(other);
    }

    private synchronized Mentions mentions() {
        if (mentions == null) {
            mentions = new Mentions(parsed);
        }
        return mentions;
    }

    private List<Path> allData() {
        Stream<Path> others =
                instance.stream().flatMap(own -> companions.dataFiles(own.model(), texts.workspace()).stream());
        return Stream.concat(data.stream(), others).distinct().toList();
    }

    private Markers markers() {
        return new Markers(
                parsed,
                name -> allData().stream()
                        .anyMatch(other ->
                                companions.given(other, texts.workspace()).contains(name)));
    }

    @Override
    public List<Issue> issues(Monitor monitor) {
        Markers markers = markers();
        if (instance.isEmpty()) {
            Issue alone = new Issue(
                    Issue.Severity.NOTE,
                    markers.head(),
                    "no model in this folder takes these data, so only their syntax is checked",
                    List.of());
            return Stream.concat(parsed.syntax.stream().map(markers::issue), Stream.of(alone))
                    .toList();
        }
        Checkup checkup = new Checkup(parsed, texts, instance.get(), markers);
        return data.equals(instance.get().data()) ? checkup.run(validation, monitor) : checkup.withoutData(monitor);
    }

    @Override
    public List<Completion> completions(int offset) {
        List<Script> all = Stream.concat(Stream.of(parsed.first), data.stream())
                .distinct()
                .map(parsed::script)
                .toList();
        return Completer.at(parsed.script(file), all, offset);
    }

    private Optional<Place> word(int offset) {
        return parsed.script(file)
                .wordAt(offset)
                .map(spot -> parsed.script(file).place(spot.word()));
    }

    /** In a statement that is too broken to be in the model, a name is looked up by its spelling. */
    @Override
    public Optional<Place> definition(int offset) {
        Script model = parsed.script(parsed.first);
        return word(offset)
                .flatMap(mentions()::target)
                .map(mentions()::place)
                .or(() -> parsed.script(file)
                        .wordAt(offset)
                        .filter(spot -> !spot.sentence().isDataBlock()
                                || Script.targets(spot.sentence()).contains(spot.word()))
                        .filter(spot ->
                                !spot.beside(-1).is(".") && !spot.beside(-1).is("~"))
                        .map(spot -> model.declared().get(spot.word().text()))
                        .map(heading -> model.place(heading.name())));
    }

    @Override
    public Optional<Hover> hover(int offset, Optional<Run> run) {
        Script script = parsed.script(file);
        return script.wordAt(offset).flatMap(spot -> {
            Place place = script.place(spot.word());
            String word = spot.word().text();
            return definition(offset)
                    .map(name -> describe(place, name, run))
                    .or(() -> (spot.beside(1).is("(") ? Glossary.function(word) : Optional.<Glossary.Entry>empty())
                            .or(() -> Glossary.keyword(word))
                            .filter(entry -> spot.word().type() == Lexeme.Type.WORD)
                            .map(entry -> new Hover(place, entry.form(), entry.meaning(), List.of(), "")));
        });
    }

    private Hover describe(Place place, Place name, Optional<Run> run) {
        Script script = parsed.script(name.file());
        if (mentions().target(name).orElse(null) instanceof Dummy dummy) {
            Span entry = ((Node) dummy.eContainer()).getSpan();
            return new Hover(place, script.inLine(entry.start(), entry.end()), "", List.of(), "");
        }
        Sentence sentence = script.at(name.start()).orElseThrow().sentence();
        List<String> lines = script.text()
                .substring(sentence.start(), sentence.end())
                .lines()
                .limit(MOST_LINES_SHOWN + 1L)
                .map(line -> line.length() > LONGEST_LINE_SHOWN ? line.substring(0, LONGEST_LINE_SHOWN) + "..." : line)
                .collect(Collectors.toCollection(ArrayList::new));
        if (lines.size() > MOST_LINES_SHOWN) {
            lines.set(MOST_LINES_SHOWN, "    ...");
        }
        Hover hover = new Hover(place, String.join("\n", lines), script.commentOn(sentence), List.of(), "");
        return run.flatMap(solved -> Heading.of(sentence)
                        .map(heading -> SolvedValues.add(hover, heading.name().text(), heading.kind(), this, solved)))
                .orElse(hover);
    }

    private Parsed withAllData(Monitor monitor) {
        return new Parsed(texts, instance.map(Instance::model), allData(), true, monitor);
    }

    @Override
    public List<Place> references(int offset, Monitor monitor) {
        return definition(offset)
                .map(name -> {
                    Mentions all = new Mentions(withAllData(monitor));
                    return all.target(name).map(all::of).orElse(List.of()).stream()
                            .map(all::place)
                            .toList();
                })
                .orElse(List.of());
    }

    @Override
    public Optional<Place> renamable(int offset) {
        return word(offset).filter(place -> mentions().target(place).isPresent());
    }

    @Override
    public List<Edit> rename(int offset, String name, Monitor monitor) {
        return Renaming.of(withAllData(monitor), word(offset).orElse(new Place(file, offset, offset)), name);
    }

    @Override
    public List<Symbol> outline() {
        return Outline.of(parsed.script(file));
    }

    /** The parser gives up after many errors, and may then not have reached this file. */
    @Override
    public List<Edit> format() {
        Parsed own = file.equals(parsed.first) || parsed.broken().findAny().isEmpty()
                ? parsed
                : new Parsed(texts, Optional.empty(), List.of(file), Monitor.NONE);
        return own.broken().anyMatch(file::equals) ? List.of() : Formatter.of(parsed.script(file));
    }

    @Override
    public Run solve(Monitor monitor) {
        Instance solved = instance.orElseThrow(
                () -> new InputException("no model in its folder takes the data in " + file.getFileName()));
        return new SolvedRun(
                this,
                new MathProgTexts(texts, solved),
                optimizer,
                texts.workspace().options(),
                monitor);
    }
}
