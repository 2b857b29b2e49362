package org.ravine.power.network;

import org.ravine.api.SourcePosition;

/**
 * A node of the network.
 *
 * @param shunt what its shunt draws at a voltage of 1 p.u.
 * @param magnitude the file's voltage, in p.u.
 * @param angle the file's angle, in degrees
 */
public record Bus(
        SourcePosition position,
        long number,
        Kind kind,
        Power load,
        Power shunt,
        double magnitude,
        double angle,
        Range voltage) {
    /** MATPOWER's types 1 to 4. */
    public enum Kind {
        PQ,
        PV,
        REFERENCE,
        ISOLATED
    }

    /** The name of one of its quantities, such as Vm[5]. */
    public String name(String quantity) {
        return quantity + "[" + number + "]";
    }
}
