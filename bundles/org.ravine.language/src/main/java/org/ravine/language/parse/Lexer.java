package org.ravine.language.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ravine.formats.text.Lines;
import org.ravine.formats.text.TextFile;
import org.ravine.language.parse.Token.Kind;
import org.ravine.model.analysis.Words;
import org.ravine.tables.Query;

/** Finds the token at any place of a text, by the rules of the model section or of the data section. */
final class Lexer {
    /** None has more than two characters. */
    private static final List<String> SIGNS = List.of(
            "**", "<=", ">=", "==", "<>", "!=", "&&", "||", ":=", "..", ">>", "<<", ",", ";", "[", "]", "(", ")", "+",
            "-", "*", "/", "^", "&", "<", ">", "=", "!", ".", ":", "~", "{", "}", "|");

    /** For each ASCII character, the signs that start with it, the longest first. */
    private static final String[][] SIGNS_BY_START = IntStream.range(0, 128)
            .mapToObj(c -> SIGNS.stream().filter(sign -> sign.charAt(0) == c).toArray(String[]::new))
            .toArray(String[][]::new);

    private final String text;
    private final Deque<Comment> comments = new ArrayDeque<>();
    private int lastComment = -1;

    /** The latest token, and how it was asked for. After a look ahead, the same one is asked for again. */
    private Token latest = new Token(Kind.END, "", 0, 0);

    private int latestFrom = -1;
    private boolean isLatestData;

    private record Comment(int start, String text) {}

    Lexer(String text) {
        this.text = text;
    }

    Token scan(int from, boolean isData) {
        if (from != latestFrom || isData != isLatestData) {
            latest = tokenAt(afterBlanks(from), isData);
            latestFrom = from;
            isLatestData = isData;
        }
        return latest;
    }

    private Token tokenAt(int at, boolean isData) {
        if (at == text.length()) {
            return new Token(Kind.END, "", at, at);
        }
        char c = text.charAt(at);
        if (isData && Words.isBare(c)) {
            return token(Kind.BARE, at, afterRun(at, true));
        } else if (Words.startsName(c)) {
            return token(Kind.WORD, at, text.startsWith("s.t.", at) ? at + 4 : afterRun(at, false));
        } else if (Words.isDigit(c) || (c == '.' && Words.isDigit(charAt(at + 1)))) {
            return number(at);
        } else if (c == '\'' || c == '"') {
            return string(at);
        } else if (c == '/' && charAt(at + 1) == '*') {
            return new Token(Kind.BAD, "this comment is never closed", at, text.length());
        }
        return sign(at);
    }

    private Token sign(int at) {
        char c = text.charAt(at);
        for (String sign : c < SIGNS_BY_START.length ? SIGNS_BY_START[c] : new String[0]) {
            if (sign.length() == 1 || charAt(at + 1) == sign.charAt(1)) {
                return new Token(Kind.SIGN, sign, at, at + sign.length());
            }
        }
        return new Token(Kind.BAD, stray(text.codePointAt(at)), at, text.offsetByCodePoints(at, 1));
    }

    private static String stray(int c) {
        if (c == Lines.UNDECODABLE) {
            return TextFile.undecodable(Query.ENCODING.key());
        }
        String meant = switch (c) {
            case '‘', '’', '“', '”' -> "; write a straight quote";
            case '−', '–', '—' -> "; write a plain minus";
            case '≤' -> "; write <=";
            case '≥' -> "; write >=";
            default -> "";
        };
        boolean isVisible = !Character.isISOControl(c) && Character.getType(c) != Character.FORMAT;
        String shown = isVisible ? "'" + Character.toString(c) + "'" : String.format(Locale.ROOT, "U+%04X", c);
        return "the character " + shown + " cannot stand here" + meant;
    }

    private char charAt(int at) {
        return at < text.length() ? text.charAt(at) : '\n';
    }

    private Token token(Kind kind, int start, int end) {
        return new Token(kind, text.substring(start, end), start, end);
    }

    private int afterRun(int from, boolean isData) {
        int at = from;
        while (isData ? Words.isBare(charAt(at)) : Words.continuesName(charAt(at))) {
            at++;
        }
        return at;
    }

    private int afterDigits(int from) {
        int at = from;
        while (Words.isDigit(charAt(at))) {
            at++;
        }
        return at;
    }

    /** The first dot of {@code 1..n} is not a decimal point. */
    private Token number(int start) {
        int end = afterDigits(start);
        if (charAt(end) == '.' && charAt(end + 1) != '.') {
            end = afterDigits(end + 1);
        }
        int exponent = charAt(end + 1) == '+' || charAt(end + 1) == '-' ? end + 2 : end + 1;
        if (Character.toLowerCase(charAt(end)) == 'e' && Words.isDigit(charAt(exponent))) {
            end = afterDigits(exponent);
        }
        if (Words.startsName(charAt(end))) {
            return new Token(Kind.BAD, "a number runs into a name; a product needs *", start, afterRun(end, false));
        }
        return token(Kind.NUMBER, start, end);
    }

    private Token string(int start) {
        char mark = text.charAt(start);
        int at = start + 1;
        while (charAt(at) != mark || charAt(at + 1) == mark) {
            if (charAt(at) == '\n') {
                return new Token(Kind.BAD, "this string is not closed on its line", start, at);
            }
            at += charAt(at) == mark ? 2 : 1;
        }
        Token string = token(Kind.STRING, start, at + 1);
        if (Words.isQuotable(string.text())) {
            return string;
        }
        int culprit = string.text()
                .chars()
                .filter(c -> !Words.isQuotable(String.valueOf((char) c)))
                .findFirst()
                .orElseThrow();
        return new Token(Kind.BAD, stray(culprit), start, at + 1);
    }

    private int afterBlanks(int from) {
        int at = from;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (isBlank(c)) {
                at++;
            } else if (c == '#') {
                int end = text.indexOf('\n', at);
                at = comment(at, at + 1, end < 0 ? text.length() : end);
            } else if (c == '/' && charAt(at + 1) == '*' && text.indexOf("*/", at + 2) >= 0) {
                at = comment(at, at + 2, text.indexOf("*/", at + 2)) + 2;
            } else {
                break;
            }
        }
        return at;
    }

    private static boolean isBlank(char c) {
        return c < 128
                ? c == ' ' || (c < ' ' && Character.isWhitespace(c))
                : Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
    }

    /** A look ahead passes a comment more than once. */
    private int comment(int start, int from, int to) {
        if (start > lastComment) {
            lastComment = start;
            comments.add(new Comment(start, text.substring(from, to)));
        }
        return to;
    }

    /** Takes the lines of the comments that start before a place. */
    List<String> commentsBefore(int place) {
        List<String> lines = new ArrayList<>();
        while (!comments.isEmpty() && comments.getFirst().start() < place) {
            for (String line : comments.removeFirst().text().split("\n", -1)) {
                String clean = Words.isQuotable(line) ? line : line.replaceAll("[\\x00-\\x1f\\x{fffd}-\\x{ffff}]", "?");
                lines.add((clean.startsWith(" ") ? clean.substring(1) : clean).stripTrailing());
            }
        }
        return lines;
    }
}
