package org.ravine.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Carries progress out of a solve, and cancellation and the deadline in. A caller gives one to the
 * {@link Optimizer}, and the engine gives its own to each solver. Calls may come from any thread.
 */
@ConsumerType
public interface Monitor {
    /** Never stops a solve, and ignores what it is told. */
    Monitor NONE = new Monitor() {};

    /** Whether to stop now and return what is known. This is cheap, so poll it in every loop. */
    default boolean shouldStop() {
        return false;
    }

    /** Says which part of the solve begins. Only the engine calls this. */
    default void stage(Stage stage) {}

    /**
     * Reports an iteration. The arguments are primitive, so that a solver's loop allocates nothing.
     *
     * @param objective the value of the current point, in the problem's sense
     * @param infeasibility its relative violation of the constraints
     * @param gap its relative distance from the best bound
     */
    default void progress(long iteration, double objective, double infeasibility, double gap) {}

    /**
     * Reports the state of a search among integer plans. Unless it is overridden, this passes on to {@link #progress}
     * what fits there.
     *
     * @param iteration the count so far of what {@link Solution#iterations()} counts
     * @param nodes the subproblems that have been examined
     * @param incumbent the value of the best plan so far, in the problem's sense; NaN if there is none
     * @param bound a value that no plan beats; infinite if none is known
     * @param gap the relative distance between the two; NaN if either is missing
     */
    default void search(long iteration, long nodes, double incumbent, double bound, double gap) {
        progress(iteration, incumbent, Double.isNaN(incumbent) ? Double.NaN : 0, gap);
    }

    /** Whether to pass each iterate to {@link #iterate}, which costs a copy of the plan. */
    default boolean wantsIterates() {
        return false;
    }

    /** Shows the plan of the iteration that was just reported. The engine passes on those of the user's own problem. */
    default void iterate(Values plan) {}

    /** Shows the table of the iteration that was just reported, if iterates are wanted and the problem is small. */
    default void worksheet(Worksheet table) {}

    /** Reports something that the user should know, and that does not stop the work. */
    default void warn(String message) {}

    /** Shows text that the model itself prints, with its own line breaks. */
    default void print(String text) {}

    /**
     * Whether a claim would pass the engine's check. A solver sees a presolved and scaled problem, where its
     * own tolerances mean something else than in the user's, so an iterative one asks before it stops. This
     * costs a few passes over the matrix. A refusal means only that the evidence falls short, not that another verdict
     * holds. The engine never asks the caller's monitor.
     */
    default boolean accepts(Solution candidate) {
        return true;
    }
}
