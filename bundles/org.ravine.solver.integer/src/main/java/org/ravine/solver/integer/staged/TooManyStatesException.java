package org.ravine.solver.integer.staged;

/** A process reaches more states than its tables may hold. */
public final class TooManyStatesException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooManyStatesException(long limit, int stage, int stages) {
        super("the tables need more than " + limit + " states after " + stage + " of " + stages + " stages");
    }
}
