package org.ravine.solver.block.shard;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ravine.linalg.relaxation.Relaxation;

/** A basis of one block, in two bits a variable. Immutable, and shared by the blocks that it fits. */
final class Vertex {
    private static final int BASIC = 1;
    private static final int AT_UPPER = 2;

    private final long[] bits;
    private final int hash;

    /** Packs the states that a {@link Relaxation} has. */
    Vertex(byte[] states) {
        bits = new long[(states.length + 31) / 32];
        for (int v = 0; v < states.length; v++) {
            long code = states[v] == Relaxation.BASIC ? BASIC : states[v] == Relaxation.AT_UPPER ? AT_UPPER : 0;
            bits[v >> 5] |= code << (2 * v);
        }
        long mixed = 0;
        for (long word : bits) {
            mixed = (Long.rotateLeft(mixed, 29) ^ word) * 0x9E3779B97F4A7C15L;
        }
        hash = Long.hashCode(mixed);
    }

    void unpack(byte[] states) {
        for (int v = 0; v < states.length; v++) {
            long code = (bits[v >> 5] >>> (2 * v)) & 3;
            states[v] = code == BASIC ? Relaxation.BASIC : code == AT_UPPER ? Relaxation.AT_UPPER : Relaxation.AT_LOWER;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vertex that && hash == that.hash && Arrays.equals(bits, that.bits);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
