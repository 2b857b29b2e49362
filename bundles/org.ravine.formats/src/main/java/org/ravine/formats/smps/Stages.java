package org.ravine.formats.smps;

import java.util.BitSet;
import java.util.List;

/**
 * What the time file says.
 *
 * @param periods the names of the two periods
 * @param laterRows the rows of the second stage
 * @param laterColumns the columns of the second stage
 */
record Stages(List<String> periods, BitSet laterRows, BitSet laterColumns) {
    /** Whether a number must be known before the first decision. The objective's constant need not be. */
    boolean isFirst(Place place) {
        if (place.row() != Place.NONE) {
            return !laterRows.get(place.row());
        }
        return place.column() != Place.NONE && !laterColumns.get(place.column());
    }
}
