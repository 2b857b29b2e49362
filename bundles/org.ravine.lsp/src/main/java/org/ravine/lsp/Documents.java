package org.ravine.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.ravine.editing.Editing;
import org.ravine.editing.LineIndex;

/** The open files, as the client changes them. */
final class Documents {
    private final Editing editing;
    private final Map<Path, View.Open> open = new HashMap<>();
    private Settings settings = Settings.DEFAULTS;
    private int epoch;
    private int openings;
    private volatile View view;
    private volatile boolean isEdited;

    Documents(Editing editing) {
        this.editing = editing;
        view = new View(editing, open, settings, epoch);
    }

    /** The state after the latest change. */
    View view() {
        return view;
    }

    /** Whether the user has typed in this session. */
    boolean isEdited() {
        return isEdited;
    }

    synchronized void open(TextDocumentItem item) {
        view.file(item.getUri())
                .or(() -> Untitled.file(item))
                .ifPresent(file ->
                        open.put(file, new View.Open(item.getUri(), ++openings, item.getVersion(), item.getText())));
        changed();
    }

    synchronized void change(VersionedTextDocumentIdentifier id, List<TextDocumentContentChangeEvent> changes) {
        isEdited = true;
        view.file(id.getUri())
                .ifPresent(file -> open.computeIfPresent(file, (same, old) -> {
                    String text = old.text();
                    for (TextDocumentContentChangeEvent change : changes) {
                        text = change.getRange() == null ? change.getText() : changed(text, change);
                    }
                    return new View.Open(
                            old.uri(), old.opening(), Objects.requireNonNullElse(id.getVersion(), old.version()), text);
                }));
        changed();
    }

    private static String changed(String text, TextDocumentContentChangeEvent change) {
        LineIndex lines = new LineIndex(text);
        int start = Places.offset(lines, change.getRange().getStart());
        int end = Math.max(start, Places.offset(lines, change.getRange().getEnd()));
        return new StringBuilder(text).replace(start, end, change.getText()).toString();
    }

    synchronized void close(Path file) {
        open.remove(file);
        changed();
    }

    synchronized void configure(Settings given) {
        settings = given;
        diskChanged();
    }

    synchronized void diskChanged() {
        epoch++;
        changed();
    }

    private void changed() {
        view = new View(editing, open, settings, epoch);
    }
}
