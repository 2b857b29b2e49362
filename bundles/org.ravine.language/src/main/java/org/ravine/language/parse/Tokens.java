package org.ravine.language.parse;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.language.parse.Token.Kind;
import org.ravine.model.Node;
import org.ravine.model.analysis.Spelling;
import org.ravine.model.analysis.Structure;
import org.ravine.model.source.SourceText;
import org.ravine.model.source.Span;

/** The place that the parser has reached in one file. */
final class Tokens {
    private static final int POLL_EVERY = 1 << 12;
    private static final int SHOWN = 30;

    final SourceText source;
    final Lexer lexer;

    private final Monitor monitor;
    private Token current;
    private String lastText = "";
    private int lastEnd;
    private boolean isData;
    private int count;

    Tokens(SourceText source, Monitor monitor) {
        this.source = source;
        this.monitor = monitor;
        lexer = new Lexer(source.text());
        current = lexer.scan(0, false);
    }

    Token peek() {
        return current;
    }

    /** How many tokens were scanned, some of them more than once. */
    int scanned() {
        return count;
    }

    Token after(Token token) {
        return scan(token.end());
    }

    private Token scan(int place) {
        if (++count % POLL_EVERY == 0 && monitor.shouldStop()) {
            throw new CancellationException();
        }
        return lexer.scan(place, isData);
    }

    /** The token after the bracket that closes the current one, or what ends the statement before that. */
    Token afterBrackets() {
        return afterBrackets(current);
    }

    Token afterBrackets(Token opening) {
        int depth = 0;
        Token token = opening;
        do {
            depth += token.nesting("(", ")") + token.nesting("{", "}");
            token = after(token);
        } while (depth > 0 && depth < Structure.MAX_DEPTH && !token.is(";") && token.kind() != Kind.END);
        return token;
    }

    Token next() {
        Token taken = current;
        lastText = taken.text();
        moveTo(taken.end());
        return taken;
    }

    void moveTo(int place) {
        lastEnd = place;
        current = scan(place);
    }

    /** Reads on from the last token that was taken by the rules of the data section, or of the model section. */
    void setData(boolean data) {
        isData = data;
        moveTo(lastEnd);
    }

    boolean at(String spelling) {
        return current.is(spelling);
    }

    boolean atEnd() {
        return current.kind() == Kind.END;
    }

    boolean take(String spelling) {
        boolean isThere = at(spelling);
        if (isThere) {
            next();
        }
        return isThere;
    }

    void expect(String spelling) {
        if (!take(spelling)) {
            throw expected("'" + spelling + "'");
        }
    }

    Token name(String what) {
        if (current.kind() == Kind.WORD && !current.isName()) {
            throw error("'" + current.text() + "' is a reserved word, and cannot be " + what);
        } else if (!current.isName()) {
            throw expected(what);
        }
        return next();
    }

    SyntaxError error(String message) {
        return new SyntaxError(span(current), current.kind() == Kind.BAD ? current.text() : message);
    }

    SyntaxError expected(String what) {
        return expected(what, List.of());
    }

    /** Takes the keywords that could stand here. */
    SyntaxError expected(String what, List<String> keywords) {
        if (atEnd()) {
            return new SyntaxError(justAfter(), "the file ends where " + what + " is expected");
        }
        String text = current.text();
        String shown = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
        String hint = Spelling.hint(text, keywords.stream());
        return error("expected " + what + ", not " + (current.kind() == Kind.STRING ? shown : "'" + shown + "'")
                + (hint.isEmpty() ? Slips.hint(what, lastText, shown) : hint));
    }

    /** Whether a line break stands between the last token that was taken and the current one. */
    boolean startsLine() {
        return lineEnd() < current.start();
    }

    /** Where the line of the last token ends, or the current token starts if that is sooner. */
    int lineEnd() {
        int at = lastEnd;
        while (at < current.start() && source.text().charAt(at) != '\n') {
            at++;
        }
        return at;
    }

    Span span(Token token) {
        return new Span(source, token.start(), token.end());
    }

    Span justAfter() {
        return new Span(source, lastEnd, lastEnd);
    }

    /** Gives a node the text from a place to the last token that was taken. */
    <T extends Node> T placed(T node, int start) {
        node.setSpan(new Span(source, start, Math.max(start, lastEnd)));
        return node;
    }
}
