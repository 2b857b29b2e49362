package org.ravine.model.expand;

import java.util.List;
import java.util.Optional;
import org.ravine.api.Limit;
import org.ravine.model.Constraint;
import org.ravine.model.Declaration;
import org.ravine.model.Expression;
import org.ravine.model.Operator;
import org.ravine.model.Variable;
import org.ravine.model.source.Span;

/**
 * Where a limit of the problem comes from.
 *
 * @param key the subscripts of the declaration's member, as literals
 * @param numbers the written numbers in which the limit is linear, the most specific first
 */
public record LimitTrace(Declaration declaration, List<String> key, List<Written> numbers) {
    /** The expression that is a bound of a variable, or an outer side of a double inequality. */
    public static Optional<Expression> bound(Declaration declaration, Limit.Side side) {
        boolean isLower = side == Limit.Side.LOWER;
        if (declaration instanceof Variable variable) {
            return Optional.ofNullable(variable.getDefinition())
                    .or(() -> Optional.ofNullable(isLower ? variable.getLower() : variable.getUpper()));
        } else if (declaration instanceof Constraint constraint
                && constraint.getSides().size() == 3) {
            return Optional.of(
                    constraint.getSides().get(isLower == (constraint.getRelation() == Operator.AT_MOST) ? 0 : 2));
        }
        return Optional.empty();
    }

    /**
     * A literal or a data entry.
     *
     * @param name the member of a parameter that it gives, or the empty string
     * @param slope how far the limit moves if the number rises by 1
     * @param isWhole whether it must stay an integer
     * @param subscripts how many the parameter has, of which it gives one member; -1 if it serves all members
     */
    public record Written(Span span, String name, double value, double slope, boolean isWhole, int subscripts) {}
}
