package org.ravine.model.expand;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.ravine.model.Constraint;
import org.ravine.model.Expression;
import org.ravine.model.Node;
import org.ravine.model.Operator;
import org.ravine.model.Suffix;
import org.ravine.model.algebra.Sum;
import org.ravine.model.values.Members;

/** An array of constraints. Variables move to the left, and constants to the right. */
final class ConstraintEntity extends Entity implements Suffixed {
    final Lines lines = new Lines(this);

    private final Constraint constraint;
    private List<Formulas.Formula> sides = List.of();

    ConstraintEntity(Context context, Constraint constraint) {
        super(context, constraint);
        this.constraint = constraint;
    }

    @Override
    void compile() {
        sides = context.formulas.all(constraint.getSides());
    }

    void generate() {
        forEach(key -> {
            context.size.spend(1);
            lines.add(key, sides.size() == 2 ? single() : ranged());
        });
    }

    private int single() {
        Sum.Builder difference = new Sum.Builder();
        sides.get(0).addTo(difference, 1);
        sides.get(1).addTo(difference, -1);
        Operator relation = constraint.getRelation();
        Sum function = difference.build();
        double limit = 0 - function.constant();
        return add(
                function,
                relation == Operator.AT_MOST ? NEGATIVE_INFINITY : limit,
                relation == Operator.AT_LEAST ? POSITIVE_INFINITY : limit);
    }

    private int ranged() {
        Sum function = sides.get(1).get();
        double first = sides.get(0).get().constant() - function.constant();
        double last = sides.get(2).get().constant() - function.constant();
        return constraint.getRelation() == Operator.AT_MOST ? add(function, first, last) : add(function, last, first);
    }

    private int add(Sum function, double lower, double upper) {
        if (!function.hasFiniteCoefficients()) {
            throw Scalars.undefined("a coefficient of this constraint", place());
        } else if (!(lower < POSITIVE_INFINITY && upper > NEGATIVE_INFINITY)) {
            throw new Fault(place(), "a limit of this constraint is undefined, or infinite on the wrong side");
        }
        return context.rows.add(function, lower, upper);
    }

    private Expression place() {
        return constraint.getSides().get(0);
    }

    @Override
    public double get(long[] key, Suffix suffix, Node place) {
        int row = lines.find(key);
        if (row < 0) {
            at(key, place, () -> true);
            throw new Fault(place, name(key) + " is not generated yet");
        }
        return switch (suffix) {
            case LB -> context.rows.limits.lower[row];
            case UB -> context.rows.limits.upper[row];
            case NONE, VAL -> context.answer(place).activity(row);
            case DUAL -> context.answer(place).dual(row);
            case STATUS -> context.answer(place).rowStatus(row);
        };
    }

    @Override
    public Members members() {
        return lines.keys;
    }
}
