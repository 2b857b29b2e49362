package org.ravine.editing.solve;

import java.util.List;
import org.ravine.model.analysis.Decimals;
import org.ravine.model.analysis.Words;

/** Numbers and counts for people. */
final class Figures {
    /** These are the digits that the engine's check vouches for. */
    private static final int DIGITS = 7;

    private Figures() {}

    static String of(double value) {
        if (Double.isInfinite(value)) {
            return Words.literal(value);
        }
        boolean isLong = Math.abs(value) >= 1e7 && Math.abs(value) < 1e12;
        return isLong ? Decimals.fixed(value, 0) : Decimals.general(value + 0.0, DIGITS, false);
    }

    static String signed(double value) {
        return (value > 0 ? "+" : "") + of(value);
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The first few of some phrases, and how many more there are. */
    static String few(List<String> phrases, String separator) {
        int most = 8;
        return String.join(separator, phrases.subList(0, Math.min(most, phrases.size())))
                + (phrases.size() > most ? separator + "and " + (phrases.size() - most) + " more" : "");
    }
}
