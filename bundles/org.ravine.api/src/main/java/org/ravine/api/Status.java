package org.ravine.api;

import java.util.Locale;

/** The truth about a problem, or the reason why there is no verdict. */
public enum Status {
    OPTIMAL,
    LOCALLY_OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** Time, iterations or memory ran out. */
    LIMIT,
    CANCELLED,
    /** The solver ended, but its answer did not pass the check. */
    IMPRECISE,
    /** The solver broke down. */
    FAILED;

    /** Whether this says something about the problem, rather than about the attempt to solve it. */
    public boolean isVerdict() {
        return this == OPTIMAL || this == LOCALLY_OPTIMAL || this == INFEASIBLE || this == UNBOUNDED;
    }

    /** The name in output, such as {@code locally-optimal}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
