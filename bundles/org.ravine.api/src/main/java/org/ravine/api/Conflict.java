package org.ravine.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Limits that cannot all hold. Either they add up to a contradiction, and there are {@link #totals()}, or they can hold
 * only if one of the {@link #integers()} takes a fraction.
 */
@ProviderType
public interface Conflict {
    /** The constraints and then the variables, each in the model's order. An equality may be there with both limits. */
    List<Member> members();

    /** The columns whose integrality the conflict needs, in the model's order. Empty just if there are totals. */
    List<Integer> integers();

    Optional<Totals> totals();

    /**
     * Whether a checked plan showed, for every member and for each of the {@link #integers()}, that the rest can hold
     * without it. Such a plan may have fractions in all other columns. In a conflict with totals, the plan without a
     * constraint also keeps all bounds of the model.
     */
    boolean irreducible();

    /**
     * One limit in a conflict.
     *
     * @param multiplier positive, and there if the conflict has totals
     * @param isProtected whether {@code repair.protect} names it
     */
    record Member(Limit limit, OptionalDouble multiplier, boolean isProtected) {}

    /**
     * Times their multipliers, the members with a lower limit add up to the same expression as those with an upper one.
     *
     * @param needs what the first make it at least
     * @param has what the second make it at most, which is less
     */
    record Totals(double needs, double has) {}
}
