package org.ravine.model.expand;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ravine.model.Expression;
import org.ravine.model.Reference;
import org.ravine.model.Suffix;
import org.ravine.model.analysis.Analysis;
import org.ravine.model.analysis.Decimals;
import org.ravine.model.analysis.Type;
import org.ravine.model.values.Atoms;
import org.ravine.model.values.Members;

/** Compiles the items of a display statement, which prints in GLPK's layout. */
final class Displays {
    private final Context context;
    private final Outputs outputs;

    Displays(Context context, Outputs outputs) {
        this.context = context;
        this.outputs = outputs;
    }

    Runnable of(Expression item) {
        Type type = context.typeOf(item);
        if (item instanceof Reference reference && context.slot(reference) == null) {
            Entity entity = context.entity(reference);
            if (Analysis.whole(item, context.analysis.names()) != null) {
                return () -> whole(entity, reference);
            }
            Supplier<long[]> key = context.scalars.key(reference.getSubscripts());
            return () -> member(entity, key.get(), reference);
        } else if (type.is(Type.Kind.SET)) {
            Supplier<Members> set = context.sets.of(item);
            return () -> set("", set.get());
        } else if (type.is(Type.Kind.LOGICAL)) {
            BooleanSupplier test = context.conditions.of(item);
            return () -> line(Boolean.toString(test.getAsBoolean()));
        }
        String label = item instanceof Reference dummy ? dummy.getName() + " = " : "";
        Supplier<long[]> tuple = context.scalars.tuple(item);
        return () -> line(label + tuple(tuple.get()));
    }

    private void line(String text) {
        outputs.print(text + "\n");
    }

    private String atom(long atom) {
        return Atoms.isNumber(atom) ? context.atoms.text(atom) : context.atoms.item(atom);
    }

    private String tuple(long[] tuple) {
        return tuple.length == 1
                ? atom(tuple[0])
                : Arrays.stream(tuple).mapToObj(this::atom).collect(Collectors.joining(",", "(", ")"));
    }

    private void whole(Entity entity, Reference place) {
        List<long[]> keys;
        if (entity.domain.arity() == 0) {
            keys = List.of(new long[0]);
        } else if (entity instanceof SetEntity set) {
            keys = set.shownKeys();
        } else if (entity instanceof ParameterEntity parameter) {
            keys = parameter.shownKeys();
        } else {
            Members members = ((Suffixed) entity).members();
            keys = IntStream.range(0, (int) members.size())
                    .mapToObj(members::get)
                    .toList();
        }
        if (keys.isEmpty()) {
            line(place.getName() + " has empty content");
        }
        keys.forEach(key -> member(entity, key, place));
    }

    private void member(Entity entity, long[] key, Reference place) {
        String name = entity.name(key);
        if (entity instanceof SetEntity set) {
            set(name, set.get(key, place));
        } else if (entity instanceof ParameterEntity parameter) {
            line(name + " = " + atom(parameter.get(key, place)));
        } else {
            Suffix suffix = place.getSuffix() == Suffix.NONE ? Suffix.VAL : place.getSuffix();
            line(name + "." + suffix.getLiteral() + " = "
                    + Decimals.general(((Suffixed) entity).get(key, suffix, place)));
        }
    }

    private void set(String name, Members members) {
        context.size.require((double) members.size());
        if (members.size() == 0) {
            line((name.isEmpty() ? "set" : name) + " is empty");
        } else if (!name.isEmpty()) {
            line(name + ":");
        }
        for (long k = 0; k < members.size(); k++) {
            line("   " + tuple(members.get(k)));
        }
    }
}
