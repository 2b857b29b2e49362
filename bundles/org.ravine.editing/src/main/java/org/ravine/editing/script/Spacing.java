package org.ravine.editing.script;

import java.util.Set;
import org.ravine.language.parse.Lexeme;
import org.ravine.language.parse.Sentence;
import org.ravine.model.analysis.Builtin;
import org.ravine.model.analysis.Words;

/** Whether a space belongs between two tokens of a statement. */
final class Spacing {
    private static final Set<String> CLINGS_LEFT = Set.of(",", ";", ":", ")", "]", "}");
    private static final Set<String> CLINGS_RIGHT = Set.of("(", "[", "{", "<<", "!");
    private static final Set<String> CLINGS_BOTH = Set.of(".", "..", "^", "**");

    private Spacing() {}

    /** Takes the index of the second token. */
    static boolean before(Sentence sentence, int index) {
        Lexeme left = sentence.word(index - 1);
        Lexeme right = sentence.word(index);
        if (left.text().endsWith(".") && right.text().startsWith(".")) {
            return true;
        } else if (CLINGS_LEFT.contains(right.text()) || CLINGS_RIGHT.contains(left.text())) {
            return false;
        } else if (CLINGS_BOTH.contains(left.text()) || CLINGS_BOTH.contains(right.text())) {
            return false;
        } else if (isArrow(sentence, index) || isUnary(sentence, index - 1)) {
            return false;
        }
        return switch (right.text()) {
            case "[" -> !left.isName();
            case "(" -> Builtin.named(left.text()).isEmpty();
            case "{" ->
                !Glossary.AGGREGATES.contains(left.text())
                        && Heading.of(sentence)
                                .filter(heading -> heading.at() == index - 1)
                                .isEmpty();
            case ">>" -> !closesPiecewise(sentence, index);
            default -> true;
        };
    }

    /** Whether the token at an index ends the {@code <-} of a table. */
    private static boolean isArrow(Sentence sentence, int index) {
        return sentence.word(index - 1).is("<")
                && sentence.word(index).is("-")
                && sentence.word(index + 1).is("[");
    }

    /** Whether the token at an index is a sign without a left operand. */
    static boolean isUnary(Sentence sentence, int index) {
        Lexeme before = sentence.word(index - 1);
        if (!(sentence.word(index).is("-") || sentence.word(index).is("+")) || isArrow(sentence, index)) {
            return false;
        } else if (before.type() == Lexeme.Type.SIGN) {
            return !before.is(")") && !before.is("]");
        }
        return index == 1 || before.is("default") || (Words.isReserved(before.text()) && !before.is(Words.INFINITY));
    }

    private static boolean closesPiecewise(Sentence sentence, int index) {
        int before = index - 1;
        while (before >= 0
                && !sentence.word(before).is("<<")
                && !sentence.word(before).is(">>")) {
            before--;
        }
        return before >= 0 && sentence.word(before).is("<<");
    }
}
