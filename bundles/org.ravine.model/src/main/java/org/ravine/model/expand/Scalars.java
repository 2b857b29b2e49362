package org.ravine.model.expand;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.ravine.model.Aggregate;
import org.ravine.model.Expression;
import org.ravine.model.Iterated;
import org.ravine.model.Node;
import org.ravine.model.Operation;
import org.ravine.model.Operator;
import org.ravine.model.Piecewise;
import org.ravine.model.Reference;
import org.ravine.model.Suffix;
import org.ravine.model.Tuple;
import org.ravine.model.algebra.Elementary;
import org.ravine.model.algebra.Sum;
import org.ravine.model.analysis.Decimals;
import org.ravine.model.analysis.Type;
import org.ravine.model.analysis.Words;
import org.ravine.model.impl.CallImpl;
import org.ravine.model.impl.ConditionalImpl;
import org.ravine.model.impl.IteratedImpl;
import org.ravine.model.impl.NumberLiteralImpl;
import org.ravine.model.impl.OperationImpl;
import org.ravine.model.impl.ReferenceImpl;
import org.ravine.model.impl.StringLiteralImpl;
import org.ravine.model.values.Atoms;

/** Compiles expressions that yield a number or a symbol. */
final class Scalars {
    private final Context context;

    Scalars(Context context) {
        this.context = context;
    }

    /** The values of some expressions, in a new array each time. */
    Supplier<long[]> key(List<Expression> expressions) {
        LongSupplier[] parts = new LongSupplier[expressions.size()];
        for (int k = 0; k < parts.length; k++) {
            parts[k] = atom(expressions.get(k));
        }
        return () -> {
            long[] key = new long[parts.length];
            for (int k = 0; k < key.length; k++) {
                key[k] = parts[k].getAsLong();
            }
            return key;
        };
    }

    /** A tuple, or a single value as one. */
    Supplier<long[]> tuple(Expression expression) {
        return key(expression instanceof Tuple tuple ? tuple.getComponents() : List.of(expression));
    }

    LongSupplier atom(Expression expression) {
        Slot slot = context.slot(expression);
        if (slot != null) {
            return () -> slot.value;
        } else if (!context.typeOf(expression).is(Type.Kind.SYMBOL)) {
            DoubleSupplier number = number(expression);
            return () -> Atoms.of(number.getAsDouble());
        } else if (expression instanceof StringLiteralImpl literal) {
            long atom = context.symbol(literal.getValue());
            return () -> atom;
        } else if (expression instanceof ReferenceImpl reference) {
            ParameterEntity parameter = (ParameterEntity) context.entity(reference);
            Supplier<long[]> key = key(reference.getSubscripts());
            return () -> parameter.get(key.get(), reference);
        } else if (expression instanceof ConditionalImpl choice) {
            BooleanSupplier test = context.conditions.of(choice.getCondition());
            LongSupplier whenTrue = atom(choice.getWhenTrue());
            LongSupplier whenFalse = choice.getWhenFalse() == null ? () -> Atoms.of(0) : atom(choice.getWhenFalse());
            return () -> test.getAsBoolean() ? whenTrue.getAsLong() : whenFalse.getAsLong();
        }
        Supplier<String> text = text(expression);
        return () -> context.symbol(text.get());
    }

    /** Text that is only passed on, such as a line to print, is not kept among the symbols. */
    Supplier<String> text(Expression expression) {
        if (expression instanceof OperationImpl operation && operation.getOperator() == Operator.CONCAT) {
            List<Supplier<String>> parts =
                    operation.getOperands().stream().map(this::text).toList();
            return () -> {
                StringBuilder text = new StringBuilder();
                for (int k = 0; k < parts.size() && text.length() <= Context.MAX_TEXT; k++) {
                    text.append(parts.get(k).get());
                }
                return context.text(text, operation);
            };
        } else if (expression instanceof CallImpl call && context.typeOf(call).is(Type.Kind.SYMBOL)) {
            return new Calls(context, call).text();
        }
        LongSupplier atom = atom(expression);
        return () -> context.atoms.text(atom.getAsLong());
    }

    DoubleSupplier number(Expression expression) {
        Type type = context.typeOf(expression);
        if (type.is(Type.Kind.SYMBOL)) {
            LongSupplier atom = atom(expression);
            return () -> toNumber(atom.getAsLong(), expression);
        } else if (type.is(Type.Kind.LOGICAL)) {
            BooleanSupplier test = context.conditions.of(expression);
            return () -> test.getAsBoolean() ? 1 : 0;
        } else if (expression instanceof NumberLiteralImpl literal) {
            double value = literal.getValue();
            return () -> value;
        } else if (expression instanceof ReferenceImpl reference) {
            return reference(reference);
        } else if (expression instanceof OperationImpl operation) {
            return operation(operation);
        } else if (expression instanceof CallImpl call) {
            return new Calls(context, call).number();
        } else if (expression instanceof IteratedImpl iterated) {
            return iterated(iterated);
        } else if (expression instanceof ConditionalImpl choice) {
            BooleanSupplier test = context.conditions.of(choice.getCondition());
            DoubleSupplier whenTrue = number(choice.getWhenTrue());
            DoubleSupplier whenFalse = choice.getWhenFalse() == null ? () -> 0 : number(choice.getWhenFalse());
            return () -> test.getAsBoolean() ? whenTrue.getAsDouble() : whenFalse.getAsDouble();
        }
        Supplier<Sum> piecewise = context.formulas.piecewise((Piecewise) expression);
        return () -> defined(piecewise.get().constant(), expression);
    }

    DoubleSupplier[] numbers(List<Expression> expressions) {
        DoubleSupplier[] numbers = new DoubleSupplier[expressions.size()];
        for (int k = 0; k < numbers.length; k++) {
            numbers[k] = number(expressions.get(k));
        }
        return numbers;
    }

    double toNumber(long atom, Node place) {
        double value = Atoms.isNumber(atom) ? Atoms.number(atom) : Words.number(context.atoms.text(atom));
        if (Double.isNaN(value)) {
            throw new Fault(place, "the symbol " + Words.quoted(context.atoms.text(atom)) + " is used as a number");
        }
        return value;
    }

    private DoubleSupplier reference(Reference reference) {
        Entity entity = context.entity(reference);
        Supplier<long[]> key = key(reference.getSubscripts());
        if (entity instanceof ParameterEntity parameter) {
            return () -> Atoms.number(parameter.get(key.get(), reference));
        }
        Suffixed solved = (Suffixed) entity;
        Suffix suffix = reference.getSuffix();
        if (context.isReadingStart) {
            context.scope.draw();
        }
        return () -> solved.get(key.get(), suffix, reference);
    }

    private DoubleSupplier operation(Operation operation) {
        Operator operator = operation.getOperator();
        DoubleSupplier[] operands = numbers(operation.getOperands());
        if (operator == Operator.MINUS) {
            return () -> -operands[0].getAsDouble();
        }
        return () -> {
            double value = operands[0].getAsDouble();
            for (int k = 1; k < operands.length; k++) {
                value = apply(operator, value, operands[k].getAsDouble(), operation);
            }
            return value;
        };
    }

    /** Infinity may be an operand, but finite operands must have a finite result. As in GLPK, 0 times it is 0. */
    static double apply(Operator operator, double a, double b, Node place) {
        double value = switch (operator) {
            case PLUS -> a + b;
            case LESS -> a < b ? 0 : a - b;
            case TIMES -> a == 0 || b == 0 ? 0 : a * b;
            case DIVIDE -> b == 0 ? Double.NaN : a / b;
            case DIV -> a / b < 0 ? Math.ceil(a / b) : Math.floor(a / b);
            case MOD -> remainder(a, b);
            default -> Elementary.POWER.value(a, b, 0);
        };
        if (!Double.isFinite(value) && (Double.isNaN(value) || (Double.isFinite(a) && Double.isFinite(b)))) {
            throw undefined(Decimals.general(a) + " " + operator.getLiteral() + " " + Decimals.general(b), place);
        }
        return value;
    }

    /** It has the sign of the divisor. */
    private static double remainder(double a, double b) {
        double rest = b == 0 ? a : a % b;
        return rest != 0 && b != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
    }

    static Fault undefined(String operation, Node place) {
        return new Fault(place, operation + " has no finite value");
    }

    static double defined(double value, Node place) {
        if (Double.isNaN(value)) {
            throw undefined("this", place);
        }
        return value;
    }

    private DoubleSupplier iterated(Iterated iterated) {
        Scope.Mark mark = context.scope.mark();
        Domain domain = new Domain(context, iterated.getDomain());
        DoubleSupplier body = number(iterated.getBody());
        Aggregate aggregate = iterated.getAggregate();
        Supplier<Double> total = Memo.of(context, mark, () -> {
            double[] value = {aggregate == Aggregate.SUM ? 0 : aggregate == Aggregate.PROD ? 1 : Double.NaN};
            domain.forEach(() -> value[0] = combine(aggregate, value[0], body.getAsDouble(), iterated));
            if (Double.isNaN(value[0])) {
                throw overNothing(iterated);
            }
            return value[0];
        });
        return total::get;
    }

    static Fault overNothing(Iterated iterated) {
        return new Fault(iterated, iterated.getAggregate().getLiteral() + " over an empty set has no value");
    }

    /** An extreme so far of NaN stands for none. */
    private static double combine(Aggregate aggregate, double total, double next, Node place) {
        return switch (aggregate) {
            case SUM -> apply(Operator.PLUS, total, next, place);
            case PROD -> apply(Operator.TIMES, total, next, place);
            case MIN -> total <= next ? total : next;
            default -> total >= next ? total : next;
        };
    }
}
