package org.ravine.solver.integer.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ravine.linalg.relaxation.Relaxation;

/**
 * A basis in two bits for each variable, and a byte for each pricing weight. Without the weights, a solve after a jump
 * in the tree takes about half as many pivots again.
 */
public final class PackedBasis {
    private static final int PER_WORD = 16;

    /** A weight is kept as the exponent and the first three bits of a float, from 2⁻¹⁴ up. */
    private static final int SHIFT = 20;

    private static final int LEAST_CODE = Float.floatToIntBits(0x1p-14f) >> SHIFT;

    /** The cuts that the relaxation had. Bases share this list. */
    final List<Cut> cuts;

    private final int[] words;
    private final byte[] weights;

    PackedBasis(Relaxation simplex, int rows, List<Cut> cuts) {
        this.cuts = cuts;
        byte[] states = simplex.basis();
        double[] exact = simplex.weights();
        words = new int[(states.length + PER_WORD - 1) / PER_WORD];
        weights = new byte[rows];
        for (int v = 0, basics = 0; v < states.length; v++) {
            boolean isBasic = states[v] == Relaxation.BASIC && basics < rows;
            words[v / PER_WORD] |= (isBasic ? 1 : states[v] == Relaxation.AT_UPPER ? 2 : 0) << (2 * (v % PER_WORD));
            if (isBasic) {
                int code = (Float.floatToIntBits((float) exact[v]) >> SHIFT) - LEAST_CODE;
                weights[basics++] = (byte) Math.max(0, Math.min(255, code));
            }
        }
    }

    private int code(int variable) {
        return (words[variable / PER_WORD] >> (2 * (variable % PER_WORD))) & 3;
    }

    /** The cuts that are tight in the basis, and have left the relaxation. The first cut is the given variable. */
    List<Cut> missing(int first) {
        List<Cut> missing = new ArrayList<>();
        for (int c = 0; c < cuts.size(); c++) {
            if (cuts.get(c).position == Cut.OUTSIDE && code(first + c) != 1) {
                missing.add(cuts.get(c));
            }
        }
        return missing;
    }

    /** Loads the basis into a relaxation that has the missing cuts again. Any newer ones become slack. */
    void unpack(Relaxation simplex, int columns, int first) {
        byte[] states = new byte[simplex.basis().length];
        double[] known = simplex.weights().clone();
        Arrays.fill(states, first, states.length, Relaxation.BASIC);
        for (int v = 0, basics = 0; v < first + cuts.size(); v++) {
            int code = code(v);
            int weight = code == 1 ? (weights[basics++] & 255) + LEAST_CODE : 0;
            int position = v < first ? 0 : cuts.get(v - first).position;
            if (position != Cut.OUTSIDE) {
                int now = v < first ? v : columns + position;
                states[now] = code == 1 ? Relaxation.BASIC : code == 2 ? Relaxation.AT_UPPER : Relaxation.AT_LOWER;
                known[now] = code == 1 ? Float.intBitsToFloat((2 * weight + 1) << (SHIFT - 1)) : 1;
            }
        }
        simplex.load(states, known);
    }

    public int bytes() {
        return 64 + 4 * words.length + weights.length;
    }
}
