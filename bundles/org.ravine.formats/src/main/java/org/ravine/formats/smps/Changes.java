package org.ravine.formats.smps;

import java.io.Serializable;
import java.util.Map;

/** New values for some of the {@link Slots}. */
final class Changes implements Serializable {
    static final Changes NONE = new Changes(new int[0], new double[0]);

    private static final long serialVersionUID = 1L;

    private final int[] slots;
    private final double[] values;

    private Changes(int[] slots, double[] values) {
        this.slots = slots;
        this.values = values;
    }

    static Changes of(Map<Integer, Double> values) {
        Changes changes = new Changes(new int[values.size()], new double[values.size()]);
        int k = 0;
        for (Map.Entry<Integer, Double> entry : values.entrySet()) {
            changes.slots[k] = entry.getKey();
            changes.values[k++] = entry.getValue();
        }
        return changes;
    }

    int size() {
        return slots.length;
    }

    int slot(int k) {
        return slots[k];
    }

    double value(int k) {
        return values[k];
    }

    void applyTo(double[] drawn) {
        for (int k = 0; k < slots.length; k++) {
            drawn[slots[k]] = values[k];
        }
    }
}
