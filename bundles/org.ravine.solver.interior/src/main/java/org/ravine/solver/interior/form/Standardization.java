package org.ravine.solver.interior.form;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.newton.Means;
import org.ravine.path.Program;

/**
 * A program in standard form of full rank, with the way back. Each row gets a variable that equals it. A variable is
 * then measured from one of its limits, gets a row of its own if it has two, and is substituted out if it has none.
 */
public final class Standardization {
    private static final int NONE = -1;

    private final Program program;

    /** For each quantity of the program: it is origin + direction × x[first]. */
    private final double[] origin;

    private final int[] direction;
    private final int[] first;

    /** For each row of the program, its row here. One that is free, or follows from others, has none. */
    private final int[] row;

    private final FreeColumns substitution;
    private final StandardForm form;
    private final Pair guess;
    private final double valueUnit;
    private final double costUnit;

    /** Chooses units in which the least solutions x of A x = b and g of g = c - A'u have this mean size. */
    public Standardization(Program program, double size, Means means) {
        this.program = program;
        origin = new double[program.columns + program.rows];
        direction = new int[origin.length];
        first = new int[origin.length];
        row = new int[program.rows];
        Arrays.setAll(row, i -> isFree(program.columns + i) ? NONE : i);
        dropDependentRows(new Assembly().build(), means.monitor());
        Assembly assembly = new Assembly();
        substitution = new FreeColumns(assembly.build(), assembly.free, means.monitor());
        form = substitution.form;
        Pair least = leastSolutions(means);
        valueUnit = mean(least.x, 0) / size;
        costUnit = mean(least.g, 1e-6 * Vectors.largest(form.c)) / size;
        Vectors.scale(form.b, 1 / valueUnit);
        Vectors.scale(form.c, 1 / costUnit);
        guess = new Pair(form);
        Arrays.setAll(guess.x, j -> size + Math.abs(least.x[j]) / valueUnit);
        Arrays.setAll(guess.g, j -> size + Math.abs(least.g[j]) / costUnit);
    }

    public StandardForm form() {
        return form;
    }

    /** Positive x and g of about the size of a solution, with u = 0. */
    public Pair guess() {
        return guess;
    }

    /** Stores the program's plan and the multipliers of its rows. */
    public void restore(Pair pair, double[] plan, double[] duals) {
        Pair whole = substitution.restore(pair, valueUnit, costUnit);
        for (int j = 0; j < plan.length; j++) {
            plan[j] = origin[j] + (first[j] == NONE ? 0 : direction[j] * whole.x[first[j]]);
        }
        for (int i = 0; i < duals.length; i++) {
            duals[i] = row[i] == NONE ? 0 : whole.u[row[i]];
        }
    }

    private boolean isFree(int q) {
        return program.lower[q] == NEGATIVE_INFINITY && program.upper[q] == POSITIVE_INFINITY;
    }

    /** One that contradicts the others stays, for the method to refute. */
    private void dropDependentRows(StandardForm all, Monitor monitor) {
        Tableau tableau = Tableau.full(all, monitor);
        double[] limits = tableau.limits();
        Arrays.setAll(row, i -> row[i] == NONE || (!tableau.isTaken(row[i]) && limits[row[i]] == 0) ? NONE : row[i]);
    }

    private Pair leastSolutions(Means means) {
        Projector projector = new Projector(form.matrix, means);
        projector.weigh(Values.filled(form.columns, 1).toArray());
        Pair least = new Pair(form);
        projector.solve(new double[form.columns], form.b, least.x, new double[form.rows]);
        projector.solve(form.c, new double[form.rows], least.g, least.u);
        return least;
    }

    private static double mean(double[] vector, double floor) {
        double mean =
                Math.max(floor, Arrays.stream(vector).map(Math::abs).average().orElse(0));
        return mean > 0 ? mean : 1;
    }

    /** The form while it grows. */
    private final class Assembly {
        private final SparseMatrix.Builder entries = SparseMatrix.builder();
        private final double[] b = new double[row.length + origin.length];
        private final double[] c = new double[2 * origin.length];
        private final BitSet free = new BitSet();
        private int rows;
        private int columns;

        StandardForm build() {
            for (int i = 0; i < row.length; i++) {
                row[i] = row[i] == NONE ? NONE : rows++;
            }
            for (int q = 0; q < origin.length; q++) {
                if (q < program.columns || row[q - program.columns] != NONE) {
                    add(q, program.lower[q], program.upper[q]);
                }
            }
            return new StandardForm(entries.build(rows, columns), Arrays.copyOf(b, rows), Arrays.copyOf(c, columns));
        }

        private void add(int q, double lower, double upper) {
            direction[q] = Math.abs(lower) <= Math.abs(upper) ? 1 : -1;
            origin[q] = isFree(q) ? 0 : direction[q] > 0 ? lower : upper;
            first[q] = lower == upper ? NONE : columns;
            forEachEntry(q, (a, i) -> b[i] -= a * origin[q]);
            if (lower < upper) {
                forEachEntry(q, (a, i) -> entries.add(i, first[q], direction[q] * a));
                free.set(columns, isFree(q));
                c[columns++] = q < program.columns ? direction[q] * program.cost[q] : 0;
            }
            if (lower < upper && upper - lower < POSITIVE_INFINITY) {
                entries.add(rows, first[q], 1).add(rows, columns++, 1);
                b[rows++] = upper - lower;
            }
        }

        private void forEachEntry(int q, ObjIntConsumer<Double> action) {
            if (q >= program.columns) {
                action.accept(-1.0, row[q - program.columns]);
                return;
            }
            SparseMatrix matrix = program.matrix;
            for (int k = matrix.start(q); k < matrix.start(q + 1); k++) {
                if (row[matrix.index(k)] != NONE) {
                    action.accept(matrix.value(k), row[matrix.index(k)]);
                }
            }
        }
    }
}
