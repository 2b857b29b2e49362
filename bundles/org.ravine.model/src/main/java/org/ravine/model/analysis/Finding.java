package org.ravine.model.analysis;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Diagnostic;
import org.ravine.api.InputException;
import org.ravine.api.SourcePosition;
import org.ravine.model.Declaration;
import org.ravine.model.Model;
import org.ravine.model.Node;
import org.ravine.model.Statement;
import org.ravine.model.source.Span;

/** A diagnostic, with the part of the model that it is about. */
public record Finding(@Nullable Node node, Diagnostic diagnostic) {
    /** Of a longer line, only the part around the place is quoted. */
    private static final int QUOTED = 400;

    public static Finding error(Node node, String message) {
        return of(Diagnostic.Severity.ERROR, node, message);
    }

    public static Finding warning(Node node, String message) {
        return of(Diagnostic.Severity.WARNING, node, message);
    }

    /** A node that was not parsed is placed by its statement. */
    public static Finding of(Diagnostic.Severity severity, Node node, String message) {
        if (node.getSpan() != null) {
            return new Finding(node, at(severity, node.getSpan(), message));
        }
        String statement = "";
        String file = "model";
        for (EObject part = node; part != null; part = part.eContainer()) {
            if (part instanceof Model model && model.getSpan() != null) {
                file = model.getSpan().source().name();
            } else if (part instanceof Declaration declaration && declaration.getName() != null) {
                statement = "in " + declaration.getName() + ": ";
            } else if (part instanceof Statement && part.eContainer() instanceof Model model) {
                int number = model.getStatements().indexOf(part) + 1;
                statement = number > 0 ? "in statement " + number + ": " : "in the data: ";
            }
        }
        return new Finding(node, new Diagnostic(severity, new SourcePosition(file, 0, 0), statement + message));
    }

    /** A diagnostic that quotes its line. */
    public static Diagnostic at(Diagnostic.Severity severity, Span span, String message) {
        SourcePosition position = span.position();
        String line = span.source().line(position.line());
        if (position.column() > QUOTED) {
            return new Diagnostic(severity, position, message);
        }
        line = line.substring(0, Math.min(line.length(), QUOTED));
        int length = Math.min(span.end() - span.start(), line.length() - position.column() + 1);
        return new Diagnostic(severity, position, message, Math.max(1, length), line);
    }

    public boolean isError() {
        return diagnostic.isError();
    }

    public Finding asWarning() {
        return new Finding(
                node,
                new Diagnostic(
                        Diagnostic.Severity.WARNING,
                        diagnostic.position(),
                        diagnostic.message(),
                        diagnostic.length(),
                        diagnostic.line()));
    }

    /** The findings file by file, in the order of their places. */
    public static List<Finding> sorted(Collection<Finding> findings) {
        List<String> files = findings.stream()
                .map(finding -> finding.diagnostic.position().file())
                .distinct()
                .toList();
        Comparator<SourcePosition> byPlace = Comparator.<SourcePosition>comparingInt(at -> files.indexOf(at.file()))
                .thenComparingInt(SourcePosition::line)
                .thenComparingInt(SourcePosition::column);
        return findings.stream()
                .sorted(Comparator.comparing(finding -> finding.diagnostic.position(), byPlace))
                .toList();
    }

    /** Throws the errors among some findings, if there are any. */
    public static void requireNoError(Collection<Finding> findings) {
        List<Diagnostic> errors = sorted(findings).stream()
                .filter(Finding::isError)
                .map(Finding::diagnostic)
                .toList();
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }
}
