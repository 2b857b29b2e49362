package org.ravine.formats.smps;

import java.util.List;
import java.util.Map;
import org.ravine.api.Values;

/**
 * What the stoch file says.
 *
 * @param original the core's value in each slot
 * @param owners the number of the factor that sets each slot
 * @param slots the slot of each place that differs between scenarios
 * @param settled the value of each place that the file mentions, but that all scenarios agree on
 */
record Randomness(
        List<Factor> factors,
        Values original,
        List<Integer> owners,
        Map<Place, Integer> slots,
        Map<Place, Double> settled) {
    /** The slot of a place that is not random. */
    static final int FIXED = -1;

    int slot(Place place) {
        return slots.getOrDefault(place, FIXED);
    }
}
