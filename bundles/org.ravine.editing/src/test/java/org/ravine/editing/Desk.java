package org.ravine.editing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.editing.core.EditingService;
import org.ravine.formats.lp.LpFormat;
import org.ravine.formats.mps.MpsFormat;
import org.ravine.model.validation.Validation;

/** An editor with some open files in one folder. */
final class Desk {
    static final Optimizer OPTIMIZER = Optimizer.load();
    private static final Validation VALIDATION = Validation.load();
    static final Editing EDITING = newService();
    static final Path EXAMPLES = Path.of("../../examples").toAbsolutePath().normalize();

    /** Marks the caret in a text. */
    private static final String CARET = "§";

    final Path folder;
    final Map<Path, String> texts = new HashMap<>();
    Options options = Options.defaults();
    Path file;
    int caret;

    Desk(Path folder) {
        this.folder = folder;
        file = folder;
    }

    static Editing newService() {
        return new EditingService(OPTIMIZER, VALIDATION, new LpFormat(), new MpsFormat());
    }

    /** In a folder that does not exist. */
    static Desk with(String name, String text) {
        return new Desk(Path.of("no-such-folder").toAbsolutePath()).and(name, text);
    }

    static Desk model(String text) {
        return with("m.mod", text);
    }

    static Desk example(String name) {
        return new Desk(EXAMPLES).and(name, read(EXAMPLES.resolve(name)));
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The file in front is the first, or the one with the caret. */
    Desk and(String name, String text) {
        if (texts.isEmpty() || text.contains(CARET)) {
            file = folder.resolve(name);
            caret = text.indexOf(CARET);
        }
        texts.put(folder.resolve(name), text.replace(CARET, ""));
        return this;
    }

    Desk set(String key, String value) {
        options = options.with(key, value);
        return this;
    }

    Workspace workspace() {
        return Workspace.of(texts).withOptions(options);
    }

    Snapshot open() {
        return EDITING.open(file, workspace(), Monitor.NONE);
    }

    List<Issue> issues() {
        return open().issues(Monitor.NONE);
    }

    List<Issue> errors() {
        return issues().stream()
                .filter(issue -> issue.severity() == Issue.Severity.ERROR)
                .toList();
    }

    Run solve() {
        return open().solve(Monitor.NONE);
    }

    String text() {
        return texts.get(file);
    }

    String text(String name) {
        return texts.get(folder.resolve(name));
    }

    String at(Place place) {
        return open().text(place.file()).substring(place.start(), place.end());
    }

    /** Another desk, with the edits made and nothing saved. */
    Desk edited(List<Edit> edits) {
        Desk edited = new Desk(folder);
        edited.file = file;
        edited.options = options;
        edited.texts.putAll(texts);
        Snapshot snapshot = open();
        edits.stream()
                .map(edit -> edit.place().file())
                .distinct()
                .forEach(other -> edited.texts.put(other, Edit.apply(edits, other, snapshot.text(other))));
        return edited;
    }
}
