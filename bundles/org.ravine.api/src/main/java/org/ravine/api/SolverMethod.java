package org.ravine.api;

import java.util.Set;

/**
 * One method of a solver.
 *
 * @param id its name after the colon in {@code solver:method}
 * @param description one line for the user
 * @param features what it accepts beyond a linear program
 * @param priority the engine tries methods from the highest priority down when no solver is asked for, and
 *     never chooses one with priority 0 or less. The built-in methods have 10 to 100.
 * @param needsStructure whether it lives on a structure that presolve and scaling would spoil, so that the engine
 *     leaves them out
 */
public record SolverMethod(String id, String description, Set<Feature> features, int priority, boolean needsStructure) {
    public SolverMethod {
        features = Set.copyOf(features);
    }

    /** A method whose problems may be presolved and scaled. */
    public SolverMethod(String id, String description, Set<Feature> features, int priority) {
        this(id, description, features, priority, false);
    }

    /** The same method, with no presolve or scaling before it. */
    public SolverMethod needingStructure() {
        return new SolverMethod(id, description, features, priority, true);
    }
}
