package org.ravine.formats.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.ravine.api.Values;

/**
 * The rows as a file gives them, before they become pairs of limits.
 *
 * @param types N, L, G or E for each row
 * @param objectiveLine the line that declares the objective, or 0
 */
public record WrittenRows(String types, Values rightHandSides, Values ranges, int objectiveLine) {
    /** The range of a row that has none. */
    public static final double NO_RANGE = Double.NaN;

    /** The lower limit of a row with the right-hand side b. */
    public static double lower(char type, double b, double range) {
        if (type == 'N' || Double.isInfinite(b)) {
            return NEGATIVE_INFINITY;
        }
        return isDownward(type, range) ? b - width(type, range) : b;
    }

    /** The upper limit of a row with the right-hand side b. */
    public static double upper(char type, double b, double range) {
        if (type == 'N' || Double.isInfinite(b)) {
            return POSITIVE_INFINITY;
        }
        return isDownward(type, range) ? b : b + width(type, range);
    }

    private static boolean isDownward(char type, double range) {
        return type == 'L' || (type == 'E' && range < 0);
    }

    private static double width(char type, double range) {
        if (Double.isNaN(range)) {
            return type == 'E' ? 0 : POSITIVE_INFINITY;
        }
        return Math.abs(range);
    }
}
