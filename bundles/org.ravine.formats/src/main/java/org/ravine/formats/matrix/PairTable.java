package org.ravine.formats.matrix;

import java.util.Arrays;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;

/** The entries of a quadratic objective as a file gives them: a number and a line for ordered pairs of columns. */
public final class PairTable {
    private final long salt = Hash.salt();
    /** Open addressing: an entry's index plus 1, or 0. */
    private int[] slots = new int[128];

    private long[] pairs = new long[64];
    private double[] values = new double[64];
    private int[] lines = new int[64];
    private int size;

    /** The entry of a pair, or {@link Declarations#UNKNOWN}. */
    public int find(int first, int second) {
        return slots[slotOf((long) first << 32 | second)] - 1;
    }

    /** Adds a pair that is not yet there, and returns its entry. */
    public int add(int first, int second, double value, int line) {
        if (size == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            lines = Arrays.copyOf(lines, 2 * size);
            slots = new int[4 * size];
            for (int entry = 0; entry < size; entry++) {
                slots[slotOf(pairs[entry])] = entry + 1;
            }
        }
        pairs[size] = (long) first << 32 | second;
        values[size] = value;
        lines[size] = line;
        slots[slotOf(pairs[size])] = size + 1;
        return size++;
    }

    private int slotOf(long pair) {
        int mask = slots.length - 1;
        int slot = Hash.finish(Hash.absorb(salt, pair)) & mask;
        while (slots[slot] != 0 && pairs[slots[slot] - 1] != pair) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    public int size() {
        return size;
    }

    public int first(int entry) {
        return (int) (pairs[entry] >> 32);
    }

    public int second(int entry) {
        return (int) pairs[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    public void setValue(int entry, double value) {
        values[entry] = value;
    }

    public int line(int entry) {
        return lines[entry];
    }

    /** Gives a problem its Q, unless that is zero. Each entry stands for both triangles, so its mirror must be 0. */
    public void addTo(Problem.Builder problem, int columns) {
        SparseMatrix.Builder triangle = SparseMatrix.builder();
        for (int k = 0; k < size; k++) {
            triangle.add(Math.max(first(k), second(k)), Math.min(first(k), second(k)), values[k]);
        }
        SparseMatrix hessian = triangle.build(columns, columns);
        if (hessian.nonzeros() > 0) {
            problem.hessian(hessian);
        }
    }
}
