package org.ravine.model.expand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Dummy;

/** The dummy indices of the statement that is being compiled, and what its expressions have read so far. */
final class Scope {
    private final Map<Dummy, Slot> named = new HashMap<>();
    private final List<Slot> slots = new ArrayList<>();
    private final List<Slot> reads = new ArrayList<>();
    private final Set<Entity> uses = new HashSet<>();
    private int draws;

    /** A moment of the compilation. */
    record Mark(int slots, int reads, int draws) {}

    Slot declare(@Nullable Dummy dummy) {
        Slot slot = new Slot(slots.size());
        slots.add(slot);
        if (dummy != null) {
            named.put(dummy, slot);
        }
        return slot;
    }

    Slot read(Dummy dummy) {
        Slot slot = requireNonNull(named.get(dummy));
        reads.add(slot);
        return slot;
    }

    void use(Entity entity) {
        uses.add(entity);
    }

    /** Notes a function whose value changes from call to call. */
    void draw() {
        draws++;
    }

    Mark mark() {
        return new Mark(slots.size(), reads.size(), draws);
    }

    /** The outer slots that were read since a mark. */
    Slot[] inputsSince(Mark mark) {
        List<Slot> inputs = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int k = mark.reads(); k < reads.size(); k++) {
            Slot slot = reads.get(k);
            if (slot.order < mark.slots() && !taken.get(slot.order)) {
                taken.set(slot.order);
                inputs.add(slot);
            }
        }
        return inputs.toArray(new Slot[0]);
    }

    boolean hasDrawnSince(Mark mark) {
        return draws > mark.draws();
    }

    List<Slot> slots() {
        return slots;
    }

    Set<Entity> uses() {
        return uses;
    }
}
