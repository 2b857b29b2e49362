package org.ravine.model.expand;

import java.util.Arrays;
import org.ravine.model.Declaration;
import org.ravine.model.values.TupleSet;

/** The members of one declaration that are rows or variables, with their numbers among all of these. */
final class Lines {
    final Declaration declaration;
    final TupleSet keys;

    private int[] numbers = new int[1];

    Lines(Entity entity) {
        declaration = entity.declaration;
        keys = new TupleSet(entity.domain.arity());
    }

    void add(long[] key, int number) {
        int entry = keys.intern(key);
        if (entry == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * entry);
        }
        numbers[entry] = number;
    }

    int number(int entry) {
        return numbers[entry];
    }

    /** The number of a member, or -1. */
    int find(long[] key) {
        int entry = keys.indexOf(key, 0);
        return entry < 0 ? -1 : numbers[entry];
    }
}
