package org.ravine.model.expand;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Declaration;
import org.ravine.model.Expression;
import org.ravine.model.Node;
import org.ravine.model.values.Atoms;

/** A declaration whose members take numbers or symbols from data: a parameter, or a variable for its start. */
abstract class Valued extends Entity {
    final Given given;

    /** The default of a data block. */
    @Nullable
    Long blockDefault;

    Valued(Context context, Declaration declaration) {
        super(context, declaration);
        given = new Given(domain.arity());
    }

    abstract boolean isSymbolic();

    abstract boolean hasOwnDefault();

    /** What is wrong with a value for the member whose indices are bound. */
    abstract Optional<String> flaw(long[] key, long value);

    /** Compiles an expression for a value of a member. */
    final LongSupplier value(Expression expression) {
        if (isSymbolic()) {
            return context.scalars.atom(expression);
        }
        DoubleSupplier number = context.scalars.number(expression);
        return () -> Atoms.of(number.getAsDouble());
    }

    /** Takes a value from a data block or a table. */
    final void give(long[] key, long value, Origin origin, int place) {
        context.size.spend(1);
        if (given.has(key)) {
            context.errors.add(origin.error(place, given.repeated(key, name(key))));
        } else {
            given.put(key, value, origin, place);
        }
    }

    /** Takes a value from {@code let}. */
    final void assign(long[] key, long value, Node place) {
        int before = given.keys.count();
        if (given.put(key, value, Origin.of(place), 0) < given.verified) {
            at(key, place, () -> flaw(key, value)).ifPresent(message -> context.errors.add(place, message));
        }
        context.size.spend(given.keys.count() - before);
    }

    @Override
    final void verify() {
        if (given.verified < given.keys.count()) {
            verify(given, entry -> flaw(given.keys.get(entry), given.value(entry)));
        }
    }
}
