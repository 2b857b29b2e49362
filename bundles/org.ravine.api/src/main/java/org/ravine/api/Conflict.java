package org.ravine.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Limits that cannot all hold, with the argument. Times their multipliers, the members with a lower limit add up to the
 * same expression as those with an upper one. The first make it at least {@link #needs()}, and the second at most
 * {@link #has()}, which is less.
 */
@ProviderType
public interface Conflict {
    /** The constraints and then the variables, each in the model's order. */
    List<Member> members();

    double needs();

    double has();

    /**
     * Whether a checked plan showed, for every member, that the others can hold without it. For a constraint, that plan
     * also keeps all bounds of the model.
     */
    boolean irreducible();

    /**
     * One limit in a conflict.
     *
     * @param multiplier positive
     * @param isProtected whether {@code repair.protect} names it
     */
    record Member(Limit limit, double multiplier, boolean isProtected) {}
}
