package org.ravine.model.analysis;

import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST = 100;

    private Spelling() {}

    /** A remark such as {@code ; did you mean 'cost'?}, or the empty string if no word is near. */
    public static String hint(String word, Stream<String> known) {
        return nearest(word, known)
                .map(near -> "; did you mean '" + near + "'?")
                .orElse("");
    }

    /** The first of the nearest words, if it is within a slip for every three letters. Letter case is free. */
    public static Optional<String> nearest(String word, Stream<String> known) {
        String wanted = word.toLowerCase(Locale.ROOT);
        String best = null;
        int least = word.length() > LONGEST ? 0 : Math.min(3, word.length() / 3) + 1;
        for (Iterator<String> words = known.iterator(); least > 0 && words.hasNext(); ) {
            String other = words.next();
            if (Math.abs(other.length() - word.length()) < least && !other.equals(word)) {
                int distance = distance(wanted, other.toLowerCase(Locale.ROOT), least);
                best = distance < least ? other : best;
                least = Math.min(least, distance);
            }
        }
        return Optional.ofNullable(best);
    }

    /** The least number of insertions, deletions, replacements and swaps of neighbours, if it is below a limit. */
    private static int distance(String a, String b, int limit) {
        int[] older = new int[b.length() + 1];
        int[] old = new int[b.length() + 1];
        int[] cost = new int[b.length() + 1];
        for (int j = 0; j <= b.length(); j++) {
            cost[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int[] spare = older;
            older = old;
            old = cost;
            cost = spare;
            cost[0] = i;
            int least = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = old[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[j] = Math.min(replaced, 1 + Math.min(old[j], cost[j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[j] = Math.min(cost[j], older[j - 2] + 1);
                }
                least = Math.min(least, cost[j]);
            }
            // The least cost of a row never falls.
            if (least >= limit) {
                return limit;
            }
        }
        return cost[b.length()];
    }
}
