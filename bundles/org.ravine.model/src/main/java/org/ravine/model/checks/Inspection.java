package org.ravine.model.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Diagnostic;
import org.ravine.api.Document;
import org.ravine.api.Labels;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.SourcePosition;
import org.ravine.model.Model;
import org.ravine.model.Node;
import org.ravine.model.analysis.Finding;
import org.ravine.model.document.ModelDocument;
import org.ravine.model.validation.ModelValidator;

/** One run of the validators over one document. */
final class Inspection implements ModelValidator.Subject, ModelValidator.Findings {
    /** The most warnings that one validator lists. */
    private static final int MOST = 20;

    private final String name;
    private final Document document;
    private final Monitor monitor;
    private final List<Finding> findings = new ArrayList<>();
    private int warnings;

    Inspection(String name, Document document, Monitor monitor) {
        this.name = name;
        this.document = document;
        this.monitor = monitor;
    }

    /** The algebra behind a subject, with what is already known of it. */
    static Optional<ModelDocument> algebra(ModelValidator.Subject subject) {
        return ((Inspection) subject).document instanceof ModelDocument own ? Optional.of(own) : Optional.empty();
    }

    /** Passes on what the analysis or the expansion found, with its exact places. */
    static void report(List<Finding> found, ModelValidator.Findings findings) {
        found.forEach(((Inspection) findings)::add);
    }

    /** A validator that breaks down costs a warning, and no other findings. */
    List<Finding> run(List<ModelValidator> validators) {
        algebra(this).ifPresent(own -> findings.addAll(own.syntax()));
        // A wrong option is the caller's fault, and so must not surface inside a validator.
        algebra(this).ifPresent(ModelDocument::expanded);
        List<Finding> remarks = new ArrayList<>();
        for (ModelValidator validator : validators) {
            warnings = 0;
            try {
                validator.validate(this, this);
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException | LinkageError e) {
                remarks.add(
                        unplaced(null, "the validator " + validator.getClass().getName() + " failed: " + e));
            }
            if (warnings > MOST) {
                String last = findings.get(findings.size() - 1).diagnostic().message();
                remarks.add(unplaced(null, (warnings - MOST) + " more warnings are not listed, of the kind: " + last));
            }
        }
        return Stream.concat(Finding.sorted(findings).stream(), remarks.stream())
                .toList();
    }

    private Finding unplaced(@Nullable SourcePosition position, String message) {
        SourcePosition place = position == null ? new SourcePosition(name, 0, 0) : position;
        return new Finding(null, new Diagnostic(Diagnostic.Severity.WARNING, place, message));
    }

    private void add(Finding finding) {
        if (finding.isError() || ++warnings <= MOST) {
            findings.add(finding);
        }
    }

    @Override
    public Optional<Model> model() {
        return algebra(this).map(ModelDocument::model);
    }

    @Override
    public Optional<Problem> problem() {
        return document instanceof ModelDocument own ? own.expanded() : Optional.of(document.problem());
    }

    @Override
    public Monitor monitor() {
        return monitor;
    }

    @Override
    public void error(Node node, String message) {
        add(Finding.error(node, message));
    }

    @Override
    public void warning(Node node, String message) {
        add(Finding.warning(node, message));
    }

    @Override
    public void row(int row, String message) {
        Labels labels = problem().orElseThrow().rowLabels();
        member(labels.name(row), labels.position(row), message);
    }

    @Override
    public void column(int column, String message) {
        Labels labels = problem().orElseThrow().columnLabels();
        member(labels.name(column), labels.position(column), message);
    }

    @Override
    public void objective(String message) {
        member(problem().orElseThrow().objectiveName(), Optional.empty(), message);
    }

    private void member(String label, Optional<SourcePosition> position, String message) {
        String declared = label.contains("[") ? label.substring(0, label.indexOf('[')) : label;
        add(algebra(this)
                .map(own -> own.analysis().names().declaration(declared))
                .map(declaration -> Finding.warning(declaration, message))
                .orElseGet(() -> unplaced(position.orElse(null), message)));
    }
}
