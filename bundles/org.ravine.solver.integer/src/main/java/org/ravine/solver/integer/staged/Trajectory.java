package org.ravine.solver.integer.staged;

import java.util.List;

/**
 * A way through the stages to the end.
 *
 * @param states the state before each stage, and then the last one
 * @param controls one for each stage
 * @param value the sum of the stages' values
 */
public record Trajectory<S, U>(List<S> states, List<U> controls, double value) {
    public Trajectory {
        states = List.copyOf(states);
        controls = List.copyOf(controls);
    }
}
