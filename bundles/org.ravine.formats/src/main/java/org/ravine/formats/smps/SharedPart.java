package org.ravine.formats.smps;

import java.io.Serializable;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the versions of a part that only some of the factors change. Scenarios that agree on those factors then get
 * one object, by which a solver sees that its factorization or its prices still hold.
 */
final class SharedPart<T> implements Serializable {
    private static final long serialVersionUID = 1L;
    /** The most numbers that the versions of one part may hold together. */
    private static final int MOST_NUMBERS = 1 << 20;
    /** What an object costs beyond its numbers. */
    private static final int OVERHEAD = 16;

    private final RandomPart<T> part;
    /** The factors that change the part, and the number of outcomes of each. */
    private final int[] factors;

    private final int[] outcomes;
    /** The number of versions, or 0 if none is remembered. */
    private final int count;

    private final transient AtomicReferenceArray<@Nullable T> versions;

    private SharedPart(RandomPart<T> part, int[] factors, int[] outcomes, int count) {
        this.part = part;
        this.factors = factors;
        this.outcomes = outcomes;
        this.count = count;
        versions = new AtomicReferenceArray<>(count);
    }

    /** Shares a part that holds so many numbers, if its versions are few, and fewer than the scenarios. */
    static <T> SharedPart<T> of(RandomPart<T> part, int numbers, Randomness randomness) {
        int[] factors = part.slots().map(randomness.owners()::get).distinct().toArray();
        int[] outcomes = Arrays.stream(factors)
                .map(f -> randomness.factors().get(f).size())
                .toArray();
        double count = Arrays.stream(outcomes).asDoubleStream().reduce(1, (a, b) -> a * b);
        long random =
                randomness.factors().stream().filter(each -> each.size() > 1).count();
        boolean isShared = factors.length < random && count * (numbers + OVERHEAD) <= MOST_NUMBERS;
        return new SharedPart<>(part, factors, outcomes, isShared ? (int) count : 0);
    }

    /** The part in a scenario. The base must be the same object in every call. */
    T in(Draw draw, T base) {
        if (factors.length == 0) {
            return base;
        } else if (count == 0) {
            return part.of(draw.values, base);
        }
        int key = 0;
        for (int k = 0; k < factors.length; k++) {
            key = key * outcomes[k] + draw.outcomes[factors[k]];
        }
        T known = versions.get(key);
        if (known != null) {
            return known;
        }
        T made = part.of(draw.values, base);
        T earlier = versions.compareAndExchange(key, null, made);
        return earlier == null ? made : earlier;
    }

    private Object readResolve() {
        return new SharedPart<>(part, factors, outcomes, count);
    }
}
