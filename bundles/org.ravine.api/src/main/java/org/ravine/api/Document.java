package org.ravine.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A model as it was read, which may be more than its problem: algebra, and commands to run after the solve. */
@ConsumerType
@FunctionalInterface
public interface Document {
    /**
     * The problem, which the first call may have to work out.
     *
     * @throws InputException if the model or its data are wrong
     * @throws java.util.concurrent.CancellationException if the monitor of the reading stops it
     */
    Problem problem();

    /** Whether the problem has scenarios. A document that can tell without working its problem out overrides this. */
    default boolean hasScenarios() {
        return problem().scenarios().isPresent();
    }

    /** Whether {@link #conclude} reads the plan. Such commands expect exact zeros, so ask for a vertex. */
    default boolean readsPlan() {
        return false;
    }

    /**
     * Runs the commands that follow the solve, and writes the model's own files. Nothing else writes them.
     *
     * @throws InputException if a command fails
     */
    default void conclude(Result result) {}
}
