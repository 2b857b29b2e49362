package org.ravine.model.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.ravine.model.Aggregate;
import org.ravine.model.Conditional;
import org.ravine.model.Expression;
import org.ravine.model.Iterated;
import org.ravine.model.Node;
import org.ravine.model.Operation;
import org.ravine.model.Operator;
import org.ravine.model.Piecewise;
import org.ravine.model.algebra.Elementary;
import org.ravine.model.algebra.Sum;
import org.ravine.model.impl.CallImpl;
import org.ravine.model.impl.ConditionalImpl;
import org.ravine.model.impl.IteratedImpl;
import org.ravine.model.impl.OperationImpl;
import org.ravine.model.impl.ReferenceImpl;

/** Compiles expressions in the variables. Linear ones add their terms straight to the sum that is being built. */
final class Formulas {
    private static final Sum ZERO = Sum.of(0);
    private static final Sum ONE = Sum.of(1);

    private final Context context;

    /** A compiled expression. */
    @FunctionalInterface
    interface Formula {
        void addTo(Sum.Builder sum, double factor);

        default Sum get() {
            Sum.Builder sum = new Sum.Builder();
            addTo(sum, 1);
            return sum.build();
        }
    }

    Formulas(Context context) {
        this.context = context;
    }

    Formula of(Expression expression) {
        if (!context.typeOf(expression).varies()) {
            DoubleSupplier number = context.scalars.number(expression);
            return (sum, factor) -> sum.add(factor * number.getAsDouble());
        } else if (expression instanceof ReferenceImpl reference) {
            Varying entity = (Varying) context.entity(reference);
            Supplier<long[]> key = context.scalars.key(reference.getSubscripts());
            return (sum, factor) -> entity.addTo(sum, factor, key.get(), reference);
        } else if (expression instanceof OperationImpl operation) {
            return operation(operation);
        } else if (expression instanceof IteratedImpl iterated) {
            return iterated(iterated);
        } else if (expression instanceof ConditionalImpl choice) {
            return conditional(choice);
        } else if (expression instanceof CallImpl call) {
            Elementary function = Calls.elementary(call);
            List<Formula> arguments = all(call.getArguments());
            boolean isUnary = arguments.size() == 1 && function != Elementary.MIN && function != Elementary.MAX;
            return whole(() -> isUnary
                    ? apply(function, call, arguments.get(0).get())
                    : balanced(function, values(arguments), call));
        }
        return whole(piecewise((Piecewise) expression));
    }

    List<Formula> all(List<Expression> expressions) {
        List<Formula> formulas = new ArrayList<>(expressions.size());
        for (int k = 0; k < expressions.size(); k++) {
            formulas.add(of(expressions.get(k)));
        }
        return formulas;
    }

    private static List<Sum> values(List<Formula> formulas) {
        List<Sum> sums = new ArrayList<>();
        for (Formula formula : formulas) {
            sums.add(formula.get());
        }
        return sums;
    }

    private static Formula whole(Supplier<Sum> value) {
        return (sum, factor) -> sum.add(factor, value.get());
    }

    private static Sum combined(Sum a, double factor, Sum b) {
        return new Sum.Builder().add(1, a).add(factor, b).build();
    }

    /** Stays linear wherever the values at hand allow it. */
    private Sum apply(Elementary function, Node place, Sum... arguments) {
        Sum a = arguments[0];
        Sum b = arguments[arguments.length - 1];
        context.size.spend(1);
        for (Sum argument : arguments) {
            if (!argument.hasFiniteCoefficients() || !(argument.isConstant() || Double.isFinite(argument.constant()))) {
                throw Scalars.undefined("a coefficient in this", place);
            }
        }
        if (function == Elementary.TIMES && (a.isConstant() || b.isConstant())) {
            return a.isConstant() ? combined(ZERO, a.constant(), b) : combined(ZERO, b.constant(), a);
        } else if (function == Elementary.DIVIDE && b.isConstant()) {
            return combined(ZERO, Scalars.apply(Operator.DIVIDE, 1, b.constant(), place), a);
        } else if (function == Elementary.POWER && b.isConstant() && (b.constant() == 0 || b.constant() == 1)) {
            return b.constant() == 0 ? ONE : a;
        }
        return Sum.of(function, arguments);
    }

    /** Pairs the operands as a tree, since a chain of n products would make gradients of n^2 entries in all. */
    private Sum balanced(Elementary function, List<Sum> operands, Node place) {
        int half = operands.size() / 2;
        return half == 0
                ? operands.get(0)
                : apply(
                        function,
                        place,
                        balanced(function, operands.subList(0, half), place),
                        balanced(function, operands.subList(half, operands.size()), place));
    }

    private Formula operation(Operation operation) {
        Operator operator = operation.getOperator();
        List<Expression> operands = operation.getOperands();
        if (operator == Operator.TIMES || operator == Operator.DIVIDE) {
            int varying = onlyVarying(operands);
            if (varying == 0 || (varying > 0 && operator == Operator.TIMES)) {
                return scaled(operation, varying);
            }
        }
        List<Formula> parts = operator == Operator.NOT || operator == Operator.AND || operator == Operator.OR
                ? operands.stream().map(this::truth).toList()
                : all(operands);
        return switch (operator) {
            case MINUS -> (sum, factor) -> parts.get(0).addTo(sum, -factor);
            case PLUS ->
                (sum, factor) -> {
                    for (int k = 0; k < parts.size(); k++) {
                        parts.get(k).addTo(sum, factor);
                    }
                };
            case TIMES, AND -> whole(() -> balanced(Elementary.TIMES, values(parts), operation));
            case OR -> whole(() -> balanced(Elementary.MAX, values(parts), operation));
            case NOT -> whole(() -> combined(ONE, -1, parts.get(0).get()));
            default ->
                whole(() -> values(parts).stream()
                        .reduce((a, b) -> binary(operator, a, b, operation))
                        .orElseThrow());
        };
    }

    /** The index of the one operand that varies, or -1. */
    private int onlyVarying(List<Expression> operands) {
        int found = -1;
        for (int k = 0; k < operands.size(); k++) {
            if (context.typeOf(operands.get(k)).varies()) {
                if (found >= 0) {
                    return -1;
                }
                found = k;
            }
        }
        return found;
    }

    /** A product or quotient with one operand that varies. */
    private Formula scaled(Operation operation, int varying) {
        Operator operator = operation.getOperator();
        List<Expression> others = new ArrayList<>(operation.getOperands());
        Formula formula = of(others.remove(varying));
        DoubleSupplier[] numbers = context.scalars.numbers(others);
        return (sum, factor) -> {
            double scale = 1;
            for (DoubleSupplier number : numbers) {
                scale = Scalars.apply(operator, scale, number.getAsDouble(), operation);
            }
            formula.addTo(sum, factor * scale);
        };
    }

    /** A condition as 1 or 0. */
    private Formula truth(Expression condition) {
        if (context.typeOf(condition).varies()) {
            return of(condition);
        }
        BooleanSupplier test = context.conditions.of(condition);
        return (sum, factor) -> sum.add(test.getAsBoolean() ? factor : 0);
    }

    private Sum binary(Operator operator, Sum a, Sum b, Node place) {
        return switch (operator) {
            case DIVIDE -> apply(Elementary.DIVIDE, place, a, b);
            case POWER -> apply(Elementary.POWER, place, a, b);
            case LESS -> apply(Elementary.MAX, place, combined(a, -1, b), ZERO);
            case ABOVE -> apply(Elementary.STEP, place, combined(a, -1, b));
            case BELOW -> binary(Operator.ABOVE, b, a, place);
            case UNEQUAL -> combined(binary(Operator.ABOVE, a, b, place), 1, binary(Operator.BELOW, a, b, place));
            case AT_MOST -> combined(ONE, -1, binary(Operator.ABOVE, a, b, place));
            case AT_LEAST -> combined(ONE, -1, binary(Operator.BELOW, a, b, place));
            default -> combined(ONE, -1, binary(Operator.UNEQUAL, a, b, place));
        };
    }

    private Formula iterated(Iterated iterated) {
        Domain domain = new Domain(context, iterated.getDomain());
        Formula body = of(iterated.getBody());
        Aggregate aggregate = iterated.getAggregate();
        if (aggregate == Aggregate.SUM) {
            return (sum, factor) -> domain.forEach(() -> body.addTo(sum, factor));
        }
        Elementary function = aggregate == Aggregate.PROD ? Elementary.TIMES : Elementary.valueOf(aggregate.name());
        return whole(() -> {
            List<Sum> operands = new ArrayList<>();
            domain.forEach(() -> {
                context.size.spend(1);
                operands.add(body.get());
            });
            if (operands.isEmpty() && aggregate != Aggregate.PROD) {
                throw Scalars.overNothing(iterated);
            }
            return operands.isEmpty() ? ONE : balanced(function, operands, iterated);
        });
    }

    private Formula conditional(Conditional choice) {
        Formula whenTrue = of(choice.getWhenTrue());
        Formula whenFalse = choice.getWhenFalse() == null ? (sum, factor) -> {} : of(choice.getWhenFalse());
        if (!context.typeOf(choice.getCondition()).varies()) {
            BooleanSupplier test = context.conditions.of(choice.getCondition());
            return (sum, factor) -> (test.getAsBoolean() ? whenTrue : whenFalse).addTo(sum, factor);
        }
        Formula test = of(choice.getCondition());
        return whole(() -> apply(Elementary.SELECT, choice, test.get(), whenTrue.get(), whenFalse.get()));
    }

    /** The function s0 x + sum of (s[k+1] - s[k]) (max(x - b[k], 0) - max(-b[k], 0)). */
    Supplier<Sum> piecewise(Piecewise piecewise) {
        Supplier<double[]> breakpoints = list(piecewise.getBreakpoints());
        Supplier<double[]> slopes = list(piecewise.getSlopes());
        Formula argument = of(piecewise.getArgument());
        return () -> {
            double[] at = breakpoints.get();
            double[] slope = slopes.get();
            if (slope.length != at.length + 1) {
                throw new Fault(
                        piecewise, at.length + " breakpoints need " + (at.length + 1) + " slopes, not " + slope.length);
            }
            Sum x = argument.get();
            Sum.Builder sum = new Sum.Builder().add(slope[0], x);
            for (int k = 0; k < at.length; k++) {
                if (k > 0 && at[k] < at[k - 1]) {
                    throw new Fault(piecewise, "the breakpoints must ascend");
                }
                double turn = slope[k + 1] - slope[k];
                context.size.spend(x.size());
                sum.add(turn, binary(Operator.LESS, x, Sum.of(at[k]), piecewise))
                        .add(-turn * Math.max(-at[k], 0));
            }
            return sum.build();
        };
    }

    private Supplier<double[]> list(List<Expression> items) {
        List<Consumer<DoubleStream.Builder>> parts = new ArrayList<>();
        for (Expression item : items) {
            Iterated each = item instanceof IteratedImpl all && all.getAggregate() == Aggregate.EACH ? all : null;
            Domain domain = new Domain(context, each == null ? null : each.getDomain());
            DoubleSupplier number = context.scalars.number(each == null ? item : each.getBody());
            parts.add(numbers -> domain.forEach(() -> {
                context.size.spend(1);
                numbers.add(number.getAsDouble());
            }));
        }
        return () -> {
            DoubleStream.Builder numbers = DoubleStream.builder();
            parts.forEach(part -> part.accept(numbers));
            return numbers.build().toArray();
        };
    }
}
