package org.ravine.editing.mathprog;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ravine.api.Diagnostic;
import org.ravine.api.SourcePosition;
import org.ravine.editing.Issue;
import org.ravine.editing.Place;
import org.ravine.editing.script.Script;
import org.ravine.language.parse.Lexeme;
import org.ravine.model.Node;
import org.ravine.model.analysis.Finding;

/** Gives findings their places in the texts, and their fixes. */
final class Markers {
    private final Parsed parsed;
    private final QuickFixes fixes;

    /** Takes the test of whether any data file, in the instance or not, gives a name. */
    Markers(Parsed parsed, Predicate<String> isGiven) {
        this.parsed = parsed;
        fixes = new QuickFixes(parsed, isGiven);
    }

    /** The first word of the model, for what has no better place. */
    Place head() {
        Script script = parsed.script(parsed.first);
        return script.sentences().isEmpty()
                ? new Place(parsed.first, 0, 0)
                : script.place(script.sentences().get(0).word(0));
    }

    Issue issue(Finding finding) {
        Diagnostic diagnostic = finding.diagnostic();
        SourcePosition position = diagnostic.position();
        Issue.Severity severity = diagnostic.isError() ? Issue.Severity.ERROR : Issue.Severity.WARNING;
        Optional<Path> file = parsed.file(position);
        if (file.isEmpty() || position.line() == 0) {
            Place place = Optional.ofNullable(finding.node())
                    .map(Node::getSpan)
                    .map(parsed::place)
                    .orElseGet(this::head);
            return new Issue(severity, place, file.isEmpty() ? diagnostic.toString() : diagnostic.message(), List.of());
        }
        Script script = parsed.script(file.get());
        int start = script.lines().offset(position.line() - 1, position.column() - 1);
        return new Issue(
                severity, place(script, start, diagnostic), diagnostic.message(), fixes.of(script, start, finding));
    }

    /** What is missing is marked on the word before it. */
    private static Place place(Script script, int start, Diagnostic diagnostic) {
        int lineEnd = script.lines().end(script.lines().line(start));
        Optional<Lexeme> word = script.at(start).map(Script.Spot::word);
        if (word.isEmpty()) {
            return script.before(start)
                    .map(spot -> script.place(spot.word()))
                    .orElse(new Place(script.file(), start, start));
        }
        int end = diagnostic.length() > 0
                ? start + diagnostic.length()
                : word.get().end();
        return new Place(script.file(), start, Math.min(end, lineEnd));
    }
}
