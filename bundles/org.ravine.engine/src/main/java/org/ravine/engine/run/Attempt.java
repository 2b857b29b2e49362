package org.ravine.engine.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.SolverService;

/** A method that has agreed to take one problem. If its solver needs a structure, that has been found and is kept. */
final class Attempt {
    final Choice choice;
    final Problem problem;
    private SolverService.@Nullable Prepared prepared;

    /**
     * Asks the solver.
     *
     * @throws InputException if the problem lacks the structure that it needs
     */
    Attempt(Choice choice, Problem problem) {
        this.choice = choice;
        this.problem = problem;
        try {
            prepared = choice.needsStructure() ? choice.solver().prepare(problem) : null;
        } catch (InputException lacksTheStructure) {
            throw lacksTheStructure;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError breakdown) {
            // It is this method's failure alone, and counts when its turn comes.
            prepared = (options, monitor) -> {
                throw breakdown;
            };
        }
    }

    /** The solve of this problem, or of one that was derived from it; empty if that lacks the structure. */
    Optional<SolverService.Prepared> prepare(Problem given) {
        SolverService solver = choice.solver();
        if (!choice.needsStructure()) {
            return Optional.of((options, monitor) -> solver.solve(given, options, monitor));
        }
        SolverService.Prepared kept = prepared;
        if (kept != null && given == problem) {
            prepared = null;
            return Optional.of(kept);
        }
        try {
            return Optional.of(solver.prepare(given));
        } catch (InputException lacksTheStructure) {
            return Optional.empty();
        }
    }
}
