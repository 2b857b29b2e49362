package org.ravine.solver.integer.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ravine.linalg.relaxation.Relaxation;

/** A basis in two bits for each column and each row of the model, with the cuts that are tight. */
public final class PackedBasis {
    private static final int PER_WORD = 16;

    private final int[] words;
    private final Cut[] tight;

    PackedBasis(byte[] states, int count, List<Cut> cuts) {
        words = new int[(count + PER_WORD - 1) / PER_WORD];
        for (int v = 0; v < count; v++) {
            int code = states[v] == Relaxation.BASIC ? 1 : states[v] == Relaxation.AT_UPPER ? 2 : 0;
            words[v / PER_WORD] |= code << 2 * (v % PER_WORD);
        }
        List<Cut> binding = new ArrayList<>();
        for (int c = 0; c < cuts.size(); c++) {
            if (states[count + c] != Relaxation.BASIC) {
                binding.add(cuts.get(c));
            }
        }
        tight = binding.toArray(new Cut[0]);
    }

    /** The cuts that the basis needs, and that have left the relaxation. */
    List<Cut> missing() {
        List<Cut> missing = new ArrayList<>();
        for (Cut cut : tight) {
            if (cut.position == Cut.OUTSIDE) {
                missing.add(cut);
            }
        }
        return missing;
    }

    byte[] unpack(int columns, int count, int cuts) {
        byte[] states = new byte[count + cuts];
        for (int v = 0; v < count; v++) {
            int code = words[v / PER_WORD] >> 2 * (v % PER_WORD) & 3;
            states[v] = code == 1 ? Relaxation.BASIC : code == 2 ? Relaxation.AT_UPPER : Relaxation.AT_LOWER;
        }
        Arrays.fill(states, count, states.length, Relaxation.BASIC);
        for (Cut cut : tight) {
            states[columns + cut.position] = Relaxation.AT_UPPER;
        }
        return states;
    }

    public int bytes() {
        return 56 + 4 * (words.length + tight.length);
    }
}
