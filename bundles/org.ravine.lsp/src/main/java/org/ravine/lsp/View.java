package org.ravine.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.ravine.api.Monitor;
import org.ravine.editing.Editing;
import org.ravine.editing.Instance;
import org.ravine.editing.Language;
import org.ravine.editing.Snapshot;
import org.ravine.editing.Workspace;

/** The open files and the settings at one moment, with the snapshots that have been asked of them. */
final class View {
    final Editing editing;
    final Map<Path, Open> open;
    final Workspace workspace;

    /** Counts the changes of settings and of closed files. */
    final int epoch;

    private final Map<Path, Snapshot> snapshots = new ConcurrentHashMap<>();

    /** An open file, with its URI as the client spells it, and a number that is new each time that it is opened. */
    record Open(String uri, int opening, int version, String text) {}

    View(Editing editing, Map<Path, Open> open, Settings settings, int epoch) {
        this.editing = editing;
        this.open = Map.copyOf(open);
        this.epoch = epoch;
        Map<Path, String> texts = open.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().text()));
        workspace = new Workspace(texts, settings.data(), settings.options());
    }

    /** Empty unless a URI is of a file on this machine. Some clients leave brackets and spaces in it as they are. */
    static Optional<Path> path(String uri) {
        try {
            URI parsed = new URI(uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D"));
            return "file".equalsIgnoreCase(parsed.getScheme())
                    ? Optional.of(Path.of(new URI(parsed.toASCIIString())).normalize())
                    : Optional.empty();
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** The file that a URI stands for, which may be an open {@link Untitled} one. Empty if it is of no language. */
    Optional<Path> file(String uri) {
        return path(uri)
                .filter(file -> Language.of(file).isPresent())
                .or(() -> open.entrySet().stream()
                        .filter(entry -> entry.getValue().uri().equals(uri))
                        .map(Map.Entry::getKey)
                        .findFirst());
    }

    /** Whether a file that has just been closed was the last open one of an instance. */
    boolean wasLastOpen(Path closed, Instance instance) {
        return instance.files().contains(closed) && instance.files().stream().noneMatch(open::containsKey);
    }

    String uri(Path file) {
        Open known = open.get(file);
        return known != null ? known.uri() : file.toUri().toString();
    }

    /** No request waits for another's reading, which may be cancelled. */
    Snapshot snapshot(Path file, Monitor monitor) {
        Snapshot snapshot = snapshots.get(file);
        if (snapshot == null) {
            snapshot = editing.open(file, workspace, monitor);
            snapshots.put(file, snapshot);
        }
        return snapshot;
    }
}
