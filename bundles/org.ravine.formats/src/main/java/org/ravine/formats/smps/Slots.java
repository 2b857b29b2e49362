package org.ravine.formats.smps;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ravine.api.InputException;
import org.ravine.api.Values;
import org.ravine.formats.mps.Fields;

/** Numbers the places that a stoch file mentions, so that the values of a scenario are one short array. */
final class Slots {
    private record Slot(int number, Place place, Distribution owner, int line) {}

    private final Fields fields;
    private final Core core;
    private final Map<Place, Slot> slots = new LinkedHashMap<>();

    Slots(Fields fields, Core core) {
        this.fields = fields;
        this.core = core;
    }

    /** The number of a place, which only one distribution may change. */
    int claim(Place place, Distribution owner) {
        Slot slot = slots.get(place);
        if (slot == null) {
            slot = new Slot(slots.size(), place, owner, fields.line());
            slots.put(place, slot);
            warnOfDialect(place);
        } else if (!slot.owner().equals(owner)) {
            throw fields.fault(core.describe(place) + " was already made random on line " + slot.line()
                    + "; two independent distributions of one number are not supported");
        }
        return slot.number();
    }

    private void warnOfDialect(Place place) {
        if (place.equals(Place.CONSTANT)) {
            fields.warn("the right-hand side of the objective is read as its constant with the opposite sign");
        } else if (place.kind() == Place.Kind.RIGHT_HAND_SIDE && core.type(place.row()) == 'N') {
            fields.warn("the right-hand side of the free row " + core.quotedRow(place.row()) + " is ignored");
        }
    }

    /** Tells what is random from what has one value in every outcome. Only the latter may be in the first stage. */
    Randomness finish(Map<Distribution, Factor> factors, Stages stages) {
        double[] original = slots.keySet().stream().mapToDouble(core::value).toArray();
        double[] first = original.clone();
        factors.values().forEach(factor -> factor.apply(0, first));
        BitSet varying = varying(factors, original, first);
        Map<Place, Integer> random = new HashMap<>();
        Map<Place, Double> settled = new HashMap<>();
        for (Slot slot : slots.values()) {
            check(slot, varying.get(slot.number()), first[slot.number()], stages);
            if (varying.get(slot.number())) {
                random.put(slot.place(), slot.number());
            } else {
                settled.put(slot.place(), first[slot.number()]);
            }
        }
        Map<Distribution, Integer> numbers = new HashMap<>();
        factors.keySet().forEach(owner -> numbers.put(owner, numbers.size()));
        List<Integer> owners = slots.values().stream()
                .map(slot -> Objects.requireNonNull(numbers.get(slot.owner())))
                .toList();
        return new Randomness(List.copyOf(factors.values()), Values.of(original), owners, random, settled);
    }

    /** The slots in which some outcome differs from the first. */
    private BitSet varying(Map<Distribution, Factor> factors, double[] original, double[] first) {
        Map<Distribution, List<Slot>> owned = slots.values().stream().collect(Collectors.groupingBy(Slot::owner));
        BitSet varying = new BitSet();
        double[] drawn = original.clone();
        factors.forEach((owner, factor) -> {
            List<Slot> own = owned.getOrDefault(owner, List.of());
            for (int outcome = 1; outcome < factor.size(); outcome++) {
                factor.apply(outcome, drawn);
                for (Slot slot : own) {
                    int k = slot.number();
                    // Adding 0 makes -0 and 0 one number; a missing range is NaN.
                    if (Double.compare(drawn[k] + 0.0, first[k] + 0.0) != 0) {
                        varying.set(k);
                    }
                    drawn[k] = original[k];
                }
            }
        });
        return varying;
    }

    private void check(Slot slot, boolean varies, double value, Stages stages) {
        Place place = slot.place();
        if (!stages.isFirst(place)) {
            return;
        } else if (varies) {
            throw new InputException(
                    fields.position(slot.line()),
                    "random data in the first stage is not supported, and " + core.describe(place) + " belongs to it");
        } else if (place.kind() == Place.Kind.ENTRY && stages.laterColumns().get(place.column()) && value != 0) {
            throw new InputException(
                    fields.position(slot.line()),
                    core.describe(place) + " puts a second-stage column in a first-stage row, which is not supported");
        }
    }
}
