package org.ravine.model.expand;

/** The current value of a dummy index. */
final class Slot {
    /** Its place among the slots of its statement. An inner loop's slots come after an outer one's. */
    final int order;

    long value;

    Slot(int order) {
        this.order = order;
    }
}
