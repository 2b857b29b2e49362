package org.ravine.linalg.relaxation;

import org.ravine.api.SparseMatrix;
import org.ravine.linalg.lu.SparseVector;

/**
 * A linear program whose bounds and rows change between solves. Its <em>variables</em> are the columns, followed by the
 * activity of each row. Entries should be near 1. The arrays that it returns are its own: read them before the next
 * change, and do not write to them.
 *
 * <p>Every bound and every "infeasible" is computed from row multipliers and the data, and so does not rest on the
 * factors being accurate. A method that pivots throws a {@link java.util.concurrent.CancellationException} when the
 * monitor says to stop.
 */
public interface Relaxation {
    /** The states of a variable in a basis. Any other number means that it is not basic, and not at an upper bound. */
    byte AT_UPPER = -1;

    byte AT_LOWER = 1;
    byte BASIC = 3;

    /** How a solve ended. */
    enum Outcome {
        OPTIMAL,
        INFEASIBLE,
        /** The bound has reached the cutoff. */
        CUT_OFF,
        UNBOUNDED,
        /** The pivots ran out. */
        UNFINISHED,
        /** Rounding errors left no proof of anything. */
        FAILED
    }

    void setBounds(int column, double lower, double upper);

    void setCosts(double[] cost);

    /**
     * Replaces all rows.
     *
     * @param former for each row, where it stood before, so that it keeps its state; -1 for a new one
     */
    void setRows(SparseMatrix matrix, double[] lower, double[] upper, int[] former);

    /** Goes on from the present basis, by the dual method. */
    Outcome solve(double cutoff, int pivots);

    /** A value that no plan beats, after a solve that was optimal or cut off. */
    double bound();

    /** The value of each variable. */
    double[] values();

    /** The reduced cost of a variable that is not fixed, at an optimum. */
    double reducedCost(int variable);

    /** The row multipliers that prove the last bound, or that there is no plan. Positive ones lean on lower limits. */
    double[] multipliers();

    /** For each column, a direction along which the last solve found no end. */
    double[] ray();

    /** The state of each variable. */
    byte[] basis();

    /** Makes the next solve start from other states, which need not make a regular basis. */
    void load(byte[] basis);

    /** The variable at a position of the basis. */
    int basicAt(int position);

    /** The multipliers that add the rows up to the tableau's row for a position. */
    SparseVector inverseRow(int position);

    /** Remembers an optimum, for {@link #rollBack}. */
    void mark();

    /** Takes a few pivots from the marked optimum, with other bounds on one basic column. */
    Outcome probe(int column, double lower, double upper, double cutoff, int pivots);

    /** The objective that the last probe reached. It is not proven. */
    double estimate();

    /** Returns from a probe to the marked optimum. */
    void rollBack();

    /** The count of all pivots so far. */
    long pivots();
}
