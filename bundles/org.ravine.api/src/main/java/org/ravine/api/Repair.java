package org.ravine.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The least change that gives a model a best plan: limits move if it is infeasible, and then costs if it is unbounded.
 */
@ProviderType
public interface Repair {
    /**
     * How shifts are measured: {@code l2}, {@code l1} or {@code count}. The norm of the last is the sum of the weights
     * of what moves, however far.
     */
    String metric();

    /** The solver that found the shifts. */
    String solver();

    /** The limits that move: constraints and then variables, each in the model's order. */
    List<Shift> shifts();

    /** The weighted norm of those shifts. */
    Size size();

    /** What is added to each cost. */
    Values costShifts();

    /** The weighted norm of those. */
    Size costSize();

    /** The model with the shifts made. Scenarios that have any are written out, as in {@link Result#problem()}. */
    Problem problem();

    /** How the solve of {@link #problem()} ended. Only if it is optimal is the result's plan the best one. */
    Status status();

    /**
     * The move of one limit.
     *
     * @param amount positive for an upper limit and negative for a lower one
     */
    record Shift(Limit limit, double amount) {}

    /**
     * The norm of a change, with a value that no sufficient change is below.
     *
     * @param isLeast whether the two agree within the engine's tolerance
     */
    record Size(double norm, double bound, boolean isLeast) {}
}
