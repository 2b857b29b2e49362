package org.ravine.solver.nonlinear.barrier;

import java.util.ArrayList;
import java.util.List;

/** Pairs of a violation θ and a barrier value φ. A new point must be a little better than each in one of the two. */
final class Filter {
    static final double VIOLATION_MARGIN = 1e-5;
    static final double VALUE_MARGIN = 1e-8;

    private final List<Merit> entries = new ArrayList<>();

    /** How good a point is. */
    record Merit(double violation, double value) {
        static Merit of(Iterate at, double mu) {
            return new Merit(at.violation(), at.barrier(mu));
        }

        boolean improvesOn(Merit other) {
            return violation < (1 - VIOLATION_MARGIN) * other.violation
                    || fallsFrom(other, VALUE_MARGIN * other.violation);
        }

        /** Whether the value has fallen by an amount, as far as rounding lets one tell. */
        boolean fallsFrom(Merit other, double amount) {
            return value - other.value <= 10 * Math.ulp(other.value) - amount;
        }
    }

    boolean admits(Merit point) {
        return entries.stream().allMatch(point::improvesOn);
    }

    void add(Merit point) {
        entries.removeIf(entry -> entry.violation >= point.violation && entry.value >= point.value);
        entries.add(point);
    }

    void clear() {
        entries.clear();
    }
}
