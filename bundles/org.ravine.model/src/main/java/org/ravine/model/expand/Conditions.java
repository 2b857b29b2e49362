package org.ravine.model.expand;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.ravine.model.Aggregate;
import org.ravine.model.Expression;
import org.ravine.model.Iterated;
import org.ravine.model.Operation;
import org.ravine.model.Operator;
import org.ravine.model.analysis.Type;
import org.ravine.model.values.Members;

/** Compiles expressions that yield a truth value. */
final class Conditions {
    private final Context context;

    Conditions(Context context) {
        this.context = context;
    }

    BooleanSupplier of(Expression expression) {
        if (!context.typeOf(expression).is(Type.Kind.LOGICAL)) {
            DoubleSupplier number = context.scalars.number(expression);
            return () -> number.getAsDouble() != 0;
        } else if (expression instanceof Iterated iterated) {
            Scope.Mark mark = context.scope.mark();
            Domain domain = new Domain(context, iterated.getDomain());
            BooleanSupplier body = of(iterated.getBody());
            boolean isForAll = iterated.getAggregate() == Aggregate.FORALL;
            return Memo.of(context, mark, () -> domain.all(() -> body.getAsBoolean() == isForAll) == isForAll)::get;
        }
        Operation operation = (Operation) expression;
        Operator operator = operation.getOperator();
        List<Expression> operands = operation.getOperands();
        return switch (operator) {
            case NOT -> not(of(operands.get(0)));
            case AND, OR -> chain(operands, operator == Operator.OR);
            case IN -> membership(operands);
            case NOT_IN -> not(membership(operands));
            case WITHIN -> inclusion(operands);
            case NOT_WITHIN -> not(inclusion(operands));
            default -> {
                LongSupplier left = context.scalars.atom(operands.get(0));
                LongSupplier right = context.scalars.atom(operands.get(1));
                yield () -> holds(operator, left.getAsLong(), right.getAsLong());
            }
        };
    }

    private static BooleanSupplier not(BooleanSupplier test) {
        return () -> !test.getAsBoolean();
    }

    boolean holds(Operator comparison, long left, long right) {
        return switch (comparison) {
            case EQUAL -> left == right;
            case UNEQUAL -> left != right;
            case BELOW -> context.atoms.compare(left, right) < 0;
            case AT_MOST -> context.atoms.compare(left, right) <= 0;
            case AT_LEAST -> context.atoms.compare(left, right) >= 0;
            default -> context.atoms.compare(left, right) > 0;
        };
    }

    /** Stops at the first operand that has the deciding value. */
    private BooleanSupplier chain(List<Expression> operands, boolean decisive) {
        BooleanSupplier[] tests = operands.stream().map(this::of).toArray(BooleanSupplier[]::new);
        return () -> {
            for (BooleanSupplier test : tests) {
                if (test.getAsBoolean() == decisive) {
                    return decisive;
                }
            }
            return !decisive;
        };
    }

    private BooleanSupplier membership(List<Expression> operands) {
        Supplier<long[]> tuple = context.scalars.tuple(operands.get(0));
        Supplier<Members> set = context.sets.of(operands.get(1));
        return () -> {
            long[] member = tuple.get();
            return set.get().contains(member, 0);
        };
    }

    private BooleanSupplier inclusion(List<Expression> operands) {
        Supplier<Members> part = context.sets.of(operands.get(0));
        Supplier<Members> whole = context.sets.of(operands.get(1));
        return () -> context.sets.firstOutside(part.get(), whole.get(), 0) < 0;
    }
}
