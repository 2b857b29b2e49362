package org.ravine.editing.mathprog;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.ravine.api.Diagnostic;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.editing.Instance;
import org.ravine.editing.Issue;
import org.ravine.editing.Place;
import org.ravine.editing.files.EditorSource;
import org.ravine.editing.files.Remarks;
import org.ravine.editing.files.Texts;
import org.ravine.model.analysis.Finding;
import org.ravine.model.document.ModelDocument;
import org.ravine.model.validation.Validation;

/** Checks an instance as it is typed: within tight limits, and with no effect outside. */
final class Checkup {
    private static final Map<String, Double> LIMITS = Map.of("mathprog.max-size", 1e6, "mathprog.max-steps", 2e7);

    /** For work that the limits do not count. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final String UNCHECKED = "; the data are checked when you solve";

    private final Parsed parsed;
    private final Texts texts;
    private final Instance instance;
    private final Markers markers;

    Checkup(Parsed parsed, Texts texts, Instance instance, Markers markers) {
        this.parsed = parsed;
        this.texts = texts;
        this.instance = instance;
        this.markers = markers;
    }

    /** The faults of syntax, names and types, for data that are too large to read for each keystroke. */
    List<Issue> withoutData(Monitor monitor) {
        return ofText(document(monitor), "the data files are too large to read while you type");
    }

    List<Issue> run(Validation validation, Monitor caller) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        Remarks monitor = new Remarks(caller) {
            @Override
            public boolean shouldStop() {
                return super.shouldStop() || System.nanoTime() - deadline > 0;
            }
        };
        ModelDocument document = document(monitor);
        String name = EditorSource.nameOf(instance.model(), instance.model());
        try {
            List<Diagnostic> found = validation.check(name, document, monitor).diagnostics();
            return issues(
                    document,
                    Stream.concat(found.stream(), monitor.diagnostics(name).stream())
                            .toList());
        } catch (CancellationException e) {
            if (caller.shouldStop()) {
                throw e;
            }
            return ofText(document, "the model takes too long to expand while you type");
        } catch (InputException e) {
            return List.of(new Issue(Issue.Severity.ERROR, markers.head(), String.valueOf(e.getMessage()), List.of()));
        }
    }

    private ModelDocument document(Monitor monitor) {
        Options options = texts.workspace().options();
        for (Map.Entry<String, Double> limit : LIMITS.entrySet()) {
            options = options.with(limit.getKey(), limit.getValue().toString());
        }
        EditorSource source = EditorSource.of(texts, instance, false);
        return new ModelDocument(parsed.model, parsed.isWellFormed, parsed.syntax, source, options, monitor);
    }

    private List<Issue> ofText(ModelDocument document, String reason) {
        Stream<Issue> found = Stream.concat(parsed.syntax.stream(), document.analysis().errors().stream())
                .map(markers::issue);
        return Stream.concat(found, Stream.of(note(markers.head(), reason + UNCHECKED)))
                .toList();
    }

    private List<Issue> issues(ModelDocument document, List<Diagnostic> found) {
        Map<Diagnostic, Finding> findings = new HashMap<>();
        Stream.concat(document.analysis().errors().stream(), document.dataFindings().stream())
                .forEach(finding -> findings.put(finding.diagnostic(), finding));
        boolean hasData = !instance.data().isEmpty() || !parsed.model.getData().isEmpty();
        List<Issue> issues = new ArrayList<>();
        boolean isTold = false;
        for (Diagnostic diagnostic : found) {
            Issue issue = markers.issue(findings.getOrDefault(diagnostic, new Finding(null, diagnostic)));
            String message = diagnostic.message();
            if (LIMITS.keySet().stream().anyMatch(message::contains)) {
                issues.add(note(issue.place(), "this is too large to expand while you type" + UNCHECKED));
            } else if (message.endsWith(EditorSource.TOO_LARGE)) {
                issues.add(note(issue.place(), message + UNCHECKED));
            } else if (hasData || !message.startsWith("there are no data for ")) {
                issues.add(issue);
            } else if (!isTold) {
                isTold = true;
                String stem = parsed.model.getName();
                issues.add(note(issue.place(), message + "; put them in " + stem + ".dat, or below a line 'data;'"));
            }
        }
        return List.copyOf(issues);
    }

    private static Issue note(Place place, String message) {
        return new Issue(Issue.Severity.NOTE, place, message, List.of());
    }
}
