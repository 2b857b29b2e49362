package org.ravine.conformance.judge;

import org.ravine.api.Problem;
import org.ravine.api.Values;

/** The limits of a problem's rows, or of its columns. */
record Side(Values lower, Values upper) {
    static Side rows(Problem problem) {
        return new Side(problem.rowLower(), problem.rowUpper());
    }

    static Side columns(Problem problem) {
        return new Side(problem.columnLower(), problem.columnUpper());
    }

    double nearest(int k, double value) {
        return Math.max(lower.get(k), Math.min(upper.get(k), value));
    }

    /** A positive multiplier belongs to the lower limit, and a negative one to the upper. */
    double under(int k, double multiplier) {
        return (multiplier > 0 ? lower : upper).get(k);
    }

    /** The limit that a move in this direction runs into. */
    double ahead(int k, double direction) {
        return under(k, -direction);
    }
}
