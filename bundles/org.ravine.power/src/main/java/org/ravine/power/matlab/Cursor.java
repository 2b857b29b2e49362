package org.ravine.power.matlab;

import org.ravine.api.InputException;
import org.ravine.api.SourcePosition;

/** A place in a MATLAB text, which knows what counts as blank. */
final class Cursor {
    /** What is read past the end. A text file holds no such character. */
    static final char END = 0;

    private final String file;
    private final String text;
    private int at;
    private int line = 1;
    private int lineStart;

    Cursor(String file, String text) {
        this.file = file;
        this.text = text;
    }

    char peek() {
        return peek(0);
    }

    char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : END;
    }

    char next() {
        char c = peek();
        if (c != END) {
            at++;
        }
        if (c == '\n') {
            line++;
            lineStart = at;
        }
        return c;
    }

    boolean take(char wanted) {
        boolean isThere = peek() == wanted;
        if (isThere) {
            next();
        }
        return isThere;
    }

    static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\f' || Character.isSpaceChar(c);
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    boolean followsBlank() {
        return at > 0 && (isBlank(text.charAt(at - 1)) || at == lineStart);
    }

    /** Passes blanks, comments and continuations, but not the end of a line. Octave starts a comment with #. */
    void skipBlanks() {
        while (true) {
            if (isBlank(peek())) {
                next();
            } else if (peek() == '%' || peek() == '#') {
                skipComment();
            } else if (text.startsWith("...", at)) {
                skipToLineEnd();
                next();
            } else {
                return;
            }
        }
    }

    /** The marks of a block comment stand alone on their lines, and blocks nest. */
    private void skipComment() {
        SourcePosition start = position();
        int depth = isBlockMark('{') ? 1 : 0;
        skipToLineEnd();
        while (depth > 0) {
            if (next() == END) {
                throw new InputException(start, "this block comment is never closed with %}");
            }
            depth += isBlockMark('{') ? 1 : isBlockMark('}') ? -1 : 0;
            skipToLineEnd();
        }
    }

    private boolean isBlockMark(char brace) {
        String whole = text.substring(lineStart, lineEnd()).strip();
        return whole.equals("%" + brace) || whole.equals("#" + brace);
    }

    private int lineEnd() {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private void skipToLineEnd() {
        at = lineEnd();
    }

    /** A name with its fields, such as mpc.bus, or "" if none starts here. */
    String name() {
        int from = at;
        while (isLetter(peek())
                || (at > from && (isDigit(peek()) || peek() == '_' || (peek() == '.' && isLetter(peek(1)))))) {
            at++;
        }
        return text.substring(from, at);
    }

    /** The number that starts here. */
    double number() {
        int from = at;
        skipDigits();
        if (peek() == '.' && !text.startsWith("...", at)) {
            at++;
            skipDigits();
        }
        int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
        if ("eEdD".indexOf(peek()) >= 0 && isDigit(peek(1 + sign))) {
            at += 1 + sign;
            skipDigits();
        }
        return Double.parseDouble(text.substring(from, at).replace('d', 'e').replace('D', 'e'));
    }

    private void skipDigits() {
        while (isDigit(peek())) {
            at++;
        }
    }

    /** The text in the quotes that start here. A doubled quote stands for one. */
    String quoted() {
        SourcePosition start = position();
        char quote = next();
        StringBuilder content = new StringBuilder();
        for (char c = next(); c != quote || take(quote); c = next()) {
            if (c == '\n' || c == END) {
                throw new InputException(start, "this quote is not closed on its line");
            }
            content.append(c);
        }
        return content.toString();
    }

    SourcePosition position() {
        return new SourcePosition(file, line, at - lineStart + 1);
    }

    /** An error that says what stands here in place of something else. */
    InputException expected(String wanted) {
        String found = switch (peek()) {
            case END -> "the end of the file";
            case '\n' -> "the end of the line";
            default -> "'" + Character.toString(text.codePointAt(at)) + "'";
        };
        return new InputException(position(), "expected " + wanted + ", but found " + found);
    }
}
