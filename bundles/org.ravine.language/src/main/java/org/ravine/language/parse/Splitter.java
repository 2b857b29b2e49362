package org.ravine.language.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.ravine.language.parse.Token.Kind;

/** Cuts any text into sentences and comments without parsing it, so that a half-typed statement keeps its tokens. */
public final class Splitter {
    private static final Set<String> DECLARING = Set.of("set", "param", "var", "minimize", "maximize", "table");
    private static final Set<String> COMMANDING = Set.of("check", "display", "printf", "for", "let", "fix");
    private static final Set<String> ALONE = Set.of("solve", "data", "end");

    private final String text;
    private final Lexer lexer;
    private final List<Sentence> sentences = new ArrayList<>();
    private final List<Lexeme> comments = new ArrayList<>();

    /** For each open loop, whether its body is in braces. */
    private final Deque<Boolean> loops = new ArrayDeque<>();

    private List<Lexeme> words = new ArrayList<>();
    private boolean isInData;
    private int done;

    /** Takes a text whose lines end in a line feed. All that follows {@code end;} becomes one comment. */
    public Splitter(String text, boolean startsInData) {
        this.text = text;
        lexer = new Lexer(text);
        isInData = startsInData;
        for (Token first = lexer.scan(0, false); first.kind() != Kind.END; first = lexer.scan(done, false)) {
            sentence(first);
            if (isMarker("end")) {
                String rest = text.substring(done).stripLeading();
                if (!rest.isEmpty()) {
                    comments.add(new Lexeme(Lexeme.Type.COMMENT, rest.stripTrailing(), text.length() - rest.length()));
                }
                return;
            }
            isInData = isMarker("data") || (isInData && !isMarker("model"));
        }
        passComments(text.length());
    }

    public List<Sentence> sentences() {
        return Collections.unmodifiableList(sentences);
    }

    public List<Lexeme> comments() {
        return Collections.unmodifiableList(comments);
    }

    static boolean opensBlock(String word) {
        return word.equals("set") || word.equals("param") || word.equals("var");
    }

    private boolean isMarker(String word) {
        return words.size() == 2 && words.get(0).is(word) && words.get(1).is(";");
    }

    private void sentence(Token first) {
        words = new ArrayList<>();
        take(first);
        if (first.is("}") && !loops.isEmpty()) {
            loops.pop();
        } else if (declares(first)) {
            loops.clear();
        }
        sentences.add(new Sentence(Collections.unmodifiableList(words), loops.size(), isInData));
        if (first.is("for") && lexer.scan(done, false).is("{")) {
            loopHead();
            return;
        } else if (isInData && opensBlock(first.text())) {
            dataBlock();
        } else if (!first.is("}") && !first.is(";")) {
            statement();
        }
        while (!loops.isEmpty() && !loops.getFirst()) {
            loops.pop();
        }
    }

    private void loopHead() {
        int depth = 0;
        do {
            Token token = lexer.scan(done, false);
            if (token.kind() == Kind.END || token.is(";") || startsStatement(token)) {
                return;
            }
            depth += take(token).nesting("{", "}");
        } while (depth > 0);
        takeIf(":");
        loops.push(takeIf("{"));
    }

    private void statement() {
        int depth = 0;
        boolean isInPiecewise = false;
        for (Token token = lexer.scan(done, false); token.kind() != Kind.END; token = lexer.scan(done, false)) {
            if (startsStatement(token) || (token.is("}") && depth == 0 && !loops.isEmpty())) {
                return;
            }
            depth += take(token).nesting("{", "}");
            if (token.is(";") && !isInPiecewise) {
                return;
            }
            isInPiecewise = token.is("<<") || (isInPiecewise && !token.is(";"));
        }
    }

    private void dataBlock() {
        for (Token token = lexer.scan(done, true); token.kind() != Kind.END; token = lexer.scan(done, true)) {
            boolean isNext = DataParser.startsBlock(token, before -> lexer.scan(before.end(), true));
            if ((isNext && startsLine(token)) || take(token).is(";")) {
                return;
            }
        }
    }

    /** No sound statement goes on with such a line, so the one before it lacks its end. */
    private boolean startsStatement(Token token) {
        if (token.kind() != Kind.WORD || !startsLine(token)) {
            return false;
        }
        Token next = lexer.scan(token.end(), false);
        boolean hasOperand = next.isName() || next.is("{") || next.kind() == Kind.STRING;
        return declares(token)
                || (COMMANDING.contains(token.text()) && hasOperand)
                || (ALONE.contains(token.text()) && next.is(";"));
    }

    private boolean declares(Token token) {
        Token next = lexer.scan(token.end(), false);
        return token.is("s.t.")
                || (DECLARING.contains(token.text()) && next.isName())
                || ((token.is("subject") || token.is("subj")) && next.is("to"));
    }

    private boolean startsLine(Token token) {
        for (int at = done; at < token.start(); at++) {
            if (text.charAt(at) == '\n') {
                return true;
            }
        }
        return false;
    }

    private boolean takeIf(String spelling) {
        Token token = lexer.scan(done, false);
        if (token.is(spelling)) {
            take(token);
        }
        return token.is(spelling);
    }

    private Token take(Token token) {
        passComments(token.start());
        Lexeme.Type type = switch (token.kind()) {
            case WORD -> Lexeme.Type.WORD;
            case NUMBER -> Lexeme.Type.NUMBER;
            case STRING -> Lexeme.Type.STRING;
            case SIGN -> Lexeme.Type.SIGN;
            case BARE -> Lexeme.Type.BARE;
            case BAD, END -> Lexeme.Type.BAD;
        };
        String written = type == Lexeme.Type.BAD ? text.substring(token.start(), token.end()) : token.text();
        words.add(new Lexeme(type, written, token.start()));
        done = token.end();
        return token;
    }

    /** Between two tokens stand only blanks and whole comments. */
    private void passComments(int until) {
        for (int at = done; at < until; ) {
            int end = switch (text.charAt(at)) {
                case '#' -> text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
                case '/' -> text.indexOf("*/", at + 2) + 2;
                default -> at;
            };
            if (end > at) {
                comments.add(
                        new Lexeme(Lexeme.Type.COMMENT, text.substring(at, end).stripTrailing(), at));
            }
            at = Math.max(at + 1, end);
        }
    }
}
