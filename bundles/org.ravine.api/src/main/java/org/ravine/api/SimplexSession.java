package org.ravine.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A linear program that changes between solves. Each solve goes on from the basis and the factors of the last. The
 * answers are claims, checked only as far as the session's monitor checks them. Not thread-safe.
 *
 * <p>A method throws an {@link IllegalArgumentException} for limits that cross, and for a number that a {@link Problem}
 * would refuse.
 */
@ConsumerType
public interface SimplexSession {
    void setColumnBounds(int column, double lower, double upper);

    void setRowLimits(int row, double lower, double upper);

    void setCost(int column, double cost);

    /** Appends rows. The matrix has one row for each, and as many columns as the problem. */
    void addRows(SparseMatrix rows, Values lower, Values upper);

    /** Makes the next solve start from a basis. */
    void startFrom(Basis basis);

    /** Makes the next solve start by a crossover from a nearly optimal plan and its duals. */
    void startNear(Values plan, Values duals);

    /** Solves the problem as it now is. The iterations are those of this solve alone. */
    Solution solve();

    /**
     * The ranges at the present basis.
     *
     * @throws IllegalStateException unless the last solve was optimal, and nothing has changed since
     * @throws java.util.concurrent.CancellationException if the monitor stops it
     */
    Ranges ranges();

    /**
     * How the plan and the duals change at the present basis, when the costs and the rows' limits change at given
     * rates.
     *
     * @throws IllegalStateException unless the last solve was optimal, and nothing has changed since
     */
    Rates rates(Values costRates, Values limitRates);

    /** Derivatives by a parameter. */
    record Rates(Values plan, Values duals) {}
}
