package org.ravine.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The values that some variables can take in a problem's plans, as constraints on those variables alone.
 *
 * @param status optimal if the projection is complete, infeasible if it is empty, or else the reason why there is none
 * @param problem over the chosen variables in their order, with no objective. That of an empty projection has one row,
 *     which no plan meets.
 * @param origins for each finite limit of that problem, the limits of the original from which it follows
 */
public record Projection(Status status, String message, Optional<Problem> problem, Map<Limit, List<Limit>> origins) {
    public Projection {
        origins = Map.copyOf(origins);
    }

    /** No projection, for a reason. */
    public static Projection none(Status status, String message) {
        return new Projection(status, message, Optional.empty(), Map.of());
    }
}
