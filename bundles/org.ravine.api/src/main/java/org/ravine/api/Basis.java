package org.ravine.api;

import java.util.List;

/**
 * Which columns and rows are basic at a vertex of a linear program, and at which limit each other one stands.
 *
 * <p>As a start, any basis will do: lines that it does not mention are taken as a new model's would be, and it is cut
 * down or completed to a regular one.
 */
public record Basis(List<State> columns, List<State> rows) {
    /** Where one column or row stands. */
    public enum State {
        BASIC,
        AT_LOWER,
        AT_UPPER,
        /** Not basic, and without limits. */
        FREE
    }

    public Basis {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }
}
