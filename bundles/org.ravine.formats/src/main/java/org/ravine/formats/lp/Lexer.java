package org.ravine.formats.lp;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ravine.api.InputException;
import org.ravine.api.Options;
import org.ravine.api.SourcePosition;
import org.ravine.formats.lp.Token.Kind;
import org.ravine.formats.matrix.Allowance;
import org.ravine.formats.matrix.Names;
import org.ravine.formats.text.Characters;
import org.ravine.formats.text.Numbers;

/** Cuts a file into tokens. It never holds a whole line, since some programs write a whole objective on one. */
final class Lexer {
    static final String LP_SOLVE = "lp_solve's LP format is not supported, only CPLEX's";

    /** The comments in which CPLEX, SCIP, GLPK and Gurobi give the name of the model. */
    private static final Pattern TITLE =
            Pattern.compile("\\\\ ?(?: *Problem name *:|\\* Problem:|Model (?=\\S+$))(.*?)(?:\\*\\\\)?");

    /** This much is in the buffer at the start of a token, so one that reaches the buffer's end is too long. */
    private static final int WINDOW = Names.LONGEST + 4;

    final Allowance allowance;
    private final String file;
    private final Characters text;
    private final char[] buffer = new char[8 * WINDOW];
    private int at;
    private int end;
    private boolean exhausted;
    private int line = 1;
    private long column = 1;
    private boolean opensLine = true;
    private boolean begun;
    private String title = "";

    Lexer(String file, Characters text, Options options) {
        this.file = file;
        this.text = text;
        allowance = new Allowance(LpFormat.COMMON, options, this::fault);
    }

    /** The name that a comment at the top gives the model, or an empty one. */
    String title() {
        return title;
    }

    Token next() throws IOException {
        skipFiller();
        if (at == end) {
            return new Token(Kind.END_OF_FILE, "", 0, line, column(), true);
        }
        char c = buffer[at];
        char after = ahead(1);
        refuseOtherLanguages(c, after);
        begun = true;
        return switch (c) {
            case '+' -> take(Kind.SIGN, 1, 1);
            case '-' -> take(Kind.SIGN, 1, -1);
            case '<' -> take(Kind.AT_MOST, after == '=' ? 2 : 1, 0);
            case '>' -> take(Kind.AT_LEAST, after == '=' ? 2 : 1, 0);
            case '=' -> equality(after);
            case ':' -> take(Kind.COLON, 1, 0);
            case '*' -> take(Kind.TIMES, 1, 0);
            case '^' -> take(Kind.POWER, 1, 0);
            case '/' -> take(Kind.SLASH, 1, 0);
            case '[' -> take(Kind.OPEN, 1, 0);
            case ']' -> take(Kind.CLOSE, 1, 0);
            default -> isDigit(c) || (c == '.' && isDigit(after)) ? number() : name();
        };
    }

    private void refuseOtherLanguages(char c, char after) {
        if (c == '-' && after == '>') {
            throw fault("indicator constraints (->) are not supported");
        } else if (c == ':' && after == ':') {
            throw fault("special ordered sets (SOS) are not supported");
        } else if (c == '/' && (after == '*' || after == '/')) {
            throw fault(LP_SOLVE + ", where a comment starts with a backslash");
        }
    }

    private Token equality(char after) {
        return switch (after) {
            case '<' -> take(Kind.AT_MOST, 2, 0);
            case '>' -> take(Kind.AT_LEAST, 2, 0);
            default -> take(Kind.EQUALS, after == '=' ? 2 : 1, 0);
        };
    }

    /** An e starts an exponent only if digits follow, so 2e3x is 2000 x and 2ex is 2 ex. */
    private Token number() {
        int length = afterDigits(0);
        if (ahead(length) == '.') {
            length = afterDigits(length + 1);
        }
        if (ahead(length) == 'e' || ahead(length) == 'E') {
            int digit = length + (ahead(length + 1) == '+' || ahead(length + 1) == '-' ? 2 : 1);
            length = isDigit(ahead(digit)) ? afterDigits(digit) : length;
        }
        if (length > Names.LONGEST) {
            throw fault("the number is longer than " + Names.LONGEST + " characters");
        } else if (".,'".indexOf(ahead(length)) >= 0 && isDigit(ahead(length + 1))) {
            throw fault(Names.quoted(new String(buffer, at, afterDigits(length + 1)))
                    + " is not a number; write one decimal point, and no separators of thousands");
        }
        return take(Kind.NUMBER, length, Numbers.parse(buffer, at, at + length));
    }

    private int afterDigits(int from) {
        int offset = from;
        while (isDigit(ahead(offset))) {
            offset++;
        }
        return offset;
    }

    /** Gurobi writes subscripts as in x[a,b-1], so brackets that touch a name belong to it, with all they hold. */
    private Token name() {
        int length = 0;
        int depth = 0;
        for (; at + length < end && !isSpace(buffer[at + length]); length++) {
            char c = buffer[at + length];
            if (c == '[' || (c == ']' && depth > 0)) {
                depth += c == '[' ? 1 : -1;
            } else if (depth == 0 && endsName(c)) {
                break;
            }
        }
        if (length == 0) {
            throw fault(String.format(
                    Locale.ROOT,
                    "the character '%c' (U+%04X) is not part of LP; operators are written as in + - <= >= ^2",
                    buffer[at],
                    (int) buffer[at]));
        }
        String cause = Names.fault(buffer, at, at + length, LpFormat.COMMON.format());
        if (cause != null) {
            throw fault(cause);
        }
        Token name = take(Kind.NAME, length, 0);
        requireWellFormed(name, depth == 0);
        return name;
    }

    /** A typographic minus or a superscript would otherwise become part of a name, and so change the model unseen. */
    private static boolean endsName(char c) {
        if (c < 0x80) {
            return "+-<>=:*^]\\".indexOf(c) >= 0;
        }
        int type = Character.getType(c);
        return type == Character.DASH_PUNCTUATION
                || type == Character.MATH_SYMBOL
                || type == Character.OTHER_NUMBER
                || type == Character.FORMAT;
    }

    /** CPLEX allows semicolons and parentheses in names, but in these places their author meant something else. */
    private void requireWellFormed(Token name, boolean closed) {
        String word = name.text();
        if (word.startsWith(";") || word.endsWith(";")) {
            throw fault(name, LP_SOLVE + ", where no semicolon ends a statement");
        } else if (word.startsWith("(") && word.indexOf(')') < 0) {
            throw fault(name, "LP has no parentheses; multiply them out");
        } else if (word.startsWith(".") || word.startsWith(",")) {
            throw fault(name, name.shown() + " is neither a number nor a name");
        } else if (!closed) {
            throw fault(name, "the name " + name.shown() + " does not close its bracket; a name holds no spaces");
        }
    }

    private Token take(Kind kind, int length, double value) {
        Token token = new Token(kind, new String(buffer, at, length), value, line, column(), opensLine);
        at += length;
        column += length;
        opensLine = false;
        return token;
    }

    private void skipFiller() throws IOException {
        boolean inComment = false;
        for (fill(); at < end; fill()) {
            char c = buffer[at];
            if (c == '\n' || c == '\r') {
                endLine(c == '\r' && ahead(1) == '\n' ? 2 : 1);
                inComment = false;
            } else if (c == Characters.BYTE_ORDER_MARK && column == 1) {
                at++;
            } else if (inComment || c == '\\' || Names.isBlank(c)) {
                if (c == '\\' && !inComment) {
                    inComment = true;
                    readTitle();
                }
                at++;
                column++;
            } else {
                break;
            }
        }
    }

    private void endLine(int length) {
        if (line == Integer.MAX_VALUE) {
            throw fault("the file has too many lines");
        }
        at += length;
        line++;
        column = 1;
        opensLine = true;
    }

    private void readTitle() {
        if (begun || !title.isEmpty()) {
            return;
        }
        int length = 0;
        while (length < WINDOW && at + length < end && ahead(length) != '\n' && ahead(length) != '\r') {
            length++;
        }
        Matcher matcher = TITLE.matcher(new String(buffer, at, length).strip());
        if (matcher.matches()) {
            title = Names.title(matcher.group(1));
        }
    }

    private void fill() throws IOException {
        if (end - at >= WINDOW || exhausted) {
            return;
        }
        System.arraycopy(buffer, at, buffer, 0, end - at);
        end -= at;
        at = 0;
        while (end < WINDOW && !exhausted) {
            int count = text.read(buffer, end);
            allowance.countText(count);
            end += count;
            exhausted = count == 0;
        }
    }

    private char ahead(int offset) {
        return at + offset < end ? buffer[at + offset] : ' ';
    }

    private static boolean isSpace(char c) {
        return c == '\n' || c == '\r' || Names.isBlank(c);
    }

    private static boolean isDigit(char c) {
        return '0' <= c && c <= '9';
    }

    private int column() {
        return (int) Math.min(column, Integer.MAX_VALUE);
    }

    String file() {
        return file;
    }

    SourcePosition position(Token token) {
        return new SourcePosition(file, token.line(), token.column());
    }

    InputException fault(Token token, String cause) {
        return new InputException(position(token), cause);
    }

    private InputException fault(String cause) {
        return new InputException(new SourcePosition(file, line, column()), cause);
    }
}
