package org.ravine.solver.interior.form;

import java.util.Arrays;
import java.util.BitSet;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;

/**
 * Substitutes the free variables of a form out of it, each with one row. Written as a difference of two, a free
 * variable would leave the duals no interior, and both halves would grow until their difference was rounding.
 */
final class FreeColumns {
    private static final int NONE = -1;

    final StandardForm form;

    private final Tableau tableau;
    private final StandardForm solved;
    private final int[] others;

    /**
     * For each other column, 1 if it stays. A free one among them depends on the basic ones, and moves no row that is
     * left: it is dropped, with a 0 here, unless it lowers the costs, and then it keeps the sign in which it does.
     */
    private final double[] sign;

    /** For each place, its row in the form. */
    private final int[] row;

    private final double[] values;
    private final double[] basics;
    private final Pair restored;

    FreeColumns(StandardForm given, BitSet free, Monitor monitor) {
        tableau = new Tableau(given, free.stream().toArray(), monitor);
        solved = tableau.solved();
        others = tableau.others();
        sign = new double[others.length];
        Arrays.setAll(sign, k -> free.get(others[k]) ? -Math.signum(solved.c[k]) : 1);
        row = new int[given.rows];
        double[] b = new double[given.rows];
        int rows = 0;
        for (int p = 0; p < row.length; p++) {
            b[rows] = solved.b[p];
            row[p] = tableau.isTaken(p) ? NONE : rows++;
        }
        SparseMatrix.Builder entries = SparseMatrix.builder();
        double[] c = new double[others.length];
        int columns = 0;
        for (int k = 0; k < others.length; k++) {
            for (int e = solved.matrix.start(k); e < solved.matrix.start(k + 1) && !free.get(others[k]); e++) {
                if (row[solved.matrix.index(e)] != NONE) {
                    entries.add(row[solved.matrix.index(e)], columns, solved.matrix.value(e));
                }
            }
            c[columns] = sign[k] * solved.c[k];
            columns += sign[k] == 0 ? 0 : 1;
        }
        form = new StandardForm(entries.build(rows, columns), Arrays.copyOf(b, rows), Arrays.copyOf(c, columns));
        values = new double[others.length];
        basics = new double[given.rows];
        restored = new Pair(given);
    }

    /** The x and u of the given form, for a pair whose x and u are in some units. */
    Pair restore(Pair pair, double valueUnit, double costUnit) {
        for (int k = 0, column = 0; k < others.length; k++) {
            values[k] = sign[k] == 0 ? 0 : sign[k] * valueUnit * pair.x[column++];
            restored.x[others[k]] = values[k];
        }
        solved.residual(values, basics);
        for (int p = 0; p < row.length; p++) {
            if (row[p] == NONE) {
                restored.x[tableau.columnAt(p)] = basics[p];
            }
        }
        tableau.restoreDuals(p -> row[p] == NONE ? 0 : costUnit * pair.u[row[p]], restored.u);
        return restored;
    }
}
