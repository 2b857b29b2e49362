package org.ravine.model.expand;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Node;
import org.ravine.model.values.TupleSet;

/** The members of an array that have been worked out, each of them once. */
final class Derived<T> {
    final TupleSet keys;

    /** The entries as they were finished, which in a recursion is not as they were begun. */
    final List<Integer> finished = new ArrayList<>();

    private final Entity entity;
    private final List<@Nullable T> values = new ArrayList<>();
    private final Set<Integer> pending = new HashSet<>();

    Derived(Entity entity) {
        this.entity = entity;
        keys = new TupleSet(entity.domain.arity());
    }

    /** The rule runs with the dummy indices bound to the key. */
    T get(long[] key, Node place, Supplier<T> rule) {
        int entry = keys.intern(key);
        if (entry == values.size()) {
            entity.context.size.spend(1);
            values.add(null);
        }
        T value = values.get(entry);
        if (value != null) {
            return value;
        } else if (!pending.add(entry)) {
            throw entity.circular(key, place);
        }
        try {
            value = entity.at(key, place, rule);
        } finally {
            pending.remove(entry);
        }
        values.set(entry, value);
        finished.add(entry);
        return value;
    }
}
