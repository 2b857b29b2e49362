package org.ravine.api;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** An answer that the engine has checked against the untouched problem. Immutable. */
@ProviderType
public interface Result {
    /** A verdict only if its evidence passed the check. */
    Status status();

    /** Why there is no verdict, or a remark on it, or the empty string. */
    String message();

    /** The solver and method that were asked, as {@code solver:method}. */
    String solver();

    /** The iterations of every run that led to this answer. */
    long iterations();

    /** The time from the problem to this result. */
    Duration time();

    /** Whether {@link #plan()} is there and passed the check. This can be true without a verdict. */
    boolean feasible();

    /** The value of the plan, in the problem's own sense and with its offset. */
    OptionalDouble objective();

    /** See {@link Solution#bound()}. */
    OptionalDouble bound();

    /** A value for each column. Without a verdict, this is the point where the solver stopped. */
    Optional<Values> plan();

    /** The value of each row under the plan. */
    Optional<Values> activities();

    /** See {@link Solution#duals()}. */
    Optional<Values> duals();

    /** The vector c - A'y, for the duals y. */
    Optional<Values> reducedCosts();

    /** See {@link Solution#farkas()}. An infeasible problem has none if two limits cross, or if a search proved it. */
    Optional<Values> farkas();

    /** See {@link Solution#ray()}. */
    Optional<Values> ray();

    /** How far the plan and the duals are from proving optimality. */
    Optional<Residuals> residuals();

    /**
     * Relative errors. One that could not be measured, for want of duals, is NaN.
     *
     * @param primal the worst violation of a row or of integrality
     * @param dual the worst multiplier that points at an infinite limit
     * @param gap the distance between the objective and its proven bound
     */
    record Residuals(double primal, double dual, double gap) {}
}
