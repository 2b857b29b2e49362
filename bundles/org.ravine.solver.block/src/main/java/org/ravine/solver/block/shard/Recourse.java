package org.ravine.solver.block.shard;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.lu.SparseLines;
import org.ravine.linalg.scale.Equilibration;

/**
 * The blocks that have one matrix W, one at a time and in equilibrated units: minimize q'y subject to W y - r = -T x,
 * with limits on the <em>variables</em> (y, r).
 */
final class Recourse {
    final int rows;
    final int columns;
    final SparseMatrix matrix;

    /** The columns of [W -I]. */
    final SparseLines lines;

    /** The user's value of 1, for each variable. */
    final double[] unit;

    /** The size of an ordinary limit. */
    final double size;

    final double[] lower;
    final double[] upper;

    /** T x. */
    final double[] shift;

    /** Other costs come in another array, so that a change is seen at a glance. */
    double[] cost;

    /** Whether a lower limit is above its upper one. */
    boolean isCrossed;

    private final int sign;
    private Problem block;
    private boolean isCone;
    private boolean columnsCross;

    Recourse(Problem first, int sign) {
        this.sign = sign;
        block = first;
        rows = first.rows();
        columns = first.columns();
        Equilibration units = new Equilibration(first.matrix(), Monitor.NONE);
        matrix = units.scaled();
        lines = SparseLines.of(matrix, rows);
        unit = Arrays.copyOf(units.columns().toArray(), columns + rows);
        Values rowFactors = units.rows();
        for (int i = 0; i < rows; i++) {
            lines.add(columns + i, i, -1);
            unit[columns + i] = 1 / rowFactors.get(i);
        }
        lower = new double[unit.length];
        upper = new double[unit.length];
        shift = new double[rows];
        cost = costsOf(first);
        columnsCross = limit(0, first.columnLower(), first.columnUpper());
        limit(columns, first.rowLower(), first.rowUpper());
        size = median(columns, unit.length).or(() -> median(0, columns)).orElse(1.0);
    }

    private Optional<Double> median(int from, int to) {
        double[] sizes = DoubleStream.concat(Arrays.stream(lower, from, to), Arrays.stream(upper, from, to))
                .map(Math::abs)
                .filter(limit -> limit > 0 && limit < POSITIVE_INFINITY)
                .sorted()
                .toArray();
        return sizes.length == 0
                ? Optional.empty()
                : Optional.of(Math.scalb(1.0, Math.getExponent(sizes[(sizes.length - 1) / 2])));
    }

    /**
     * Turns to a block.
     *
     * @param linked T x in the user's units
     * @param cone whether x is a direction, so that every finite limit is 0
     */
    void load(Problem next, double[] linked, boolean cone) {
        if (!next.cost().equals(block.cost())) {
            cost = costsOf(next);
        }
        boolean keepsBounds = cone == isCone
                && next.columnLower().equals(block.columnLower())
                && next.columnUpper().equals(block.columnUpper());
        block = next;
        isCone = cone;
        if (!keepsBounds) {
            columnsCross = limit(0, next.columnLower(), next.columnUpper());
        }
        isCrossed = limit(columns, next.rowLower(), next.rowUpper()) || columnsCross;
        for (int i = 0; i < rows; i++) {
            shift[i] = linked[i] / unit[columns + i];
        }
    }

    private double[] costsOf(Problem given) {
        double[] scaled = new double[columns];
        Arrays.setAll(scaled, j -> sign * given.cost().get(j) * unit[j]);
        return scaled;
    }

    private boolean limit(int from, Values low, Values high) {
        boolean cross = false;
        for (int k = 0, v = from; k < low.size(); k++, v++) {
            lower[v] = isCone && low.get(k) > NEGATIVE_INFINITY ? 0 : low.get(k) / unit[v];
            upper[v] = isCone && high.get(k) < POSITIVE_INFINITY ? 0 : high.get(k) / unit[v];
            cross |= lower[v] > upper[v];
        }
        return cross;
    }

    /** The constant of the objective. */
    double offset() {
        return sign * block.offset();
    }

    /**
     * What row multipliers u prove at x = 0: the sum of each of them, and of each reduced cost, times the true limit
     * that it leans on. One that leans on no limit is rounding.
     *
     * @param costShare 1 for duals, and 0 for a certificate
     */
    double leaning(double[] u, double costShare) {
        double sum = 0;
        double noise = 1e-14 * Vectors.largest(u);
        for (int v = 0; v < unit.length; v++) {
            double reduced = (v < columns ? costShare * cost[v] : 0) - lines.dot(v, u);
            double limit = v < columns
                    ? (reduced > 0 ? block.columnLower() : block.columnUpper()).get(v)
                    : (reduced > 0 ? block.rowLower() : block.rowUpper()).get(v - columns);
            sum += Double.isFinite(limit) && Math.abs(reduced) > noise ? reduced * limit / unit[v] : 0;
        }
        return sum;
    }

    /** Row multipliers in the user's units. */
    double[] usersMultipliers(double[] u) {
        double[] given = new double[rows];
        Arrays.setAll(given, i -> u[i] / unit[columns + i]);
        return given;
    }

    /** The columns' part of some values, in the user's units. */
    Values usersPlan(double[] values) {
        return Values.of(Vectors.times(unit, Arrays.copyOf(values, columns)));
    }
}
