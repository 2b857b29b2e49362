package org.ravine.editing.script;

import java.util.Optional;
import org.ravine.editing.Kind;
import org.ravine.language.parse.Lexeme;
import org.ravine.language.parse.Sentence;

/**
 * The start of a declaration.
 *
 * @param at the index of its name in the sentence
 */
public record Heading(Kind kind, Sentence sentence, int at) {
    /** Empty for a command, a data block, and a declaration that has no name yet. */
    public static Optional<Heading> of(Sentence sentence) {
        Lexeme second = sentence.word(1);
        Heading heading = switch (sentence.word(0).text()) {
            case "set" -> new Heading(Kind.SET, sentence, 1);
            case "param" -> new Heading(Kind.PARAMETER, sentence, 1);
            case "var" -> new Heading(Kind.VARIABLE, sentence, 1);
            case "minimize", "maximize" -> new Heading(Kind.OBJECTIVE, sentence, 1);
            case "table" -> new Heading(Kind.TABLE, sentence, 1);
            case "s.t." -> new Heading(Kind.CONSTRAINT, sentence, 1);
            default -> new Heading(Kind.CONSTRAINT, sentence, second.is("to") ? 2 : 0);
        };
        boolean isBare = heading.at == 0;
        boolean goesOn = second.is(":") || second.is("{") || second.type() == Lexeme.Type.STRING;
        boolean isCommand = Glossary.COMMANDS.contains(sentence.word(0).text());
        return Optional.of(heading)
                .filter(found ->
                        found.name().isName() && !sentence.isDataBlock() && (!isBare || (goesOn && !isCommand)));
    }

    public Lexeme name() {
        return sentence.word(at);
    }

    /** The index of the last word of the name, the alias and the domain. */
    public int last() {
        int last = sentence.word(at + 1).type() == Lexeme.Type.STRING ? at + 1 : at;
        if (!sentence.word(last + 1).is("{")) {
            return last;
        }
        int depth = 0;
        do {
            depth += sentence.word(++last).nesting();
        } while (depth > 0 && last + 1 < sentence.words().size());
        return last;
    }
}
