package org.ravine.formats.lp;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ravine.formats.lp.Token.Kind;
import org.ravine.formats.matrix.Declarations;
import org.ravine.formats.matrix.PairTable;

/** Reads a sum of terms, and holds the latest: a constant, and one coefficient for each of its variables. */
final class Sum {
    private final Tokens tokens;
    private final Variables variables;
    /** For each column, the term that it had when it was last seen, in this sum or an earlier one. */
    private int[] termOf = new int[64];

    private int[] columns = new int[64];
    private double[] coefficients = new double[64];
    private int terms;
    private double constant;

    Sum(Tokens tokens, Variables variables) {
        this.tokens = tokens;
        this.variables = variables;
    }

    /**
     * Reads terms for as long as signs join them. There may be none.
     *
     * @param quadratic takes the entries of Q, or is null in a row
     */
    void read(@Nullable PairTable quadratic) throws IOException {
        terms = 0;
        constant = 0;
        Token first = tokens.peek();
        if (first.is(Kind.SIGN) || first.is(Kind.OPEN) || Tokens.isNumber(first) || tokens.atVariable()) {
            do {
                readTerm(quadratic);
            } while (tokens.peek().is(Kind.SIGN));
        }
        if (!Double.isFinite(constant) && (terms > 0 || quadratic != null || Double.isNaN(constant))) {
            throw tokens.fault(first, "the constant in this expression must be finite");
        }
    }

    private void readTerm(@Nullable PairTable quadratic) throws IOException {
        double factor = tokens.takeSigns();
        Token start = tokens.peek();
        if (start.is(Kind.OPEN)) {
            if (quadratic == null) {
                throw tokens.fault(start, "quadratic constraints are not supported");
            }
            readBracket(factor, quadratic);
            return;
        } else if (Tokens.isNumber(start)) {
            factor *= tokens.takeNumber();
            if (!tokens.skip(Kind.TIMES) && !tokens.atVariable()) {
                constant += factor;
                return;
            }
        }
        Token name = tokens.peek();
        add(variables.take(), factor, start, name);
        if (tokens.peek().is(Kind.TIMES) || tokens.peek().is(Kind.POWER)) {
            throw tokens.fault(
                    start,
                    Tokens.isNumber(tokens.peek(1)) && tokens.peek().is(Kind.TIMES)
                            ? "a coefficient stands before its variable"
                            : quadratic == null
                                    ? "quadratic constraints are not supported"
                                    : "quadratic terms stand in brackets, as in [ 2 x^2 + 4 x * y ] / 2");
        }
    }

    private void add(int column, double factor, Token start, Token name) {
        if (column >= termOf.length) {
            termOf = Arrays.copyOf(termOf, 2 * column);
        }
        int term = termOf[column];
        if (term < terms && columns[term] == column) {
            tokens.warn(name, name.shown() + " is in this expression twice; its coefficients are added");
            coefficients[term] = finite(coefficients[term] + factor, start);
            return;
        } else if (terms == columns.length) {
            columns = Arrays.copyOf(columns, 2 * terms);
            coefficients = Arrays.copyOf(coefficients, 2 * terms);
        }
        tokens.lexer.allowance.countEntry();
        termOf[column] = terms;
        columns[terms] = column;
        coefficients[terms++] = finite(factor, start) + 0.0; // turns -0 into 0
    }

    /** The bracket is x'Qx, so a square gives its entry of Q, and a product is shared by two entries. */
    private void readBracket(double sign, PairTable quadratic) throws IOException {
        tokens.take();
        for (boolean first = true; !tokens.skip(Kind.CLOSE); first = false) {
            if (!first && !tokens.peek().is(Kind.SIGN)) {
                throw tokens.expected("+, - or ]");
            }
            readProduct(sign * tokens.takeSigns(), quadratic);
        }
        if (!tokens.skip(Kind.SLASH) || !skipTwo()) {
            throw tokens.expected("/ 2 after the quadratic terms of the objective");
        }
    }

    private void readProduct(double sign, PairTable quadratic) throws IOException {
        Token start = tokens.peek();
        double factor = sign;
        if (Tokens.isNumber(start)) {
            factor *= tokens.takeNumber();
            tokens.skip(Kind.TIMES);
        }
        int one = variables.take();
        int other = one;
        if (tokens.skip(Kind.TIMES)) {
            other = variables.take();
        } else if (!tokens.skip(Kind.POWER)) {
            throw tokens.expected("^2 or * in a quadratic term");
        } else if (!skipTwo()) {
            throw tokens.expected("the power 2, since no other is supported");
        }
        if (tokens.peek().is(Kind.TIMES) || tokens.peek().is(Kind.POWER)) {
            throw tokens.fault(start, "terms of a degree above 2 are not supported");
        }
        int entry = quadratic.find(Math.max(one, other), Math.min(one, other));
        if (entry == Declarations.UNKNOWN) {
            tokens.lexer.allowance.countEntry();
            entry = quadratic.add(Math.max(one, other), Math.min(one, other), 0, start.line());
        }
        quadratic.setValue(entry, finite(quadratic.value(entry) + (one == other ? factor : factor / 2), start));
    }

    private boolean skipTwo() throws IOException {
        return tokens.peek().value() == 2 && tokens.skip(Kind.NUMBER);
    }

    private double finite(double coefficient, Token start) {
        if (!Double.isFinite(coefficient)) {
            throw tokens.fault(start, "a coefficient must be finite");
        }
        return coefficient;
    }

    /** Refuses a term that follows the sum with no sign. CPLEX would join the two names, and HiGHS would add them. */
    void requireSign() throws IOException {
        Token next = tokens.peek();
        if (next.is(Kind.SLASH)) {
            throw tokens.fault(next, "LP has no division; write the quotient as a decimal");
        } else if (!tokens.isLabel(0) && (next.is(Kind.OPEN) || Tokens.isNumber(next) || tokens.atVariable())) {
            throw tokens.fault(next, "there is no sign or relation before " + next.shown());
        }
    }

    int terms() {
        return terms;
    }

    int column(int term) {
        return columns[term];
    }

    double coefficient(int term) {
        return coefficients[term];
    }

    double constant() {
        return constant;
    }
}
