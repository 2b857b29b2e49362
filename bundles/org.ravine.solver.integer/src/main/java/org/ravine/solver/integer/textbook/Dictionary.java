package org.ravine.solver.integer.textbook;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ravine.solver.integer.model.Stops;

/**
 * A simplex tableau in exact arithmetic. Each line gives one quantity as (t0 + t1 v1 + ... + tn vn) / d in the nonbasic
 * variables v. Line 0 is to be minimized, and every other must be at least 0. A nonbasic variable keeps its line, so
 * the lines have a fixed order, in which the columns are compared lexicographically. A cut has no line: it binds while
 * its slack is nonbasic, and is gone once that turns basic.
 *
 * <p>The denominator d is the determinant of the basis, so the divisions of a pivot leave no remainder (Bareiss).
 */
final class Dictionary {
    static final int NONE = -1;

    private final BigInteger[][] lines;
    private final Search search;

    /** For each column from 1, the line of its variable, or minus the number of its cut. */
    private final int[] owners;

    private BigInteger denominator = BigInteger.ONE;

    /** Takes lines of which 1 to n are those of the n nonbasic variables themselves. */
    Dictionary(BigInteger[][] lines, Search search) {
        this.lines = lines;
        this.search = search;
        owners = IntStream.range(0, lines[0].length).toArray();
    }

    int lines() {
        return lines.length;
    }

    /** The number of nonbasic variables, plus 1 for the values. */
    int width() {
        return owners.length;
    }

    int owner(int column) {
        return owners[column];
    }

    BigInteger[] line(int line) {
        return lines[line];
    }

    BigInteger denominator() {
        return denominator;
    }

    double number(BigInteger entry) {
        return Fraction.quotient(entry, denominator);
    }

    /** The fractional part of a line's value, times d. */
    BigInteger fraction(int line) {
        return lines[line][0].mod(denominator);
    }

    /**
     * The slack of Gomory's cut from a line x + sum a v = b, or from its negative: sum {a} v - {b}, where {a} is the
     * fractional part.
     */
    BigInteger[] cut(int line, boolean negated) {
        BigInteger[] slack = new BigInteger[width()];
        Arrays.setAll(slack, j -> (negated == (j == 0) ? lines[line][j].negate() : lines[line][j]).mod(denominator));
        slack[0] = slack[0].negate();
        return slack;
    }

    void dropObjective() {
        Arrays.fill(lines[0], BigInteger.ZERO);
    }

    /** The line that is furthest below 0. */
    int mostNegative() {
        int worst = NONE;
        for (int i = 1; i < lines.length; i++) {
            if (lines[i][0].signum() < 0 && (worst == NONE || lines[i][0].compareTo(lines[worst][0]) < 0)) {
                worst = i;
            }
        }
        return worst;
    }

    /** The dual ratio test: of the columns that lift a line, the least per unit, compared from a given line down. */
    int entering(BigInteger[] leaving, int from) {
        int best = NONE;
        for (int j = 1; j < width(); j++) {
            if (leaving[j].signum() > 0 && (best == NONE || isLess(j, best, leaving, from))) {
                best = j;
            }
        }
        return best;
    }

    private boolean isLess(int a, int b, BigInteger[] divisors, int from) {
        int order = 0;
        for (int i = from; order == 0 && i < lines.length; i++) {
            order = lines[i][a].multiply(divisors[b]).compareTo(lines[i][b].multiply(divisors[a]));
        }
        return order < 0;
    }

    /** Of the columns whose first nonzero entry is negative, that of the first variable (Bland's rule). */
    int improving() {
        int best = NONE;
        for (int j = 1; j < width(); j++) {
            int i = 0;
            while (lines[i][j].signum() == 0) {
                i++;
            }
            if (lines[i][j].signum() < 0 && (best == NONE || owners[j] < owners[best])) {
                best = j;
            }
        }
        return best;
    }

    /** The primal ratio test: the first of the lines that reach 0 first as a column grows. */
    int blocking(int column) {
        int best = NONE;
        for (int i = 1; i < lines.length; i++) {
            if (lines[i][column].signum() < 0 && (best == NONE || blocksSooner(lines[i], lines[best], column))) {
                best = i;
            }
        }
        return best;
    }

    private static boolean blocksSooner(BigInteger[] a, BigInteger[] b, int column) {
        return a[0].multiply(b[column]).compareTo(b[0].multiply(a[column])) > 0;
    }

    /** Makes the variable of a line, or the slack of a cut, the nonbasic one of a column. */
    void pivot(BigInteger[] leaving, int owner, int column) {
        boolean isNegative = leaving[column].signum() < 0;
        BigInteger[] source = leaving.clone();
        BigInteger pivot = source[column].abs();
        for (BigInteger[] line : lines) {
            Stops.poll(search.monitor);
            BigInteger factor = isNegative ? line[column].negate() : line[column];
            if (factor.signum() == 0 && pivot.equals(denominator)) {
                continue;
            }
            for (int j = 0; j < line.length; j++) {
                line[j] = j == column
                        ? factor
                        : line[j].multiply(pivot)
                                .subtract(factor.multiply(source[j]))
                                .divide(denominator);
            }
        }
        denominator = pivot;
        owners[column] = owner;
        requireRoom(search, lines.length, width(), denominator.bitLength());
    }

    /** A number takes some 64 bytes beside its digits. */
    static void requireRoom(Search search, int lines, int width, int bits) {
        search.requireRoom((double) lines * width * (64 + bits / 8.0), "the exact tableau");
    }
}
