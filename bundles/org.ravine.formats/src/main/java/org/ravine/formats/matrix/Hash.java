package org.ravine.formats.matrix;

import java.util.concurrent.ThreadLocalRandom;

/** The hash function of the tables in this package. */
final class Hash {
    /** 2^64 divided by the golden ratio, which spreads neighbouring keys far apart. */
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private Hash() {}

    /** A state to start from. It keeps any one set of keys from always colliding; no result depends on it. */
    static long salt() {
        return ThreadLocalRandom.current().nextLong();
    }

    static long absorb(long state, long part) {
        return (state ^ part) * MULTIPLIER;
    }

    /** A hash whose low bits depend on the whole state. */
    static int finish(long state) {
        return (int) (absorb(state, state >>> 32) >>> 32);
    }
}
