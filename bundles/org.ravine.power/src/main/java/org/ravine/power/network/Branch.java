package org.ravine.power.network;

import org.ravine.api.SourcePosition;

/**
 * A line or a transformer in service.
 *
 * @param label the numbers of its buses, and its circuit from the second on
 * @param from an index into the network's buses
 * @param circuit its count, from 1, among the file's branches between the same two buses
 * @param rating the most apparent power at either end, in MVA; infinite if there is no limit
 * @param angle limits on the angle of the first bus less that of the second, in degrees
 */
public record Branch(
        SourcePosition position, String label, int from, int to, int circuit, Pi pi, double rating, Range angle) {
    /** A π model in p.u., behind an ideal transformer at the first end, whose shift is in degrees. */
    public record Pi(double resistance, double reactance, double charging, double ratio, double shift) {
        public double impedance() {
            return StrictMath.hypot(resistance, reactance);
        }
    }

    /** The name of one of its quantities, such as Pf[4,5]. */
    public String name(String quantity) {
        return quantity + "[" + label + "]";
    }

    Branch between(int first, int second) {
        return new Branch(position, label, first, second, circuit, pi, rating, angle);
    }
}
