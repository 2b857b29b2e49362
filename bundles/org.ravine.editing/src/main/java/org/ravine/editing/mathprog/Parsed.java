package org.ravine.editing.mathprog;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ravine.api.Monitor;
import org.ravine.api.SourcePosition;
import org.ravine.editing.Place;
import org.ravine.editing.files.EditorSource;
import org.ravine.editing.files.Texts;
import org.ravine.editing.script.Script;
import org.ravine.language.parse.Parser;
import org.ravine.model.Model;
import org.ravine.model.analysis.DeepStack;
import org.ravine.model.analysis.Finding;
import org.ravine.model.analysis.Words;
import org.ravine.model.document.Nodes;
import org.ravine.model.source.SourceText;
import org.ravine.model.source.Span;

/** Files parsed into one model, which is only read from then on. */
final class Parsed {
    private static final Pattern NOT_OF_NAME = Pattern.compile("\\.\\w+$|[\\x00-\\x1f\\x{fffd}]");

    final Model model;
    final List<Finding> syntax;
    final boolean isWellFormed;

    /** The model's own file, or the first data file if there is none. */
    final Path first;

    private final Texts texts;
    private final List<Path> data;
    private final Map<String, Path> files = new HashMap<>();
    private final Map<Path, Script> scripts = new ConcurrentHashMap<>();

    Parsed(Texts texts, Optional<Path> modelFile, List<Path> data, Monitor monitor) {
        this(texts, modelFile, data, false, monitor);
    }

    /** A rename must also reach a data section that the data files replace, so it asks to keep that. */
    Parsed(Texts texts, Optional<Path> modelFile, List<Path> data, boolean keepsReplacedData, Monitor monitor) {
        this.texts = texts;
        this.data = data;
        first = modelFile.orElseGet(() -> data.get(0));
        Parser parser = new Parser(Nodes.FACTORY.createModel(), monitor);
        // One thread for all files, where the parser would start one for each.
        model = DeepStack.call(() -> {
            modelFile.ifPresent(file -> parser.readModel(source(file)));
            data.forEach(file -> parser.readData(source(file)));
            if (!keepsReplacedData) {
                parser.dropReplacedData();
            }
            return parser.model();
        });
        model.setName(NOT_OF_NAME.matcher(String.valueOf(first.getFileName())).replaceAll(""));
        syntax = parser.findings();
        isWellFormed = parser.isWellFormed() && Words.isQuotable(model.getName());
    }

    private SourceText source(Path file) {
        String name = EditorSource.nameOf(file, first);
        files.put(name, file);
        return new SourceText(name, Script.withLineFeeds(texts.of(file)));
    }

    Script script(Path file) {
        return scripts.computeIfAbsent(file, same -> new Script(file, texts.of(file), data.contains(file)));
    }

    /** The file that a message names, unless it is a table. */
    Optional<Path> file(SourcePosition position) {
        return Optional.ofNullable(files.get(position.file()));
    }

    Place place(Span span) {
        return new Place(requireNonNull(files.get(span.source().name())), span.start(), span.end());
    }

    /** The file of each syntax error. */
    Stream<Path> broken() {
        return syntax.stream()
                .filter(Finding::isError)
                .flatMap(finding -> file(finding.diagnostic().position()).stream());
    }
}
