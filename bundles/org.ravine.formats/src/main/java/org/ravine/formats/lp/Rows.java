package org.ravine.formats.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.SourcePosition;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.formats.lp.Token.Kind;
import org.ravine.formats.matrix.Declarations;
import org.ravine.formats.matrix.Limits;
import org.ravine.formats.text.Numbers;

/** What the Subject To section says. */
final class Rows {
    private final Tokens tokens;
    private final Sum sum;
    private final Declarations declared;
    private final SparseMatrix.Builder matrix = SparseMatrix.builder();
    private final DoubleStream.Builder lowers = DoubleStream.builder();
    private final DoubleStream.Builder uppers = DoubleStream.builder();
    private double lower;
    private double upper;

    Rows(Tokens tokens, Sum sum) {
        this.tokens = tokens;
        this.sum = sum;
        declared = new Declarations(tokens.lexer.allowance);
    }

    /** Reads a sum with a limit after it, before it, or on both sides. */
    void readRow() throws IOException {
        Token start = tokens.peek();
        int row = declare(start, readName());
        lower = NEGATIVE_INFINITY;
        upper = POSITIVE_INFINITY;
        sum.read(null);
        sum.requireSign();
        Token relation = tokens.takeRelation();
        if (sum.terms() > 0 || atLastNumber()) {
            readRightSide(relation);
        } else {
            limit(!relation.is(Kind.AT_LEAST), !relation.is(Kind.AT_MOST), Limits.read(sum.constant()));
            sum.read(null);
            if (sum.terms() == 0) {
                throw tokens.expected("a variable");
            } else if (tokens.peek().isRelation()) {
                requireOneDirection(tokens, relation);
                readRightSide(tokens.take());
            }
        }
        requireEnd();
        add(row, start);
    }

    /** Returns the empty name if the row has none. */
    private String readName() throws IOException {
        Token label = tokens.takeLabel();
        if (label == null && tokens.peek().isRelation()) {
            throw tokens.expected("the name or the first term of a row");
        } else if (label != null && tokens.peek().opensLine() && Keyword.isSpelled(label.text())) {
            tokens.warn(label, label.shown() + " is read as the name of a row; no colon follows a keyword");
        }
        return label == null ? "" : label.text();
    }

    private int declare(Token start, String name) {
        int earlier = declared.find(name);
        if (earlier != Declarations.UNKNOWN) {
            throw tokens.fault(
                    start, "the row " + start.shown() + " was already declared on line " + declared.line(earlier));
        }
        return declared.add(name, start.line(), start.column());
    }

    /** Whether a number comes next and ends the row, which then has no variables, as in 0 >= -1. */
    private boolean atLastNumber() throws IOException {
        int at = tokens.peek().is(Kind.SIGN) ? 1 : 0;
        return Tokens.isNumber(tokens.peek(at)) && (tokens.peek(at + 1).opensLine() || tokens.isLabel(at + 1));
    }

    private void readRightSide(Token relation) throws IOException {
        if (tokens.atVariable() && !tokens.peek().isWord("nan")) {
            throw tokens.expected("a number on the right, with all variables on the left");
        }
        limit(!relation.is(Kind.AT_MOST), !relation.is(Kind.AT_LEAST), tokens.takeLimit());
    }

    private void limit(boolean below, boolean above, double value) {
        lower = below ? value : lower;
        upper = above ? value : upper;
    }

    /** Refuses the relation that comes next, unless it goes on as the first one of a two-sided statement began. */
    static void requireOneDirection(Tokens tokens, Token first) throws IOException {
        if (first.is(Kind.EQUALS) || !tokens.peek().is(first.kind())) {
            throw tokens.fault(tokens.peek(), "two relations must both be <= or both be >=");
        }
    }

    /** Without this, the y of x >= 2 + y would pass for the start of the next row. */
    private void requireEnd() throws IOException {
        Token next = tokens.peek();
        if (!next.opensLine() && !tokens.isLabel(0) && !tokens.atSectionEnd()) {
            // An indicator, b = 1 <-> ..., is refused by name as soon as its arrow is reached.
            tokens.peek(1);
            throw tokens.fault(
                    next,
                    next.shown() + " follows the end of the row; the right side is one number, and a row with no name"
                            + " starts on a new line");
        }
    }

    private void add(int row, Token start) {
        double constant = sum.constant();
        if (constant != 0 && Double.isFinite(constant)) {
            tokens.warn(
                    start,
                    "the constant " + Numbers.format(constant) + " in this row is moved to the other side;"
                            + " HiGHS drops it");
        }
        lower = Limits.read(lower - constant);
        upper = Limits.read(upper - constant);
        if (!(lower < POSITIVE_INFINITY && upper > NEGATIVE_INFINITY)) {
            throw tokens.fault(start, "the row cannot reach its infinite limit");
        }
        lowers.add(lower);
        uppers.add(upper);
        for (int term = 0; term < sum.terms(); term++) {
            matrix.add(row, sum.column(term), sum.coefficient(term));
        }
    }

    Problem.Builder startProblem(int columns, String objectiveName) {
        return Problem.builder(matrix.build(declared.size(), columns))
                .rowBounds(
                        Values.of(lowers.build().toArray()),
                        Values.of(uppers.build().toArray()))
                .rowLabels(labels(objectiveName));
    }

    /** Rows with no name get one only now, since a later row may be given the one that they would take. */
    private Labels labels(String objectiveName) {
        Labels given = declared.labels(tokens.lexer.file());
        int[] attempts = new int[declared.size()];
        for (int i = 0; i < attempts.length; i++) {
            while (given.name(i).isEmpty() && isTaken(NumberedRows.made(i, attempts[i]), objectiveName)) {
                attempts[i]++;
            }
        }
        return new NumberedRows(given, attempts);
    }

    private boolean isTaken(String name, String objectiveName) {
        return name.equals(objectiveName) || declared.find(name) != Declarations.UNKNOWN;
    }

    private static final class NumberedRows implements Labels {
        private final Labels given;
        private final int[] attempts;

        NumberedRows(Labels given, int[] attempts) {
            this.given = given;
            this.attempts = attempts;
        }

        static String made(int row, int attempt) {
            return "c" + (row + 1) + (attempt == 0 ? "" : "_" + attempt);
        }

        @Override
        public String name(int index) {
            String name = given.name(index);
            return name.isEmpty() ? made(index, attempts[index]) : name;
        }

        @Override
        public Optional<SourcePosition> position(int index) {
            return given.position(index);
        }
    }
}
