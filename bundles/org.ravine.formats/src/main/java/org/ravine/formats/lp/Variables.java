package org.ravine.formats.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;
import org.ravine.api.Problem;
import org.ravine.api.Values;
import org.ravine.formats.lp.Token.Kind;
import org.ravine.formats.matrix.Declarations;
import org.ravine.formats.matrix.Names;

/** The columns, numbered as they first appear, and what the Bounds, General and Binary sections say of them. */
final class Variables {
    private static final Pattern QUOTIENT = Pattern.compile("/[0-9.]+$");

    private final Tokens tokens;
    private final Declarations declared;
    private final Side lower = new Side("lower", 0, POSITIVE_INFINITY);
    private final Side upper = new Side("upper", POSITIVE_INFINITY, NEGATIVE_INFINITY);
    private final BitSet integers = new BitSet();
    private final BitSet binaries = new BitSet();

    Variables(Tokens tokens) {
        this.tokens = tokens;
        declared = tokens.columns;
    }

    int size() {
        return declared.size();
    }

    /** Takes a variable, and returns its column. */
    int take() throws IOException {
        if (!tokens.atVariable()) {
            throw tokens.expected("a variable");
        }
        Token name = tokens.take();
        int column = declared.find(name.text());
        return column == Declarations.UNKNOWN ? declare(name) : column;
    }

    private int declare(Token name) {
        if (name.isWord("nan")) {
            throw tokens.fault(name, name.shown() + " is not a number");
        } else if (Keyword.isSpelled(name.text())) {
            tokens.warn(name, name.shown() + " is read as a variable; other programs may take it for a keyword");
        } else if (name.text().contains("/") && QUOTIENT.matcher(name.text()).find()) {
            tokens.warn(name, name.shown() + " is read as one name, as CPLEX reads it; LP has no division");
        }
        return declared.add(name.text(), name.line(), name.column());
    }

    /** A variable that is new outside the objective and the rows is likely to be misspelt. */
    private int takeKnown() throws IOException {
        Token name = tokens.peek();
        int known = size();
        int column = take();
        if (column == known) {
            tokens.warn(name, name.shown() + " is in neither the objective nor a row above; it is a new variable");
        }
        return column;
    }

    /** Reads l <= x <= u, either half of it, the same with >=, x = v, or x free. */
    void readBound() throws IOException {
        Token start = tokens.peek();
        if (start.is(Kind.SIGN) || Tokens.isNumber(start)) {
            double value = tokens.takeLimit();
            if (tokens.peek().is(Kind.NAME) && !tokens.peek().opensLine()) {
                throw tokens.fault(start, "a bound has no coefficient; write this under Subject To");
            }
            Token relation = tokens.takeRelation();
            int column = takeKnown();
            apply(column, !relation.is(Kind.AT_LEAST), !relation.is(Kind.AT_MOST), value, start);
            if (tokens.peek().isRelation()) {
                Rows.requireOneDirection(tokens, relation);
                readRightSide(column, start);
            }
            return;
        } else if (tokens.isLabel(0)) {
            throw tokens.fault(start, "a bound has no name; write this under Subject To");
        }
        int column = takeKnown();
        if (tokens.peek().isWord("free")) {
            tokens.take();
            lower.set(column, NEGATIVE_INFINITY, start);
            upper.set(column, POSITIVE_INFINITY, start);
        } else if (tokens.peek().isRelation()) {
            readRightSide(column, start);
        } else {
            throw tokens.expected("<=, >=, = or free after " + start.shown() + " in Bounds");
        }
    }

    private void readRightSide(int column, Token start) throws IOException {
        Token relation = tokens.take();
        apply(column, !relation.is(Kind.AT_MOST), !relation.is(Kind.AT_LEAST), tokens.takeLimit(), start);
    }

    private void apply(int column, boolean below, boolean above, double value, Token start) {
        if (below) {
            lower.set(column, value, start);
        }
        if (above) {
            upper.set(column, value, start);
        }
    }

    /** Reads one name of a General or Binary section. */
    void readInteger(boolean binary) throws IOException {
        int column = takeKnown();
        integers.set(column);
        if (binary) {
            binaries.set(column);
        }
    }

    void addTo(Problem.Builder problem) {
        double[] least = lower.toArray();
        double[] most = upper.toArray();
        for (int j = 0; j < least.length; j++) {
            if (binaries.get(j)) {
                least[j] = Math.max(least[j], 0);
                most[j] = Math.min(most[j], 1);
            }
            if (most[j] < 0 && lower.lines[j] == 0) {
                tokens.warn(
                        upper.lines[j],
                        Names.quoted(declared.name(j)) + " has a negative upper bound and keeps the lower bound 0, as"
                                + " CPLEX and HiGHS read it, so no value fits; give it a lower bound, such as -inf");
            }
        }
        problem.columnBounds(Values.of(least), Values.of(most))
                .integers(integers)
                .columnLabels(declared.labels(tokens.lexer.file()));
    }

    /** The lower or the upper bounds. */
    private final class Side {
        private final String name;
        private final double standard;
        private final double impossible;
        private double[] values = new double[0];
        /** The line that gave each bound, or 0. */
        private int[] lines = new int[0];

        Side(String name, double standard, double impossible) {
            this.name = name;
            this.standard = standard;
            this.impossible = impossible;
        }

        void set(int column, double value, Token start) {
            if (column >= lines.length) {
                resize(Math.max(size(), 2 * lines.length));
            }
            if (value == impossible) {
                throw tokens.fault(start, describe(column) + " is infinite on the wrong side");
            } else if (lines[column] > 0 && values[column] != value) {
                tokens.warn(start, describe(column) + " replaces the one on line " + lines[column]);
            }
            values[column] = value;
            lines[column] = start.line();
        }

        private String describe(int column) {
            return "the " + name + " bound of " + Names.quoted(declared.name(column));
        }

        double[] toArray() {
            resize(size());
            return values;
        }

        private void resize(int length) {
            int kept = Math.min(values.length, length);
            values = Arrays.copyOf(values, length);
            lines = Arrays.copyOf(lines, length);
            Arrays.fill(values, kept, length, standard);
        }
    }
}
