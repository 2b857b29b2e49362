package org.ravine.engine.diagnose;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A deletion filter for tests that give no certificate, and so do not tell which members they used. Members are left
 * out in blocks, which double while the rest still fails and halve when it does not. So k needed members among n take
 * about k log(n / k) tests.
 *
 * @param <T> a member
 */
final class BlockFilter<T> {
    /** After so many tests without an answer, the members that are left are kept untested. */
    private static final int PATIENCE = 20;

    private final Set<T> kept;
    private final Function<Set<T>, Feasibility> test;
    private final BooleanSupplier shouldStop;
    private final Set<T> needed = new HashSet<>();
    private int unanswered;

    /** Starts on members that are known to fail together. */
    BlockFilter(Collection<T> members, Function<Set<T>, Feasibility> test, BooleanSupplier shouldStop) {
        kept = new LinkedHashSet<>(members);
        this.test = test;
        this.shouldStop = shouldStop;
    }

    /** The members that are left, in their first order. They fail together. */
    List<T> kept() {
        return List.copyOf(kept);
    }

    /** Those of them that are not known to be needed. */
    List<T> doubtful() {
        return kept.stream().filter(member -> !needed.contains(member)).toList();
    }

    /** Leaves out members that cannot matter, with no test. */
    void discard(Predicate<T> isIdle) {
        kept.removeIf(isIdle);
    }

    /** Leaves out as many as it can of some members. */
    void filter(Predicate<T> isCandidate) {
        List<T> candidates = doubtful().stream().filter(isCandidate).toList();
        int next = 0;
        int size = Math.max(1, candidates.size() / 2);
        while (next < candidates.size() && unanswered < PATIENCE && !shouldStop.getAsBoolean()) {
            List<T> block = candidates.subList(next, Math.min(next + size, candidates.size()));
            Set<T> rest = new LinkedHashSet<>(kept);
            block.forEach(rest::remove);
            Feasibility answer = test.apply(rest);
            if (answer == Feasibility.FAILS) {
                kept.retainAll(rest);
                next += block.size();
                size = 2 * block.size();
                continue;
            }
            if (block.size() == 1) {
                if (answer == Feasibility.HOLDS) {
                    needed.addAll(block);
                }
                next++;
            }
            unanswered += answer == Feasibility.UNKNOWN ? 1 : 0;
            size = Math.max(1, block.size() / 2);
        }
    }
}
