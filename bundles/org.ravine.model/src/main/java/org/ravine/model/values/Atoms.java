package org.ravine.model.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ravine.model.analysis.Decimals;
import org.ravine.model.analysis.Words;

/**
 * Numbers and symbols as longs, so that tuples are primitive arrays. A number is its own bits. A symbol is a NaN whose
 * low half numbers its text.
 */
public final class Atoms {
    private static final long SYMBOL = 0x7FFC_0000L;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> texts;

    public Atoms() {
        texts = new ArrayList<>();
    }

    private Atoms(List<String> texts) {
        this.texts = texts;
    }

    /** A copy for reading, which later symbols do not touch. */
    public Atoms frozen() {
        return new Atoms(List.copyOf(texts));
    }

    /** Adding 0 turns -0 into 0. */
    public static long of(double number) {
        return Double.doubleToRawLongBits(number + 0.0);
    }

    public long of(String text) {
        Integer known = numbers.putIfAbsent(text, texts.size());
        if (known == null) {
            texts.add(text);
        }
        return SYMBOL << Integer.SIZE | (known == null ? texts.size() - 1 : known);
    }

    /** The number of different symbols. */
    public int size() {
        return texts.size();
    }

    public static boolean isNumber(long atom) {
        return atom >>> Integer.SIZE != SYMBOL;
    }

    public static double number(long atom) {
        return Double.longBitsToDouble(atom);
    }

    public String text(long atom) {
        return isNumber(atom) ? Decimals.general(number(atom)) : texts.get((int) atom);
    }

    /** An atom as data would write it. Different atoms get different texts. */
    public String item(long atom) {
        return isNumber(atom) ? Words.literal(number(atom)) : Words.item(text(atom));
    }

    /** The name of a member of an array, such as {@code ship[Leeds,'New York']}. */
    public String member(String name, long[] key) {
        return key.length == 0 ? name : name + "[" + items(key) + "]";
    }

    public String tuple(long[] key) {
        return key.length == 1 ? item(key[0]) : "(" + items(key) + ")";
    }

    private String items(long[] key) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < key.length; k++) {
            text.append(k == 0 ? "" : ",").append(item(key[k]));
        }
        return text.toString();
    }

    /** Numbers come before symbols. */
    public int compare(long a, long b) {
        if (isNumber(a) && isNumber(b)) {
            return Double.compare(number(a), number(b));
        }
        return isNumber(a) || isNumber(b) ? (isNumber(a) ? -1 : 1) : text(a).compareTo(text(b));
    }
}
