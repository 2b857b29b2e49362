package org.ravine.solver.integer.staged;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Numbers the states of one stage in the order of their arrival, in a fifth of the room that a map would take. */
final class Layer<S> {
    private final List<S> states = new ArrayList<>();

    /** Open addressing: a state's number plus 1, or 0. At most half are taken. */
    private int[] slots = new int[4];

    List<S> states() {
        return Collections.unmodifiableList(states);
    }

    /** The number of a state, or -1. */
    int indexOf(S state) {
        return slots[slotOf(state)] - 1;
    }

    /** Whether the state is new. */
    boolean add(S state) {
        int slot = slotOf(state);
        if (slots[slot] != 0) {
            return false;
        }
        states.add(state);
        slots[slot] = states.size();
        if (2 * states.size() > slots.length) {
            slots = new int[2 * slots.length];
            for (int k = 0; k < states.size(); k++) {
                slots[slotOf(states.get(k))] = k + 1;
            }
        }
        return true;
    }

    /** Fibonacci hashing spreads states that are multiples of one number. */
    private int slotOf(S state) {
        int mask = slots.length - 1;
        int slot = (state.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        while (slots[slot] != 0 && !states.get(slots[slot] - 1).equals(state)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
