package org.ravine.solver.integer.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ravine.api.Problem;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.lu.SparseLines;

/**
 * Minimize offset + c'x over some rows, bounds and integers. Every model of one solve has the same objective values.
 */
public final class Model {
    public final Columns columns;
    public final List<Row> rows;
    public final double offset;
    public final SparseLines byColumns;

    /** The number of columns, and of entries. */
    public final int width;

    public final int entries;

    /** The columns of the kind INTEGER. */
    public final int[] integers;

    /** Some best plan has c'x a whole multiple of this; 0 if no such number is known. */
    public final double objectiveStep;

    public Model(Columns columns, List<Row> rows, double offset) {
        this.columns = columns;
        this.rows = List.copyOf(rows);
        this.offset = offset;
        width = columns.count();
        entries = rows.stream().mapToInt(Row::size).sum();
        byColumns = transpose(rows, width);
        integers = IntStream.range(0, width)
                .filter(j -> columns.kind[j] == Kind.INTEGER)
                .toArray();
        double[] costs = Arrays.stream(columns.cost).filter(c -> c != 0).toArray();
        objectiveStep = IntStream.range(0, width).allMatch(j -> columns.cost[j] == 0 || isWhole(j))
                ? Numbers.divisor(costs, costs.length)
                : 0;
    }

    /** The user's problem, as a minimization. */
    public static Model of(Problem problem) {
        Columns columns = new Columns(problem.columns());
        int sign = problem.sense().sign();
        for (int j = 0; j < problem.columns(); j++) {
            boolean whole = problem.isInteger(j);
            double lower = problem.columnLower().get(j);
            double upper = problem.columnUpper().get(j);
            columns.cost[j] = sign * problem.cost().get(j);
            columns.lower[j] = whole ? Math.ceil(lower - 1e-8) + 0.0 : lower;
            columns.upper[j] = whole ? Math.floor(upper + 1e-8) : upper;
            columns.kind[j] = whole ? Kind.INTEGER : Kind.CONTINUOUS;
            columns.origin[j] = j;
            columns.scale[j] = 1;
        }
        SparseLines lines = SparseLines.of(problem.matrix().transpose(), 0);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < problem.rows(); i++) {
            rows.add(new Row(
                    Arrays.copyOfRange(lines.index, lines.start[i], lines.end[i]),
                    Arrays.copyOfRange(lines.value, lines.start[i], lines.end[i]),
                    problem.rowLower().get(i),
                    problem.rowUpper().get(i),
                    columns.kind));
        }
        return new Model(columns, rows, sign * problem.offset());
    }

    /** The columns of some rows. */
    public static SparseLines transpose(List<Row> rows, int width) {
        int[] length = new int[width];
        for (Row row : rows) {
            for (int j : row.index) {
                length[j]++;
            }
        }
        SparseLines lines = new SparseLines(width);
        for (int j = 0; j < width; j++) {
            lines.open(j, length[j]);
        }
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            for (int k = 0; k < row.size(); k++) {
                lines.add(row.index[k], i, row.value[k]);
            }
        }
        return lines;
    }

    /** This model within other bounds, and with more rows. */
    public Model within(double[] lower, double[] upper, List<Row> more) {
        Columns changed = columns.copy();
        System.arraycopy(lower, 0, changed.lower, 0, width);
        System.arraycopy(upper, 0, changed.upper, 0, width);
        List<Row> all = new ArrayList<>(rows);
        all.addAll(more);
        return new Model(changed, all, offset);
    }

    public boolean isWhole(int column) {
        return columns.kind[column] != Kind.CONTINUOUS;
    }

    public double objective(double[] x) {
        return offset + Vectors.dot(columns.cost, x);
    }

    /** What the bounds alone allow. */
    public double leastObjective() {
        double least = offset;
        for (int j = 0; j < width; j++) {
            double cost = columns.cost[j];
            least += cost == 0 ? 0 : cost * (cost > 0 ? columns.lower[j] : columns.upper[j]);
        }
        return least;
    }
}
