package org.ravine.formats.lp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.SourcePosition;
import org.ravine.formats.lp.Keyword.Phrase;
import org.ravine.formats.lp.Token.Kind;
import org.ravine.formats.matrix.Declarations;
import org.ravine.formats.matrix.Limits;
import org.ravine.formats.text.Warnings;

/** The tokens that lie ahead, and what they are in their context: a label, a keyword, a number or a variable. */
final class Tokens {
    final Lexer lexer;
    /** The variables so far, which tell a variable called bin from the keyword. */
    final Declarations columns;

    private final Warnings warnings;
    private final List<Token> ahead = new ArrayList<>();
    /** The column of the first token, at which the file's other keywords are likely to stand too. */
    private final int margin;

    Tokens(Lexer lexer, Warnings warnings) throws IOException {
        this.lexer = lexer;
        this.warnings = warnings;
        columns = new Declarations(lexer.allowance);
        margin = peek().column();
    }

    Token peek() throws IOException {
        return peek(0);
    }

    Token peek(int offset) throws IOException {
        while (ahead.size() <= offset) {
            ahead.add(lexer.next());
        }
        return ahead.get(offset);
    }

    Token take() throws IOException {
        return ahead.isEmpty() ? lexer.next() : ahead.remove(0);
    }

    /** Takes the next token if it is of this kind. */
    boolean skip(Kind kind) throws IOException {
        boolean found = peek().is(kind);
        if (found) {
            take();
        }
        return found;
    }

    /** Takes any signs, and returns their product. */
    double takeSigns() throws IOException {
        double sign = 1;
        while (peek().is(Kind.SIGN)) {
            sign *= take().value();
        }
        return sign;
    }

    /** Takes a signed number, which is infinite from 1e20 on. */
    double takeLimit() throws IOException {
        double sign = takeSigns();
        if (!isNumber(peek())) {
            throw expected("a number");
        }
        // Adding 0 turns -0 into 0.
        return Limits.read(sign * takeNumber()) + 0.0;
    }

    double takeNumber() throws IOException {
        Token token = take();
        return token.is(Kind.NUMBER) ? token.value() : Double.POSITIVE_INFINITY;
    }

    Token takeRelation() throws IOException {
        if (!peek().isRelation()) {
            throw expected("<=, >= or =");
        }
        return take();
    }

    /** Only the whole word is infinity, so inflow is a name. */
    static boolean isNumber(Token token) {
        return token.is(Kind.NUMBER) || token.isWord("inf") || token.isWord("infinity");
    }

    /** Whether a row's name stands at an offset. Converted MPS files number their rows, so it may be a number. */
    boolean isLabel(int offset) throws IOException {
        return (peek(offset).is(Kind.NAME) || peek(offset).is(Kind.NUMBER))
                && peek(offset + 1).is(Kind.COLON);
    }

    /** Takes a name and its colon, if they come next. */
    @Nullable
    Token takeLabel() throws IOException {
        if (!isLabel(0)) {
            return null;
        }
        Token label = take();
        take();
        return label;
    }

    /** Whether a keyword or the end of the file comes next, where a statement could start. */
    boolean atSectionEnd() throws IOException {
        return peek().is(Kind.END_OF_FILE) || keyword(false) != null;
    }

    /** Whether a variable comes next, within a statement. */
    boolean atVariable() throws IOException {
        return peek().is(Kind.NAME) && !isNumber(peek()) && !isLabel(0) && keyword(true) == null;
    }

    /** Takes the keyword that comes next, if one does. */
    @Nullable
    Keyword takeKeyword() throws IOException {
        Phrase phrase = keyword(false);
        if (phrase == null) {
            return null;
        }
        ahead.subList(0, phrase.words().size()).clear();
        return phrase.keyword();
    }

    /** CPLEX knows a keyword by its place, and HiGHS by its spelling alone. We take it where no variable could be. */
    private @Nullable Phrase keyword(boolean inTerm) throws IOException {
        if (!peek().is(Kind.NAME)) {
            return null;
        }
        for (Phrase phrase : Keyword.startingWith(peek().text())) {
            if (phrase.words().size() == 1 ? standsAsKeyword(phrase.keyword(), inTerm) : continues(phrase)) {
                return phrase;
            }
        }
        return null;
    }

    private boolean continues(Phrase phrase) throws IOException {
        for (int k = 1; k < phrase.words().size(); k++) {
            if (peek(k).opensLine()
                    || !peek(k).text().equalsIgnoreCase(phrase.words().get(k))) {
                return false;
            }
        }
        return true;
    }

    private boolean standsAsKeyword(Keyword keyword, boolean inTerm) throws IOException {
        Token word = peek();
        Token next = peek(1);
        if (keyword == Keyword.END && next.is(Kind.END_OF_FILE)) {
            return true;
        }
        boolean known = columns.find(word.text()) != Declarations.UNKNOWN;
        boolean mayHaveSign = keyword == Keyword.CONSTRAINTS || keyword == Keyword.BOUNDS;
        if (followsName(next, known || !mayHaveSign)) {
            return false;
        } else if (word.opensLine() && word.column() <= margin) {
            return true;
        }
        return !known && (!inTerm || (word.opensLine() && mayHaveSign));
    }

    private static boolean followsName(Token next, boolean signDoes) {
        return switch (next.kind()) {
            case COLON, AT_MOST, AT_LEAST, EQUALS, TIMES, POWER, CLOSE -> true;
            case SIGN -> signDoes && !next.opensLine();
            default -> next.isWord("free") && !next.opensLine();
        };
    }

    InputException expected(String what) throws IOException {
        Token found = peek();
        return fault(
                found,
                "expected " + what + ", but found " + found.shown()
                        + (found.is(Kind.END_OF_FILE) ? "; it may be cut short" : ""));
    }

    InputException fault(Token token, String cause) {
        return lexer.fault(token, cause);
    }

    void warn(Token token, String message) {
        warnings.add(lexer.position(token), message);
    }

    /** Warns of a line as a whole. */
    void warn(int line, String message) {
        warnings.add(new SourcePosition(lexer.file(), line, 0), message);
    }
}
