package org.ravine.api;

/** How an optimal vertex depends on the data. */
public record Sensitivity(Ranges ranges, Uniqueness uniqueness) {
    /** Whether another plan is as good. */
    public enum Uniqueness {
        UNIQUE,
        TIED,
        /** The search for one proved nothing. */
        UNKNOWN
    }

    /** Whether it is proven that no other plan is as good. */
    public boolean isUnique() {
        return uniqueness == Uniqueness.UNIQUE;
    }
}
