package org.ravine.solver.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.lu.SparseLines;

/**
 * A linear program as the simplex methods see it: minimize c'v subject to [A -I] v = 0 and bounds on v. The
 * <em>variables</em> v are the columns, followed by one <em>logical</em> for the activity of each row.
 *
 * <p>Costs and limits are each in a unit that makes their ordinary size 1, so that one set of tolerances serves.
 */
final class Program {
    final int columns;
    final int rows;
    final int variables;

    /** The matrix [A -I]. */
    final SparseLines byColumns;

    final SparseLines byRows;
    final double[] cost;
    final double[] lower;
    final double[] upper;

    /** The user's value of 1 here. That of a cost is negative in a maximization. */
    double costUnit;

    final double valueUnit;
    double offset;
    /** The columns from this one on are artificial, and no part of the user's plan. */
    int firstArtificial;

    private final SparseMatrix matrix;
    private Labels columnLabels = Labels.numbered("x");
    private Labels rowLabels = Labels.numbered("r");

    Program(Problem problem) {
        this(
                problem.matrix(),
                problem.sense().sign() * unit(problem.cost()),
                unit(problem.rowLower(), problem.rowUpper(), problem.columnLower(), problem.columnUpper()),
                problem.offset());
        columnLabels = problem.columnLabels();
        rowLabels = problem.rowLabels();
        for (int j = 0; j < columns; j++) {
            setCost(j, problem.cost().get(j));
            setLimits(j, problem.columnLower().get(j), problem.columnUpper().get(j));
        }
        for (int i = 0; i < rows; i++) {
            setLimits(columns + i, problem.rowLower().get(i), problem.rowUpper().get(i));
        }
    }

    /** A program whose costs and limits are yet to be set. */
    Program(SparseMatrix matrix, double costUnit, double valueUnit, double offset) {
        this.matrix = matrix;
        this.costUnit = costUnit;
        this.valueUnit = valueUnit;
        this.offset = offset;
        columns = matrix.columns();
        rows = matrix.rows();
        variables = columns + rows;
        firstArtificial = columns;
        byColumns = SparseLines.of(matrix, rows);
        byRows = SparseLines.of(matrix.transpose(), 0);
        for (int i = 0; i < rows; i++) {
            byColumns.open(columns + i, 1);
            byColumns.add(columns + i, i, -1);
        }
        cost = new double[variables];
        lower = new double[variables];
        upper = new double[variables];
    }

    /** A power of two near the median of the nonzero finite numbers in the first vectors that have any. */
    static double unit(Values... data) {
        int[] counts = new int[2 * Double.MAX_EXPONENT + 2];
        int total = 0;
        for (int v = 0; v < data.length && (total == 0 || v % 2 == 1); v++) {
            for (int k = 0; k < data[v].size(); k++) {
                if (data[v].get(k) != 0 && Double.isFinite(data[v].get(k))) {
                    counts[Math.getExponent(data[v].get(k)) + Double.MAX_EXPONENT]++;
                    total++;
                }
            }
        }
        int median = 0;
        for (int below = counts[0]; 2 * below < total; below += counts[median]) {
            median++;
        }
        return total == 0 ? 1 : Math.scalb(1.0, Math.max(-200, Math.min(200, median - Double.MAX_EXPONENT)));
    }

    void setCost(int column, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the cost of column " + column + " is " + value);
        }
        cost[column] = value / costUnit;
    }

    /** Replaces the objective. Costs that are differences may cancel, so their unit is that of their terms. */
    void setObjective(double[] costs, double constant, Values terms) {
        costUnit = Math.copySign(unit(terms), costUnit);
        offset = constant;
        for (int j = 0; j < columns; j++) {
            setCost(j, costs[j]);
        }
    }

    void setLimits(int variable, double low, double high) {
        if (!(low <= high && low < POSITIVE_INFINITY && high > NEGATIVE_INFINITY)) {
            throw new IllegalArgumentException("no value lies between the limits " + low + " and " + high);
        }
        lower[variable] = low / valueUnit;
        upper[variable] = high / valueUnit;
    }

    /** A copy with more rows. */
    Program withRows(SparseMatrix added, Values low, Values high) {
        if (added.columns() != columns || low.size() != added.rows() || high.size() != added.rows()) {
            throw new IllegalArgumentException("new rows need " + columns + " columns, and two limits each");
        }
        SparseMatrix.Builder entries = matrix.toBuilder();
        for (int j = 0; j < columns; j++) {

            for (int k = added.start(j); k < added.start(j + 1); k++) {
                entries.add(rows + added.index(k), j, added.value(k));
            }
        }
        Program longer = new Program(entries.build(rows + added.rows(), columns), costUnit, valueUnit, offset);
        System.arraycopy(cost, 0, longer.cost, 0, variables);
        System.arraycopy(lower, 0, longer.lower, 0, variables);
        System.arraycopy(upper, 0, longer.upper, 0, variables);
        for (int i = 0; i < added.rows(); i++) {
            longer.setLimits(variables + i, low.get(i), high.get(i));
        }
        return longer;
    }

    /** The user's objective at the given variables. */
    double objective(double[] x) {
        return offset + costUnit * valueUnit * Vectors.dot(cost, x);
    }

    int entries() {
        return matrix.nonzeros();
    }

    boolean isArtificial(int variable) {
        return firstArtificial <= variable && variable < columns;
    }

    String name(int variable) {
        return variable < columns ? columnLabels.name(variable) : rowLabels.name(variable - columns);
    }
}
