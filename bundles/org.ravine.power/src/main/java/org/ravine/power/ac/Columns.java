package org.ravine.power.ac;

/** Where the quantities of so many generators and buses stand among a problem's first columns. */
public record Columns(int generators, int buses) {
    public int active(int generator) {
        return generator;
    }

    public int reactive(int generator) {
        return generators + generator;
    }

    public int magnitude(int bus) {
        return 2 * generators + bus;
    }

    public int angle(int bus) {
        return 2 * generators + buses + bus;
    }

    public int size() {
        return 2 * generators + 2 * buses;
    }
}
