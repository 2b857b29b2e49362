package org.ravine.editing.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ravine.editing.Kind;
import org.ravine.editing.LineIndex;
import org.ravine.editing.Token;
import org.ravine.language.parse.Lexeme;
import org.ravine.language.parse.Sentence;
import org.ravine.model.analysis.Builtin;
import org.ravine.model.analysis.Words;

/** Tells what each token of a script is. */
public final class Colours {
    private final Script script;
    private final Set<String> indices = new HashSet<>();
    private final List<Token> tokens = new ArrayList<>();

    private Colours(Script script) {
        this.script = script;
    }

    public static List<Token> of(Script script) {
        Colours colours = new Colours(script);
        script.comments().forEach(comment -> colours.add(Kind.COMMENT, comment));
        for (Sentence sentence : script.sentences()) {
            if (sentence.isDataBlock()) {
                colours.block(sentence);
            } else {
                colours.statement(sentence);
            }
        }
        colours.tokens.sort(Comparator.comparingInt(Token::start));
        return List.copyOf(colours.tokens);
    }

    private void add(Kind kind, Lexeme word) {
        if (kind != Kind.COMMENT) {
            tokens.add(new Token(kind, word.start(), word.end()));
            return;
        }
        LineIndex lines = script.lines();
        for (int line = lines.line(word.start()); line <= lines.line(word.end()); line++) {
            Token part =
                    new Token(kind, Math.max(word.start(), lines.start(line)), Math.min(word.end(), lines.end(line)));
            if (part.start() < part.end()) {
                tokens.add(part);
            }
        }
    }

    private void literal(Lexeme word) {
        if (word.text().startsWith("/*")) {
            add(Kind.COMMENT, word);
        } else if (word.text().startsWith("'") || word.text().startsWith("\"")) {
            add(Kind.STRING, word);
        } else if (word.type() == Lexeme.Type.NUMBER) {
            add(Kind.NUMBER, word);
        } else if (word.type() == Lexeme.Type.SIGN && word.nesting() == 0 && !word.is(",") && !word.is(";")) {
            add(Kind.OPERATOR, word);
        }
    }

    private void block(Sentence sentence) {
        List<Lexeme> targets = Script.targets(sentence);
        for (int k = 0; k < sentence.words().size(); k++) {
            Lexeme word = sentence.word(k);
            if (k == 0
                    || (k <= 2 && word.is("default"))
                    || (word.is("tr") && sentence.word(k - 1).is("("))) {
                add(Kind.KEYWORD, word);
            } else if (targets.contains(word)) {
                add(targetKind(sentence, k), word);
            } else if (word.type() == Lexeme.Type.BARE) {
                add(itemKind(word.text()), word);
            } else {
                literal(word);
            }
        }
    }

    /** What the name at an index of a data block's head is declared as. */
    static Kind targetKind(Sentence block, int index) {
        if (block.word(0).is("set") || (index > 1 && block.word(index + 1).is(":"))) {
            return Kind.SET;
        }
        return block.word(0).is("var") ? Kind.VARIABLE : Kind.PARAMETER;
    }

    static Kind itemKind(String item) {
        if (!Double.isNaN(Words.number(item)) || (item.endsWith(Words.INFINITY) && item.matches("[-+]?Infinity"))) {
            return Kind.NUMBER;
        }
        return item.length() == 1 && ".+-".contains(item) ? Kind.OPERATOR : Kind.MEMBER;
    }

    private void statement(Sentence sentence) {
        if (sentence.depth() == 0) {
            indices.clear();
        }
        int count = sentence.words().size();
        for (int k = 0; k < count; k++) {
            Indices.introducedAt(sentence, k).forEach(name -> indices.add(name.text()));
        }
        Optional<Heading> heading = Heading.of(sentence);
        int name = heading.map(Heading::at).orElse(-1);
        for (int k = 0; k < count; k++) {
            Lexeme word = sentence.word(k);
            if (word.type() != Lexeme.Type.WORD) {
                literal(word);
            } else if (k <= name) {
                add(k < name ? Kind.KEYWORD : heading.orElseThrow().kind(), word);
            } else {
                kind(new Script.Spot(sentence, k)).ifPresent(kind -> add(kind, word));
            }
        }
    }

    private Optional<Kind> kind(Script.Spot spot) {
        String word = spot.word().text();
        Heading declared = script.declared().get(word);
        if (spot.beside(1).is("(") && Builtin.named(word).isPresent()) {
            return Optional.of(Kind.FUNCTION);
        } else if (spot.beside(-1).is("~")) {
            return Optional.of(Kind.STRING);
        } else if (spot.beside(-1).is(".") || (spot.index() == 0 && Glossary.isKeyword(word))) {
            return Optional.of(Kind.KEYWORD);
        } else if (declared != null
                && declared.name().start() < spot.word().start()
                && !spot.beside(1).is("{")) {
            return Optional.of(declared.kind());
        } else if (indices.contains(word)) {
            return Optional.of(Kind.INDEX);
        }
        return Optional.of(Kind.KEYWORD).filter(kind -> Glossary.isKeyword(word));
    }
}
