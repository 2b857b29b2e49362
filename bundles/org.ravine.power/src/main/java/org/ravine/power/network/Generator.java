package org.ravine.power.network;

import java.util.List;
import org.ravine.api.SourcePosition;

/**
 * A generator in service, or a dispatchable load.
 *
 * @param row its row in the file's table, from 0
 * @param label the number of its bus, and from the second generator of a bus on, its count there
 * @param bus an index into the network's buses
 * @param output the file's output
 * @param setpoint the voltage that it holds in a power flow, in p.u.
 * @param capability the sloped sides of its capability curve
 */
public record Generator(
        SourcePosition position,
        int row,
        String label,
        int bus,
        Power output,
        double setpoint,
        Range active,
        Range reactive,
        List<Side> capability) {
    /** Limits on Q - slope P. */
    public record Side(String name, double slope, Range range) {}

    /** The name of one of its quantities, such as Pg[5]. */
    public String name(String quantity) {
        return quantity + "[" + label + "]";
    }

    /** Whether this is a dispatchable load with a reactive part, whose power factor is constant. */
    public boolean hasPowerFactor() {
        return active.lower() < 0 && active.upper() == 0 && (reactive.lower() != 0 || reactive.upper() != 0);
    }

    Generator at(int index) {
        return new Generator(position, row, label, index, output, setpoint, active, reactive, capability);
    }
}
