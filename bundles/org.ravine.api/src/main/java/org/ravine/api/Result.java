package org.ravine.api;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An answer that the engine has checked against the untouched problem. Immutable.
 *
 * <p>The status is always about the problem as it was given. With a {@link #repair()}, the objective, the plan, the
 * duals and all that follows from them are those of the repaired problem.
 *
 * <p>With scenarios, the plan, the activities, the duals and the reduced costs are those of the first stage, and the
 * objective is that of the whole.
 */
@ProviderType
public interface Result {
    /**
     * What the certificate, the ray and the limits of a repair or a conflict refer to. That is the given problem,
     * unless it has scenarios. Then those that the evidence needs are {@link Problem#expanded() written out} after the
     * first stage, and the others, of the sample if one was drawn, remain scenarios.
     */
    Problem problem();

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

    /**
     * Whether {@link #plan()} is there and meets the limits as they were given. This can be true without a verdict,
     * but not for the plan of a sample.
     */
    boolean feasible();

    /** The value of the plan, in the problem's own sense and with its offset. */
    OptionalDouble objective();

    /**
     * See {@link Solution#bound()}. For a fractional objective, the value that plans come ever closer to and never
     * attain; there is then no verdict. With scenarios, what the duals prove of a plan that is not proven best.
     */
    OptionalDouble bound();

    /** A value for each column. Without a verdict, this is the point where the solver stopped. */
    Optional<Values> plan();

    /** The value of each row under the plan. */
    Optional<Values> activities();

    /** See {@link Solution#duals()}. */
    Optional<Values> duals();

    /** The vector c - A'y, for the duals y. For a fractional objective, c is its gradient at the plan. */
    Optional<Values> reducedCosts();

    /** The basis of an optimal plan. The option {@code vertex} asks for it. */
    Optional<Basis> basis();

    /** The option {@code ranges} asks for this. */
    Optional<Sensitivity> sensitivity();

    /** For an infeasible or unbounded problem, unless the option {@code repair} is off or the message says why not. */
    Optional<Repair> repair();

    /** As many as the option {@code conflicts} asks for and there are. They share only protected constraints. */
    List<Conflict> conflicts();

    /** See {@link Solution#farkas()}. An infeasible problem has none if two limits cross, or if a search proved it. */
    Optional<Values> farkas();

    /** See {@link Solution#ray()}. An infeasible problem has one if it is unbounded once its limits are repaired. */
    Optional<Values> ray();

    /** There whenever the option {@code scenarios} had a sample drawn. The only verdict is then infeasible. */
    Optional<Estimate> estimate();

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

    /**
     * What a sample says about the optimum over all scenarios. An end of the interval that is not known is infinite.
     *
     * @param scenarios the size of the sample
     * @param confidence the share of seeds for which the interval is meant to hold the optimum
     */
    record Estimate(int scenarios, int seed, double confidence, double lower, double upper) {}
}
