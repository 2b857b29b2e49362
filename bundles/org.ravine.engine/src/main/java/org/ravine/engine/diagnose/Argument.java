package org.ravine.engine.diagnose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.ravine.api.Conflict;
import org.ravine.api.Limit;
import org.ravine.api.Problem;

/** A conflict, if it can be as a sum that a planner can follow. */
record Argument(List<Member> members, List<Integer> integers, Optional<Totals> totals, boolean irreducible)
        implements Conflict {
    /** Limits that no whole numbers meet. No sum shows that. */
    static Argument inWholeNumbers(Leeway leeway, List<Limit> limits, List<Integer> integers, boolean irreducible) {
        List<Member> members = limits.stream()
                .map(limit -> new Member(limit, OptionalDouble.empty(), leeway.isProtected(limit)))
                .toList();
        return new Argument(members, integers, Optional.empty(), irreducible);
    }

    /**
     * Adds up some limits. The upper limit of a constraint that contributes most gets the multiplier 1, so that the sum
     * is in the units of the scarce resource.
     */
    static Argument of(
            Problem problem,
            Leeway leeway,
            List<Limit> limits,
            ToDoubleFunction<Limit> multiplier,
            boolean irreducible) {
        ToDoubleFunction<Limit> share = limit -> multiplier.applyAsDouble(limit) * limit.value(problem);
        Limit reference = Collections.max(
                limits,
                Comparator.<Limit, Boolean>comparing(limit -> limit.owner() == Limit.Owner.CONSTRAINT)
                        .thenComparing(limit -> limit.side() == Limit.Side.UPPER && limit.value(problem) != 0)
                        .thenComparingDouble(limit -> Math.abs(share.applyAsDouble(limit))));
        double unit = multiplier.applyAsDouble(reference);
        List<Member> members = new ArrayList<>();
        double needs = 0;
        double has = 0;
        for (Limit limit : limits) {
            double times = multiplier.applyAsDouble(limit) / unit;
            members.add(new Member(limit, OptionalDouble.of(times), leeway.isProtected(limit)));
            needs += limit.side() == Limit.Side.LOWER ? times * limit.value(problem) : 0;
            has += limit.side() == Limit.Side.UPPER ? times * limit.value(problem) : 0;
        }
        return new Argument(List.copyOf(members), List.of(), Optional.of(new Totals(needs, has)), irreducible);
    }
}
