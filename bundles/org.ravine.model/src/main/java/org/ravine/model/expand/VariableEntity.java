package org.ravine.model.expand;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Expression;
import org.ravine.model.Node;
import org.ravine.model.Suffix;
import org.ravine.model.ValueType;
import org.ravine.model.Variable;
import org.ravine.model.algebra.Sum;
import org.ravine.model.values.Atoms;
import org.ravine.model.values.Members;
import org.ravine.model.values.TupleSet;

/** An array of decision variables. A member joins the problem when a formula first mentions it. */
final class VariableEntity extends Valued implements Varying, Suffixed {
    final Lines lines = new Lines(this);

    /** The members that are held at their starting values, whatever their bounds. */
    final TupleSet fixed = new TupleSet(domain.arity());

    private final Variable variable;
    private DoubleSupplier lower = () -> NEGATIVE_INFINITY;
    private DoubleSupplier upper = () -> POSITIVE_INFINITY;
    private @Nullable DoubleSupplier initial;

    private record Bounds(double lower, double upper) {
        double nearest(double value) {
            return Math.max(lower, Math.min(upper, value));
        }
    }

    VariableEntity(Context context, Variable variable) {
        super(context, variable);
        this.variable = variable;
    }

    @Override
    void compile() {
        Expression least = variable.getDefinition() != null ? variable.getDefinition() : variable.getLower();
        lower = least == null ? lower : context.scalars.number(least);
        upper = variable.getUpper() == null ? upper : context.scalars.number(variable.getUpper());
        initial = variable.getInitial() == null ? null : context.scalars.number(variable.getInitial());
    }

    @Override
    boolean isSymbolic() {
        return false;
    }

    @Override
    boolean hasOwnDefault() {
        return initial != null;
    }

    @Override
    Optional<String> flaw(long[] key, long value) {
        return Double.isFinite(Atoms.number(value))
                ? Optional.empty()
                : Optional.of("the starting value of " + name(key) + " must be finite");
    }

    boolean isInteger() {
        return variable.getType() != ValueType.REAL;
    }

    private Bounds bounds(long[] key, Node place) {
        if (fixed.contains(key, 0)) {
            double value = start(key, place);
            return new Bounds(value, value);
        }
        return at(key, place, () -> {
            double least = lower.getAsDouble();
            double most = variable.getDefinition() != null ? least : upper.getAsDouble();
            if (least == POSITIVE_INFINITY || most == NEGATIVE_INFINITY) {
                throw new Fault(variable, "a bound of " + name(key) + " is infinite on the wrong side");
            }
            return variable.getType() == ValueType.BINARY
                    ? new Bounds(Math.max(0, least), Math.min(1, most))
                    : new Bounds(least, most);
        });
    }

    @Override
    public void addTo(Sum.Builder sum, double factor, long[] key, Node place) {
        int number = lines.find(key);
        if (number < 0) {
            Bounds bounds = bounds(key, place);
            number = context.columns.add(bounds.lower(), bounds.upper());
            lines.add(key, number);
            context.size.spend(1);
        }
        context.size.spend(1);
        sum.add(factor, number);
    }

    boolean hasStart() {
        return initial != null || blockDefault != null || given.keys.count() > 0;
    }

    /** As in AMPL, a variable without a starting value starts at 0. */
    double start(long[] key, Node place) {
        verify();
        int entry = given.keys.indexOf(key, 0);
        long value = entry >= 0
                ? given.value(entry)
                : at(key, place, () -> {
                    long start = initial != null
                            ? Atoms.of(initial.getAsDouble())
                            : Objects.requireNonNullElse(blockDefault, Atoms.of(0));
                    flaw(key, start).ifPresent(message -> context.errors.add(variable, message));
                    return start;
                });
        return Atoms.number(value);
    }

    @Override
    public double get(long[] key, Suffix suffix, Node place) {
        if (context.answer == null && (suffix == Suffix.NONE || suffix == Suffix.VAL)) {
            return start(key, place);
        }
        int number = lines.find(key);
        Limits columns = context.columns;
        Bounds bounds = number < 0 ? bounds(key, place) : new Bounds(columns.lower[number], columns.upper[number]);
        return switch (suffix) {
            case LB -> bounds.lower();
            case UB -> bounds.upper();
            case NONE, VAL ->
                number < 0 ? bounds.nearest(0) : context.answer(place).value(number);
            case DUAL -> number < 0 ? 0 : context.answer(place).reducedCost(number);
            case STATUS -> number < 0 ? 0 : context.answer(place).variableStatus(number);
        };
    }

    @Override
    public Members members() {
        return lines.keys;
    }

    /** The entries of {@link #lines} in the order of the domain. A domain far larger than its use is not walked. */
    int[] inOrder() {
        int count = lines.keys.count();
        IntStream.Builder order = IntStream.builder();
        BitSet placed = new BitSet();
        long end = context.steps.spent() + 100L * count + 10_000;
        int[] found = {0};
        if (count > 1) {
            guarded(
                    variable,
                    () -> domain.all(end, () -> {
                        int entry = lines.keys.indexOf(domain.key(), 0);
                        if (entry >= 0 && !placed.get(entry)) {
                            placed.set(entry);
                            order.add(entry);
                            found[0]++;
                        }
                        return found[0] < count;
                    }));
        }
        IntStream.range(0, count).filter(entry -> !placed.get(entry)).forEach(order);
        return order.build().toArray();
    }
}
