package org.ravine.editing.script;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ravine.editing.Completion;
import org.ravine.editing.Kind;
import org.ravine.editing.Language;
import org.ravine.editing.Place;
import org.ravine.language.parse.Lexeme;
import org.ravine.language.parse.Sentence;
import org.ravine.model.analysis.Builtin;
import org.ravine.model.analysis.Words;

/** Offers the words that fit one place. It goes by tokens, since the statement there is unfinished. */
public final class Completer {
    private static final int MOST = 500;
    private static final List<String> STATEMENTS = List.of(
            "set", "param", "var", "s.t.", "subject to", "minimize", "maximize", "table", "solve", "data", "end");
    private static final List<String> COMMANDS = List.of("check", "display", "printf", "for", "let", "fix");
    private static final List<String> INFIXES = List.of(
            "in", "and", "or", "then", "else", "by", "within", "union", "inter", "diff", "symdiff", "cross", "div",
            "mod", "less");
    private static final Set<String> BEFORE_SET =
            Set.of("in", "within", "union", "inter", "diff", "symdiff", "cross", "{");
    private static final Set<String> BEFORE_NEW_NAME =
            Set.of("set", "param", "var", "s.t.", "minimize", "maximize", "table");

    private final Script script;
    private final Script model;
    private final List<Script> all;
    private final Place replaced;
    private final String typed;
    private final Map<String, Completion> found = new LinkedHashMap<>();

    private Completer(Script script, List<Script> all, Place replaced) {
        this.script = script;
        this.all = all;
        this.replaced = replaced;
        model = all.get(0);
        typed = script.text().substring(replaced.start(), replaced.end());
    }

    /** Takes the scripts of the instance, the model first. */
    public static List<Completion> at(Script script, List<Script> all, int offset) {
        if (offset < 0 || offset > script.text().length() || isInComment(script, offset)) {
            return List.of();
        }
        Optional<Script.Spot> touched =
                script.at(offset - 1).filter(spot -> spot.word().type() != Lexeme.Type.SIGN);
        if (touched.filter(spot -> !Words.startsName(spot.word().text().charAt(0))
                        || spot.word().type() == Lexeme.Type.BAD)
                .isPresent()) {
            return List.of();
        }
        int start = touched.map(spot -> spot.word().start()).orElse(offset);
        Completer completer = new Completer(script, all, new Place(script.file(), start, offset));
        completer.offerAfter(
                script.before(start), touched.filter(spot -> spot.index() == 0).isPresent());
        return List.copyOf(completer.found.values());
    }

    private static boolean isInComment(Script script, int offset) {
        int index = script.commentBefore(offset);
        if (index < 0) {
            return false;
        }
        Lexeme comment = script.comments().get(index);
        return offset < comment.end()
                || (comment.text().startsWith("#")
                        && script.lines().line(offset) == script.lines().line(comment.end()));
    }

    private void offerAfter(Optional<Script.Spot> previous, boolean startsSentence) {
        if (previous.isEmpty() || startsSentence || endsSentence(previous.get())) {
            statement(previous.map(Script.Spot::sentence));
            return;
        }
        Script.Spot spot = previous.get();
        Lexeme word = spot.word();
        if (spot.sentence().isDataBlock()) {
            data(spot);
        } else if (word.is(".")) {
            keywords(Glossary.SUFFIXES);
        } else if (spot.index() == 0 && word.is("subject")) {
            keywords(List.of("to"));
        } else if (!(spot.index() == 0 && BEFORE_NEW_NAME.contains(word.text()))
                && !(spot.index() == 1 && word.is("to"))) {
            expression(spot);
        }
    }

    private static boolean endsSentence(Script.Spot spot) {
        Lexeme first = spot.sentence().word(0);
        boolean isLast = spot.index() == spot.sentence().words().size() - 1;
        boolean endsHead = first.is("for") && spot.index() > 1 && spot.word().nesting() != 0;
        return isLast && (spot.word().is(";") || first.is("}") || endsHead);
    }

    private void statement(Optional<Sentence> previous) {
        boolean isInData = previous.map(
                        sentence -> sentence.isInData() || sentence.word(0).is("data"))
                .orElse(Language.of(script.file()).orElse(Language.DATA) == Language.DATA);
        boolean isInLoop = previous.filter(
                        sentence -> sentence.depth() > 0 || sentence.word(0).is("for"))
                .isPresent();
        if (isInData && !isInLoop) {
            keywords(List.of("param", "set", "var", "let", "fix", "end"));
            return;
        }
        keywords(isInLoop ? COMMANDS : STATEMENTS);
        keywords(isInLoop ? STATEMENTS : COMMANDS);
    }

    private void data(Script.Spot spot) {
        Sentence block = spot.sentence();
        boolean isTabbing = block.word(1).is(":") || block.word(1).is("default");
        boolean isInHead = block.words().stream().limit(spot.index() + 1L).noneMatch(word -> word.is(":="));
        if (spot.index() == 0 || (isTabbing && isInHead)) {
            Set<String> given =
                    all.stream().flatMap(one -> one.given().stream()).collect(Collectors.toSet());
            Kind wanted = Colours.targetKind(block, 1);
            declarations(
                    heading -> (heading.kind() == wanted || (spot.index() > 0 && heading.kind() == Kind.SET))
                            && !isComputed(heading),
                    Comparator.comparing(
                            heading -> given.contains(heading.name().text())));
            return;
        } else if (spot.index() == 1) {
            keywords(List.of("default"));
        }
        for (Script one : all) {
            one.sentences().stream().filter(Sentence::isDataBlock).forEach(this::members);
        }
    }

    private static boolean isComputed(Heading heading) {
        return heading.kind() != Kind.VARIABLE
                && heading.sentence().words().stream().anyMatch(word -> word.is(":="));
    }

    private void members(Sentence block) {
        Script.targets(block).stream()
                .findFirst()
                .ifPresent(owner -> block.words().stream()
                        .dropWhile(word -> !word.is(":="))
                        .filter(word -> word.type() == Lexeme.Type.BARE && Colours.itemKind(word.text()) == Kind.MEMBER)
                        .filter(word -> !word.is(typed))
                        .forEach(word -> offer(word.text(), Kind.MEMBER, () -> "in the data of " + owner.text())));
    }

    private void expression(Script.Spot spot) {
        Lexeme word = spot.word();
        boolean followsOperand = word.type() == Lexeme.Type.SIGN
                ? word.is(")") || word.is("]")
                : !Glossary.isKeyword(word.text()) || Glossary.ATTRIBUTES.contains(word.text());
        Optional<Heading> heading = Heading.of(spot.sentence());
        boolean isOutside = spot.sentence().words().stream()
                        .limit(spot.index() + 1L)
                        .mapToInt(Lexeme::nesting)
                        .sum()
                == 0;
        if (isOutside && (followsOperand || word.is(",") || word.is("}"))) {
            heading.ifPresent(this::attributes);
        }
        if (followsOperand && !word.is("default")) {
            keywords(INFIXES);
            if (script.opensLine(replaced.start())) {
                statement(Optional.of(spot.sentence()));
            }
            return;
        }
        operands(spot, BEFORE_SET.contains(word.text()));
    }

    private void operands(Script.Spot spot, boolean wantsSet) {
        Predicate<Heading> isAbove =
                heading -> !script.equals(model) || heading.name().start() < replaced.start();
        Comparator<Heading> setsFirst = Comparator.comparing(heading -> heading.kind() != Kind.SET);
        if (wantsSet) {
            declarations(isAbove.and(heading -> heading.kind() == Kind.SET), setsFirst);
        }
        Indices.inScope(script, spot).forEach((name, entry) -> offer(name, Kind.INDEX, () -> entry));
        declarations(
                isAbove,
                Comparator.comparing(heading -> heading.kind() != Kind.VARIABLE && heading.kind() != Kind.PARAMETER));
        keywords(Glossary.AGGREGATES);
        keywords(List.of("if", "not", Words.INFINITY));
        for (Builtin function : Builtin.values()) {
            offer(
                    function.word(),
                    Kind.FUNCTION,
                    () -> Glossary.function(function.word()).orElseThrow().form());
        }
    }

    private void attributes(Heading heading) {
        keywords(
                switch (heading.kind()) {
                    case SET -> List.of("within", "dimen", "default");
                    case PARAMETER -> List.of("default", "integer", "binary", "symbolic", "in");
                    case VARIABLE -> List.of("integer", "binary");
                    case TABLE -> List.of("IN", "OUT");
                    default -> List.of();
                });
    }

    private void declarations(Predicate<Heading> fits, Comparator<Heading> order) {
        model.declared().values().stream()
                .filter(fits)
                .sorted(order)
                .forEach(heading -> offer(
                        heading.name().text(),
                        heading.kind(),
                        () -> model.inLine(
                                heading.sentence().start(), heading.sentence().end())));
    }

    private void keywords(List<String> words) {
        words.forEach(word -> offer(
                word,
                Kind.KEYWORD,
                () -> Glossary.keyword(word).map(Glossary.Entry::form).orElse("")));
    }

    private void offer(String text, Kind kind, Supplier<String> detail) {
        if (found.size() < MOST && text.regionMatches(true, 0, typed, 0, typed.length())) {
            found.computeIfAbsent(text, word -> new Completion(word, kind, detail.get(), replaced));
        }
    }
}
