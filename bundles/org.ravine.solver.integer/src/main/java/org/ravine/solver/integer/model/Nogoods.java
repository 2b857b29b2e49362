package org.ravine.solver.integer.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sets of bounds on whole columns that no plan worth finding meets together. When all but one hold, the last is made to
 * fail. Each set watches two members that do not hold yet, so most changes pass it by.
 */
final class Nogoods {
    private static final int CAPACITY = 4000;

    /**
     * A new one may already have a consequence at an ancestor, where no change will wake it. So many are looked over.
     */
    private static final int FRESH = 4;

    /** The number of times that one has tightened a bound or closed a node. */
    long uses;

    private final Domain domain;
    private final List<Nogood> all = new ArrayList<>();
    private final List<@Nullable List<Nogood>> watchers;

    /** The first two members are the watched ones. */
    static final class Nogood {
        final int[] bound;
        final double[] value;
        private long lastUse;

        Nogood(int[] bound, double[] value) {
            this.bound = bound;
            this.value = value;
        }

        private void swap(int a, int b) {
            int which = bound[a];
            double limit = value[a];
            bound[a] = bound[b];
            value[a] = value[b];
            bound[b] = which;
            value[b] = limit;
        }
    }

    Nogoods(Domain domain, int columns) {
        this.domain = domain;
        watchers = new ArrayList<>(Collections.nCopies(2 * columns, null));
    }

    /** Takes one with two members or more, of which those that came to hold last are first. */
    void add(Nogood nogood) {
        if (all.size() == CAPACITY) {
            all.sort(Comparator.comparingLong(old -> old.lastUse));
            all.subList(0, CAPACITY / 2).clear();
            Collections.fill(watchers, null);
            all.forEach(this::watchBoth);
        }
        nogood.lastUse = domain.work;
        all.add(nogood);
        watchBoth(nogood);
    }

    private void watchBoth(Nogood nogood) {
        watch(nogood, 0);
        watch(nogood, 1);
    }

    private void watch(Nogood nogood, int member) {
        List<Nogood> list = watchers.get(nogood.bound[member]);
        if (list == null) {
            list = new ArrayList<>();
            watchers.set(nogood.bound[member], list);
        }
        list.add(nogood);
    }

    private boolean holds(Nogood nogood, int member) {
        int j = nogood.bound[member] >> 1;
        return (nogood.bound[member] & 1) == 1
                ? domain.upper[j] <= nogood.value[member]
                : domain.lower[j] >= nogood.value[member];
    }

    /** Follows up the tightening of a bound. */
    void wake(int bound) {
        List<Nogood> list = watchers.get(bound);
        for (int k = list == null ? -1 : list.size() - 1; list != null && k >= 0 && !domain.isEmpty(); k--) {
            Nogood nogood = list.get(k);
            if (nogood.bound[0] == bound) {
                nogood.swap(0, 1);
            }
            if (!holds(nogood, 1)) {
                continue;
            }
            int free = firstFree(nogood, 2);
            if (free == nogood.bound.length) {
                deny(nogood, 0);
            } else {
                nogood.swap(1, free);
                watch(nogood, 1);
                list.set(k, list.get(list.size() - 1));
                list.remove(list.size() - 1);
            }
        }
    }

    private int firstFree(Nogood nogood, int from) {
        int member = from;
        while (member < nogood.bound.length && holds(nogood, member)) {
            member++;
        }
        domain.work += member - from + 1;
        return member;
    }

    void lookOverFresh() {
        for (Nogood nogood : all.subList(Math.max(0, all.size() - FRESH), all.size())) {
            int free = Math.min(firstFree(nogood, 0), nogood.bound.length - 1);
            if (firstFree(nogood, free + 1) == nogood.bound.length) {
                deny(nogood, free);
            }
        }
    }

    /** If the member holds already, this makes its column's bounds cross. */
    private void deny(Nogood nogood, int member) {
        boolean isUpper = (nogood.bound[member] & 1) == 1;
        int mark = domain.mark();
        domain.tighten(
                nogood.bound[member] >> 1, !isUpper, nogood.value[member] + (isUpper ? 1 : -1), Trail.NONE, nogood);
        if (domain.mark() > mark) {
            nogood.lastUse = domain.work;
            uses++;
        }
    }
}
