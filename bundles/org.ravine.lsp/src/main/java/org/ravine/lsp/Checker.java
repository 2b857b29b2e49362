package org.ravine.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.editing.Fix;
import org.ravine.editing.Instance;
import org.ravine.editing.Issue;
import org.ravine.editing.Language;
import org.ravine.editing.Snapshot;

/** Keeps the client's diagnostics up to date. A change stops the check that is under way, and starts the next. */
final class Checker {
    private final Documents documents;
    private final Results results;
    private final Client client;
    private final Executor threads;
    private final AtomicBoolean isDue = new AtomicBoolean();
    private final Map<Instance, Checked> checked = new ConcurrentHashMap<>();
    private Map<String, PublishDiagnosticsParams> published = Map.of();
    private int lastOpening;

    /** A diagnostic, with its fixes and the texts that they count in. */
    record Mark(Path file, Diagnostic diagnostic, List<Fix> fixes, Function<Path, String> texts) {}

    /** The marks of an instance, for the open files of it and the epoch that they were found in. */
    private record Checked(List<Optional<String>> texts, int epoch, List<Mark> marks) {}

    Checker(Documents documents, Results results, Client client, Executor threads) {
        this.documents = documents;
        this.results = results;
        this.client = client;
        this.threads = threads;
    }

    void schedule() {
        if (!isDue.getAndSet(true)) {
            threads.execute(this::publish);
        }
    }

    /** Publishes on the caller's thread, unless a change overtakes it. */
    synchronized void publish() {
        isDue.set(false);
        View view = documents.view();
        Monitor monitor = new Monitor() {
            @Override
            public boolean shouldStop() {
                return !view.equals(documents.view());
            }
        };
        try {
            List<Mark> marks = marks(view, monitor);
            if (!monitor.shouldStop()) {
                send(view, marks);
            }
        } catch (CancellationException e) {
            schedule();
        }
    }

    private void send(View view, List<Mark> marks) {
        Map<String, PublishDiagnosticsParams> now = new HashMap<>();
        view.open
                .values()
                .forEach(open -> now.put(
                        open.uri(), new PublishDiagnosticsParams(open.uri(), new ArrayList<>(), open.version())));
        for (Mark mark : marks) {
            now.computeIfAbsent(view.uri(mark.file()), uri -> new PublishDiagnosticsParams(uri, new ArrayList<>()))
                    .getDiagnostics()
                    .add(mark.diagnostic());
        }
        published.keySet().stream()
                .filter(uri -> !now.containsKey(uri))
                .forEach(uri -> client.remote().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
        // A client drops the marks of a file that it closes, even if it opens the same version again at once.
        Set<String> fresh = view.open.values().stream()
                .filter(open -> open.opening() > lastOpening)
                .map(View.Open::uri)
                .collect(Collectors.toSet());
        view.open.values().forEach(open -> lastOpening = Math.max(lastOpening, open.opening()));
        now.values().stream()
                .filter(params -> fresh.contains(params.getUri()) || !params.equals(published.get(params.getUri())))
                .forEach(client.remote()::publishDiagnostics);
        published = now;
    }

    /** The marks of all instances that have an open file, each once, and those of the runs that are current. */
    List<Mark> marks(View view, Monitor monitor) {
        Map<Instance, Path> instances = new LinkedHashMap<>();
        view.open.keySet().stream()
                .sorted(Comparator.<Path, Optional<Language>>comparing(
                                Language::of, Comparator.comparing(Optional::orElseThrow))
                        .thenComparing(file -> file))
                .forEach(file -> instances.putIfAbsent(
                        view.editing.instance(file, view.workspace).orElse(new Instance(file, List.of())), file));
        checked.keySet().retainAll(instances.keySet());
        List<Mark> marks = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        instances.forEach((instance, file) -> check(view, instance, file, monitor).stream()
                .filter(mark -> seen.add(List.of(mark.file(), mark.diagnostic())))
                .map(mark -> instance.data().contains(file) && mark.file().equals(instance.model())
                        ? withData(mark, file)
                        : mark)
                .forEach(marks::add));
        for (Results.Solved solved : results.all()) {
            if (!solved.run().issues().isEmpty() && solved.isCurrent(view, monitor)) {
                marks.addAll(marks(view, solved.run().snapshot(), solved.run().issues(), solved.repairs()));
            }
        }
        return marks;
    }

    /** In a model, what only other data than its own bring out says which they are. */
    private static Mark withData(Mark mark, Path data) {
        Diagnostic plain = mark.diagnostic();
        String message = plain.getMessage().getLeft() + " (with " + data.getFileName() + ")";
        return new Mark(
                mark.file(),
                new Diagnostic(plain.getRange(), message, plain.getSeverity(), plain.getSource()),
                mark.fixes(),
                mark.texts());
    }

    private List<Mark> check(View view, Instance instance, Path file, Monitor monitor) {
        List<Optional<String>> texts = instance.files().stream()
                .map(own -> Optional.ofNullable(view.workspace.texts().get(own)))
                .toList();
        Checked known = checked.get(instance);
        if (known != null && known.epoch() == view.epoch && known.texts().equals(texts)) {
            return known.marks();
        }
        List<Mark> marks;
        try {
            Snapshot snapshot = view.snapshot(file, monitor);
            marks = marks(view, snapshot, snapshot.issues(monitor), List.of());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            String message = e instanceof InputException ? String.valueOf(e.getMessage()) : "internal failure: " + e;
            Range top = new Range(new Position(0, 0), new Position(1, 0));
            marks = List.of(new Mark(
                    file, new Diagnostic(top, message, DiagnosticSeverity.Error, "ravine"), List.of(), none -> ""));
        }
        checked.put(instance, new Checked(texts, view.epoch, marks));
        return marks;
    }

    private static List<Mark> marks(View view, Snapshot snapshot, List<Issue> issues, List<Fix> repairs) {
        Places places = new Places(view, snapshot::text);
        return issues.stream()
                .map(issue -> new Mark(
                        issue.place().file(),
                        new Diagnostic(
                                places.range(issue.place()),
                                issue.message(),
                                Kinds.severity(issue.severity()),
                                "ravine"),
                        repairs.isEmpty() ? issue.fixes() : repairs,
                        snapshot::text))
                .toList();
    }
}
