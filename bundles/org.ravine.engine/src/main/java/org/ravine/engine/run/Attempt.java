package org.ravine.engine.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.SolverService;

/** A method that has agreed to take one problem. What it has found out about the problem is kept. */
final class Attempt {
    final Choice choice;
    final Problem problem;
    private SolverService.@Nullable Prepared prepared;

    /**
     * Asks the solver.
     *
     * @throws InputException if the method does not take the problem
     */
    Attempt(Choice choice, Problem problem) {
        this.choice = choice;
        this.problem = problem;
        try {
            prepared = choice.solver().prepare(problem, choice.options());
        } catch (InputException refusal) {
            throw refusal;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError breakdown) {
            // It is this method's failure alone, and counts when its turn comes.
            prepared = monitor -> {
                throw breakdown;
            };
        }
    }

    /** The solve of this problem, or of one that was derived from it; empty if the method refuses that. */
    Optional<SolverService.Prepared> prepare(Problem given) {
        SolverService.Prepared kept = prepared;
        if (kept != null && given == problem) {
            prepared = null;
            return Optional.of(kept);
        }
        try {
            return Optional.of(choice.solver().prepare(given, choice.options()));
        } catch (InputException refusal) {
            return Optional.empty();
        }
    }
}
