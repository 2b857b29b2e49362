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
     * Whether the methods live on a structure that presolve and scaling would spoil, so that the engine leaves them
     * out.
     */
    default boolean needsStructure() {
        return false;
    }

    /**
     * For a solver that needs a structure: finds it in a problem, and returns the solve that goes on from it. The
     * engine calls this in place of {@link #solve}, so that the structure is looked for once.
     *
     * @throws InputException if the problem lacks it. The text follows "ID does not take this model: ".
     */
    default Prepared prepare(Problem problem) {
        return (options, monitor) -> solve(problem, options, monitor);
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

    /** A solve that has its problem already. It is run at most once. */
    @ConsumerType
    interface Prepared {
        /** See {@link SolverService#solve}. */
        Solution solve(Options options, Monitor monitor);
    }
}
