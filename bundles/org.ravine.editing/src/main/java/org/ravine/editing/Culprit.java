package org.ravine.editing;

import java.util.Optional;
import org.ravine.api.Limit;

/**
 * A limit that is in a conflict, or that the repair moves.
 *
 * @param name with its index values, as in {@code labour[5]}
 * @param value the limit as it is
 * @param shift its move in the least repair; 0 if it stays, or there is no repair
 * @param place the name of the constraint, or the bound of the variable
 * @param datum the literal or the data entry that gives the limit, if one does
 * @param message all that in a line
 */
public record Culprit(
        Limit limit, String name, double value, double shift, Place place, Optional<Place> datum, String message) {}
