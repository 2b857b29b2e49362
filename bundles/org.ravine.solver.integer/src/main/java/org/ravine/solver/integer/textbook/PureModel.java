package org.ravine.solver.integer.textbook;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.solver.integer.model.Stops;

/** A model whose variables are all integer, in whole numbers. */
final class PureModel {
    /** A bound this near to a whole number is that number. */
    private static final double NOISE = 1e-9;

    /** So is a large one that misses it in the last digits, but by no more than this. */
    private static final double MOST_NOISE = 1e-3;

    final Problem problem;

    /** The bounds, rounded inwards. They may cross. */
    final double[] lower;

    final double[] upper;

    /**
     * Rounds the bounds.
     *
     * @throws InputException if a variable is continuous
     */
    PureModel(Problem problem) {
        this.problem = problem;
        if (problem.columns() == 0) {
            throw new InputException("it has no integer variable");
        }
        lower = new double[problem.columns()];
        upper = new double[problem.columns()];
        for (int j = 0; j < lower.length; j++) {
            if (!problem.isInteger(j)) {
                throw new InputException(variable(j) + " is continuous, and all must be integer");
            }
            lower[j] = Math.ceil(snapped(problem.columnLower().get(j))) + 0.0; // the sum turns -0 into 0
            upper[j] = Math.floor(snapped(problem.columnUpper().get(j))) + 0.0;
        }
    }

    /** The whole number that a bound misses only by noise, or else the bound. */
    static double snapped(double bound) {
        double noise = Math.max(NOISE, Math.min(MOST_NOISE, Fraction.ULPS * Math.ulp(bound)));
        return Math.abs(bound - Math.rint(bound)) <= noise ? Math.rint(bound) : bound;
    }

    /** A variable as a message names it. */
    String variable(int column) {
        return "the variable '" + problem.columnLabels().name(column) + "'";
    }

    boolean hasCrossedBounds() {
        return IntStream.range(0, lower.length).anyMatch(j -> lower[j] > upper[j]);
    }

    /** The rows that have a limit, each converted when it is asked for. */
    Stream<WholeRow> rows() {
        SparseMatrix byRows = problem.matrix().transpose();
        Values low = problem.rowLower();
        Values high = problem.rowUpper();
        return IntStream.range(0, problem.rows())
                .filter(i -> Double.isFinite(low.get(i)) || Double.isFinite(high.get(i)))
                .mapToObj(i -> WholeRow.of(
                        problem.rowLabels().name(i),
                        entries(byRows, i).map(byRows::index).toArray(),
                        entries(byRows, i).mapToDouble(byRows::value).toArray(),
                        low.get(i),
                        high.get(i)));
    }

    /** All rows in the form a'x ≤ b. */
    List<WholeRow> inequalities(Search search) {
        List<WholeRow> sides = new ArrayList<>();
        rows().forEach(row -> {
            Stops.poll(search.monitor);
            sides.addAll(row.sides());
        });
        return sides;
    }

    private static IntStream entries(SparseMatrix byRows, int row) {
        return IntStream.range(byRows.start(row), byRows.start(row + 1));
    }

    /** The cost of a variable in a minimization. */
    double cost(int column) {
        return problem.sense().sign() * problem.cost().get(column);
    }

    /** The objective as a minimization, without its offset. */
    WholeRow objective() {
        int[] columns =
                IntStream.range(0, lower.length).filter(j -> cost(j) != 0).toArray();
        double[] costs = IntStream.of(columns).mapToDouble(this::cost).toArray();
        return WholeRow.of("objective", columns, costs, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    }

    /** A finite bound, exactly. */
    static BigInteger whole(double bound) {
        return new BigDecimal(bound).toBigInteger();
    }
}
