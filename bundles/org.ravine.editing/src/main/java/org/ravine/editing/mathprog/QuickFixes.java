package org.ravine.editing.mathprog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.ravine.editing.Edit;
import org.ravine.editing.Fix;
import org.ravine.editing.Kind;
import org.ravine.editing.LineIndex;
import org.ravine.editing.Place;
import org.ravine.editing.script.Heading;
import org.ravine.editing.script.Script;
import org.ravine.language.parse.Lexeme;
import org.ravine.language.parse.Sentence;
import org.ravine.model.Dummy;
import org.ravine.model.Expression;
import org.ravine.model.IndexEntry;
import org.ravine.model.Indexed;
import org.ravine.model.Reference;
import org.ravine.model.analysis.Finding;
import org.ravine.model.analysis.Words;

/** The edits that a finding suggests. They go by its message, which says what the reader expected or guessed. */
final class QuickFixes {
    private static final Pattern MEANT = Pattern.compile("did you mean '([^']+)'\\?");
    private static final Pattern EXPECTED =
            Pattern.compile("(?:a|expected|the file ends where) '([;)\\]}:]|then)'[ ,].*");

    /** For the end of a message, what it says to write in place of the token. */
    private static final Map<String, UnaryOperator<String>> REWRITES = Map.of(
            "write a plain minus", word -> "-",
            "write <=", word -> "<=",
            "write >=", word -> ">=",
            "expected ':=', not '='", word -> ":=",
            "a symbol in a model goes in quotes", Words::quoted,
            "a number runs into a name; a product needs *",
                    word -> word.replaceFirst("^([\\d.]+(?:[eE][-+]?\\d+)?)", "$1 * "),
            "write integer or binary in full", word -> word.equals("int") ? "integer" : "binary",
            "write maximize or minimize in full", word -> word.toLowerCase(Locale.ROOT) + "imize");

    private final Parsed parsed;
    private final Predicate<String> isGiven;

    QuickFixes(Parsed parsed, Predicate<String> isGiven) {
        this.parsed = parsed;
        this.isGiven = isGiven;
    }

    List<Fix> of(Script script, int start, Finding finding) {
        String message = finding.diagnostic().message();
        List<Fix> fixes = new ArrayList<>();
        script.at(start).ifPresent(spot -> {
            rewrite(script, spot, message).ifPresent(fixes::add);
            if (message.endsWith("' is never used")) {
                removal(script, spot).ifPresent(fixes::add);
            } else if (message.contains("' is not declared") && finding.node() instanceof Reference reference) {
                fixes.addAll(declarations(script, spot, reference));
            }
        });
        Matcher expected = EXPECTED.matcher(message);
        if (fixes.isEmpty() && expected.matches() && !message.contains("; ")) {
            String sign = expected.group(1);
            script.before(start)
                    .map(spot -> spot.word().end())
                    .ifPresent(end -> fixes.add(fix(
                            "Insert '" + sign + "'",
                            new Place(script.file(), end, end),
                            sign.length() > 1 ? " " + sign : sign)));
        }
        return fixes;
    }

    private static Fix fix(String title, Place place, String text) {
        return new Fix(title, "", List.of(new Edit(place, text)));
    }

    private static Optional<Fix> rewrite(Script script, Script.Spot spot, String message) {
        Lexeme word = spot.word();
        Matcher meant = MEANT.matcher(message);
        if (meant.find()) {
            return Optional.of(fix("Change to '" + meant.group(1) + "'", script.place(word), meant.group(1)));
        } else if (message.endsWith("write <= or >=")) {
            Place both = new Place(script.file(), spot.beside(-1).start(), word.end());
            return Optional.of(fix("Change to '" + word.text() + "='", both, word.text() + "="));
        } else if (message.endsWith("write a straight quote")) {
            Place rest = new Place(
                    script.file(),
                    word.start(),
                    script.lines().end(script.lines().line(word.start())));
            String straight = script.text()
                    .substring(rest.start(), rest.end())
                    .replaceAll("[‘’]", "'")
                    .replaceAll("[“”]", "\"");
            return Optional.of(fix("Straighten the quotes", rest, straight));
        }
        return REWRITES.entrySet().stream()
                .filter(rule -> message.endsWith(rule.getKey()))
                .map(rule -> rule.getValue().apply(word.text()))
                .findFirst()
                .map(text ->
                        fix("Change to " + (text.startsWith("'") ? text : "'" + text + "'"), script.place(word), text));
    }

    /** A name that still stands elsewhere, as in data or in a table, would be left undeclared. */
    private Optional<Fix> removal(Script script, Script.Spot name) {
        Sentence own = name.sentence();
        String text = name.word().text();
        boolean isNamedElsewhere = script.sentences().stream()
                .filter(other -> other.start() != own.start())
                .anyMatch(other -> other.words().stream().anyMatch(word -> word.is(text)));
        if (isNamedElsewhere || isGiven.test(text)) {
            return Optional.empty();
        }
        LineIndex lines = script.lines();
        int last = lines.line(own.end());
        String rest = script.text().substring(own.end(), lines.end(last)).strip();
        Place place = script.opensLine(own.start()) && (rest.isEmpty() || rest.startsWith("#"))
                ? new Place(script.file(), lines.contentStart(lines.line(own.start())), lines.start(last + 1))
                : script.place(own);
        return Optional.of(fix("Remove '" + text + "'", place, ""));
    }

    private List<Fix> declarations(Script script, Script.Spot spot, Reference reference) {
        Optional<String> domain = domain(script, reference);
        if (spot.sentence().isInData() || spot.sentence().depth() > 0 || domain.isEmpty()) {
            return List.of();
        }
        String head = reference.getName() + domain.get();
        boolean takesVariables = Heading.of(spot.sentence())
                .filter(heading -> heading.kind() == Kind.CONSTRAINT || heading.kind() == Kind.OBJECTIVE)
                .isPresent();
        List<String> lines = reference.eContainer() instanceof IndexEntry
                ? List.of("set " + head + ";")
                : takesVariables
                        ? List.of("param " + head + ";", "var " + head + " >= 0;")
                        : List.of("param " + head + ";");
        int above = aboveComments(script, spot.sentence().start());
        return lines.stream()
                .map(line -> fix(
                        "Declare " + line.replace(";", ""),
                        new Place(script.file(), above, above),
                        line + script.lines().ending()))
                .toList();
    }

    /** Where to put a statement before another, which keeps the comments just above it. */
    private static int aboveComments(Script script, int start) {
        int above = start;
        for (int k = script.commentBefore(start); k >= 0; k--) {
            Lexeme comment = script.comments().get(k);
            if (!script.opensLine(above)
                    || !script.opensLine(comment.start())
                    || script.lines().line(comment.end()) != script.lines().line(above) - 1) {
                break;
            }
            above = comment.start();
        }
        return above;
    }

    /** The sets over which the subscripts run, if each is the one index of a named set. */
    private Optional<String> domain(Script script, Reference reference) {
        List<String> sets = new ArrayList<>();
        for (Expression subscript : reference.getSubscripts()) {
            Optional<Expression> set = subscript instanceof Reference index ? setOf(index) : Optional.empty();
            if (set.filter(named -> named instanceof Reference plain
                            && plain.getSubscripts().isEmpty())
                    .isEmpty()) {
                return Optional.empty();
            }
            Place place = parsed.place(set.get().getSpan());
            sets.add(script.inLine(place.start(), place.end()));
        }
        return Optional.of(sets.isEmpty() ? "" : "{" + String.join(", ", sets) + "}");
    }

    private static Optional<Expression> setOf(Reference index) {
        for (EObject part = index; part != null; part = part.eContainer()) {
            if (part instanceof Indexed indexed && indexed.getDomain() != null) {
                for (IndexEntry entry : indexed.getDomain().getEntries()) {
                    if (entry.getIndices().size() == 1
                            && entry.getIndices().get(0) instanceof Dummy dummy
                            && dummy.getName().equals(index.getName())) {
                        return Optional.of(entry.getSet());
                    }
                }
            }
        }
        return Optional.empty();
    }
}
