package org.ravine.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.ravine.editing.Edit;
import org.ravine.editing.LineIndex;
import org.ravine.editing.Place;

/** Turns the offsets of a snapshot into lines and columns, which the protocol counts in chars as Java does. */
final class Places {
    private final View view;
    private final Function<Path, String> texts;
    private final Map<Path, LineIndex> lines = new ConcurrentHashMap<>();

    Places(View view, Function<Path, String> texts) {
        this.view = view;
        this.texts = texts;
    }

    static int offset(LineIndex lines, Position position) {
        return lines.offset(position.getLine(), position.getCharacter());
    }

    static Position position(LineIndex lines, int offset) {
        int line = lines.line(offset);
        return new Position(line, offset - lines.start(line));
    }

    LineIndex lines(Path file) {
        return lines.computeIfAbsent(file, same -> new LineIndex(texts.apply(file)));
    }

    Range range(Place place) {
        return new Range(position(lines(place.file()), place.start()), position(lines(place.file()), place.end()));
    }

    Location location(Place place) {
        return new Location(view.uri(place.file()), range(place));
    }

    TextEdit edit(Edit edit) {
        return new TextEdit(range(edit.place()), edit.text());
    }

    /** With versions, a client refuses edits for a text that has changed since. */
    WorkspaceEdit edits(List<Edit> edits, boolean hasVersions) {
        Map<Path, List<TextEdit>> byFile = edits.stream()
                .collect(Collectors.groupingBy(
                        edit -> edit.place().file(),
                        TreeMap::new,
                        Collectors.mapping(this::edit, Collectors.toList())));
        if (!hasVersions) {
            return new WorkspaceEdit(byFile.entrySet().stream()
                    .collect(Collectors.toMap(entry -> view.uri(entry.getKey()), Map.Entry::getValue)));
        }
        List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
        byFile.forEach((file, own) -> {
            Integer version = Optional.ofNullable(view.open.get(file))
                    .map(View.Open::version)
                    .orElse(null);
            changes.add(Either.forLeft(new TextDocumentEdit(
                    new VersionedTextDocumentIdentifier(view.uri(file), version),
                    own.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList())));
        });
        return new WorkspaceEdit(changes);
    }
}
