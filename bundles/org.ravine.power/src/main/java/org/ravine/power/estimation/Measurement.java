package org.ravine.power.estimation;

import org.ravine.api.SourcePosition;
import org.ravine.model.algebra.Sum;

/**
 * One reading of a meter.
 *
 * @param label its type, its bus, and for a flow the far bus and the circuit, as in P,4,5
 * @param quantity what it measures, as a function of the state
 * @param sigma its standard deviation; 0 if it is exact
 */
record Measurement(
        SourcePosition position, String label, Meter type, int bus, Sum quantity, double value, double sigma) {
    /** What a meter can read. */
    enum Meter {
        MAGNITUDE("Vm", "p.u."),
        ANGLE("Va", "degrees"),
        ACTIVE("P", "MW"),
        REACTIVE("Q", "MVAr");

        final String word;
        final String unit;

        Meter(String word, String unit) {
            this.word = word;
            this.unit = unit;
        }
    }

    String name(String part) {
        return part + "[" + label + "]";
    }
}
