package org.ravine.model.expand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Expression;
import org.ravine.model.Node;
import org.ravine.model.Operator;
import org.ravine.model.Parameter;
import org.ravine.model.Restriction;
import org.ravine.model.ValueType;
import org.ravine.model.values.Atoms;
import org.ravine.model.values.Members;
import org.ravine.model.values.TupleSet;

/** A parameter: the values that were given, and those that were worked out. */
final class ParameterEntity extends Valued {
    /** A NaN that is neither a number nor a symbol, for a member that is being worked out. */
    private static final long PENDING = -1;

    private final Parameter parameter;
    private final List<Function<Long, Optional<String>>> restrictions = new ArrayList<>();
    private @Nullable LongSupplier rule;
    private TupleSet computedKeys;
    private long[] computed = new long[1];
    private final BitSet failed = new BitSet();

    /** The computed entries as they were finished, which in a recursion is not as they were begun. */
    private int[] finished = new int[1];

    private int finishedCount;

    ParameterEntity(Context context, Parameter parameter) {
        super(context, parameter);
        this.parameter = parameter;
        computedKeys = new TupleSet(domain.arity());
    }

    /** What gives the members that have no data. */
    Optional<Expression> formula() {
        Expression expression = parameter.getValue() != null ? parameter.getValue() : parameter.getFallback();
        for (Restriction restriction : parameter.getRestrictions()) {
            // AMPL defines a parameter by "=", where MathProg only tests it. Without data, the two agree on this.
            if (expression == null && restriction.getOperator() == Operator.EQUAL) {
                expression = restriction.getOperand();
            }
        }
        return Optional.ofNullable(expression);
    }

    @Override
    void compile() {
        rule = formula().map(this::value).orElse(null);
        for (Restriction restriction : parameter.getRestrictions()) {
            Operator operator = restriction.getOperator();
            if (operator == Operator.IN) {
                Supplier<Members> set = context.sets.of(restriction.getOperand());
                restrictions.add(value -> set.get().contains(new long[] {value}, 0)
                        ? Optional.empty()
                        : Optional.of("but " + context.sets.whyNotIn(new long[] {value}, set.get())));
            } else {
                LongSupplier bound = value(restriction.getOperand());
                restrictions.add(value -> context.conditions.holds(operator, value, bound.getAsLong())
                        ? Optional.empty()
                        : Optional.of(
                                "but must be " + operator.getLiteral() + " " + context.atoms.item(bound.getAsLong())));
            }
        }
    }

    @Override
    boolean isSymbolic() {
        return parameter.getType() == ValueType.SYMBOLIC;
    }

    @Override
    boolean hasOwnDefault() {
        return parameter.getFallback() != null;
    }

    @Override
    boolean lacksData() {
        return rule == null && blockDefault == null && given.keys.count() == 0;
    }

    @Override
    Optional<String> flaw(long[] key, long value) {
        double number = Atoms.number(value);
        Optional<String> flaw = Optional.empty();
        if (parameter.getType() == ValueType.INTEGER && number != Math.rint(number)) {
            flaw = Optional.of("but must be an integer");
        } else if (parameter.getType() == ValueType.BINARY && number != 0 && number != 1) {
            flaw = Optional.of("but must be 0 or 1");
        }
        for (int k = 0; k < restrictions.size() && flaw.isEmpty(); k++) {
            flaw = restrictions.get(k).apply(value);
        }
        return flaw.isEmpty() ? flaw : Optional.of(name(key) + " is " + context.atoms.item(value) + ", " + flaw.get());
    }

    long get(long[] key, Node place) {
        verify();
        int entry = given.keys.indexOf(key, 0);
        if (entry >= 0) {
            return given.value(entry);
        }
        int known = computedKeys.count();
        entry = computedKeys.intern(key);
        if (entry == known || failed.get(entry)) {
            return compute(entry, key, place);
        } else if (computed[entry] == PENDING) {
            throw circular(key, place);
        }
        return computed[entry];
    }

    private long compute(int entry, long[] key, Node place) {
        context.size.spend(1);
        if (entry == computed.length) {
            computed = Arrays.copyOf(computed, 2 * entry);
            finished = Arrays.copyOf(finished, 2 * entry);
        }
        computed[entry] = PENDING;
        failed.clear(entry);
        try {
            long result = at(key, place, () -> {
                if (rule == null && blockDefault == null) {
                    return PENDING;
                }
                long value = blockDefault != null
                        ? blockDefault
                        : requireNonNull(rule).getAsLong();
                computed[entry] = value;
                flaw(key, value).ifPresent(message -> context.errors.add(parameter, message));
                return value;
            });
            if (result == PENDING) {
                throw missing(key, given, place);
            }
            finished[finishedCount++] = entry;
            return result;
        } catch (Fault fault) {
            failed.set(entry);
            throw fault;
        }
    }

    /** The keys that a display shows: all of a computed parameter, and otherwise those that have a value so far. */
    List<long[]> shownKeys() {
        List<long[]> keys = new ArrayList<>();
        if (parameter.getValue() != null) {
            forEach(key -> get(key, parameter));
        }
        IntStream.range(0, given.keys.count()).forEach(k -> keys.add(given.keys.get(k)));
        Arrays.stream(finished, 0, finishedCount).forEach(k -> keys.add(computedKeys.get(k)));
        return keys;
    }

    @Override
    void forget() {
        if (computedKeys.count() > 0) {
            context.size.release(computedKeys.size());
            computedKeys = new TupleSet(domain.arity());
            failed.clear();
            finishedCount = 0;
        }
    }
}
