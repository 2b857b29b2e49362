package org.ravine.power.network;

/** Active power in MW, and reactive power in MVAr. */
public record Power(double active, double reactive) {
    public boolean isZero() {
        return active == 0 && reactive == 0;
    }
}
