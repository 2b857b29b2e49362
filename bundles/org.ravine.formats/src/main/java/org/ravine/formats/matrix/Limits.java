package org.ravine.formats.matrix;

import static java.lang.Double.POSITIVE_INFINITY;

import org.ravine.api.InputException;

/** The limits on rows and columns, where a large number stands for none. */
public final class Limits {
    /** What to write for a missing limit, so that readers with no notion of infinity still take it as out of reach. */
    public static final double NONE = 1e30;

    private static final double INFINITE_FROM = 1e20;

    private Limits() {}

    /** The limit that a number in a file means. */
    public static double read(double value) {
        return Math.abs(value) < INFINITE_FROM ? value : value * POSITIVE_INFINITY;
    }

    /** Returns the limit of the named row or column, if a file of the format can hold it. */
    public static double writable(double limit, String name, String format) {
        if (read(limit) != limit) {
            throw new InputException(format + " cannot hold the limit " + limit + " of " + Names.quoted(name)
                    + ": it would be read as infinite");
        }
        return limit;
    }
}
