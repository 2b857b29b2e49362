package org.ravine.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A family of methods. Implementations keep no state between solves, which may run at the same time, and give
 * the same bits for the same problem and options.
 */
@ConsumerType
public interface SolverService {
    /** The name for {@code --solver}: lower-case letters, digits and hyphens. */
    String id();

    /** At least one method; the first that takes a problem is the default for it. */
    List<SolverMethod> methods();

    /** The settings that this solver reads. */
    default List<Option<?>> options() {
        return List.of();
    }

    /**
     * Looks at a problem for the method that the options name, and returns the solve that goes on from there, so that a
     * structure is looked for once. The engine calls this in place of {@link #solve}: first with the user's problem,
     * and again with each one that presolve, scaling or a check derives from it.
     *
     * @throws InputException if the method does not take the problem. The text follows "ID:METHOD does not take this
     *     model: ", unless it has a position in a file.
     */
    default Prepared prepare(Problem problem, Options options) {
        return monitor -> solve(problem, options, monitor);
    }

    /**
     * Solves a problem that has only features that the method accepts, and no crossed limits. A denominator is
     * positive under every feasible plan: the engine has proven that, and negates a ratio if need be.
     *
     * <p>When {@link Monitor#shouldStop()} turns true, return {@link Status#CANCELLED} with the best point so
     * far, or throw {@link java.util.concurrent.CancellationException}; the engine knows whether the cause was the
     * time limit. It also interrupts the thread, and abandons a solver that goes on regardless.
     */
    Solution solve(Problem problem, Options options, Monitor monitor);

    /** A solve that has its problem and its options already. It is run at most once. */
    @ConsumerType
    interface Prepared {
        /** See {@link SolverService#solve}. */
        Solution solve(Monitor monitor);
    }
}
