package org.ravine.model.expand;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.ravine.model.Declaration;
import org.ravine.model.Expression;
import org.ravine.model.Node;
import org.ravine.model.Suffix;
import org.ravine.model.algebra.Sum;
import org.ravine.model.values.Members;

/** An objective or a defined variable: a name for a function of the variables. */
final class FunctionEntity extends Entity implements Varying, Suffixed {
    /** The members of an objective that are not optimized, and are rows. */
    final Lines lines = new Lines(this);

    private final Expression expression;
    private final Derived<Sum> functions = new Derived<>(this);
    private Formulas.@Nullable Formula formula;

    FunctionEntity(Context context, Declaration declaration, Expression expression) {
        super(context, declaration);
        this.expression = expression;
    }

    @Override
    void compile() {
        formula = context.formulas.of(expression);
    }

    void generate() {
        forEach(key -> function(key, declaration));
    }

    Sum function(long[] key, Node place) {
        return functions.get(key, place, () -> {
            Sum function = requireNonNull(formula).get();
            if (!function.hasFiniteCoefficients() || !Double.isFinite(function.constant())) {
                throw Scalars.undefined("a term of this", expression);
            }
            return function;
        });
    }

    @Override
    public void addTo(Sum.Builder sum, double factor, long[] key, Node place) {
        Sum function = function(key, place);
        context.size.spend(function.length());
        sum.add(factor, function);
    }

    @Override
    public double get(long[] key, Suffix suffix, Node place) {
        Answer answer = suffix == Suffix.LB || suffix == Suffix.UB ? null : context.answer(place);
        int row = lines.find(key);
        if (answer == null) {
            at(key, place, () -> true);
            double constant = row < 0 ? 0 : function(key, place).constant();
            Limits limits = context.rows.limits;
            if (suffix == Suffix.LB) {
                return row < 0 ? NEGATIVE_INFINITY : limits.lower[row] + constant;
            }
            return row < 0 ? POSITIVE_INFINITY : limits.upper[row] + constant;
        }
        return switch (suffix) {
            case DUAL -> row < 0 ? 0 : answer.dual(row);
            case STATUS -> row < 0 ? answer.freeRowStatus() : answer.rowStatus(row);
            default -> Scalars.defined(function(key, place).valueAt(answer::value), place);
        };
    }

    @Override
    public Members members() {
        generate();
        return functions.keys;
    }

    /** The key of a member, by the order of generation. */
    long[] generated(int entry) {
        return functions.keys.get(entry);
    }
}
