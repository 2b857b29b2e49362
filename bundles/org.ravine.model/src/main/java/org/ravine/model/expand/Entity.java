package org.ravine.model.expand;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.ravine.model.Declaration;
import org.ravine.model.Node;

/** A declaration at run time: an array over its domain, whose members are worked out on demand. */
abstract class Entity {
    private static final long[] NOTHING = {};

    final Context context;
    final Declaration declaration;
    final Domain domain;

    private final Scope scope;
    private final List<Entity> users = new ArrayList<>();
    private int active;

    /** Compiles the domain, in a scope that the declaration's other parts go on with. */
    Entity(Context context, Declaration declaration) {
        this.context = context;
        this.declaration = declaration;
        scope = context.scope;
        domain = new Domain(context, declaration.getDomain());
    }

    /** Compiles the rest, which may refer to this entity itself. */
    abstract void compile();

    /** Checks the data that were given and not yet checked. */
    void verify() {}

    /** Whether this needs data and has none at all. */
    boolean lacksData() {
        return false;
    }

    /** Drops what was worked out, since data that it may rest on have changed. */
    void forget() {}

    /** Asks, once compiled, to hear of changes in all that this uses. */
    final void subscribe() {
        scope.uses().forEach(used -> used.users.add(this));
    }

    /** Drops what was worked out here, and in all that uses this. */
    final void changed() {
        context.dataVersion++;
        Set<Entity> stale = new HashSet<>(Set.of(this));
        Deque<Entity> waiting = new ArrayDeque<>(stale);
        while (!waiting.isEmpty()) {
            Entity entity = waiting.remove();
            entity.forget();
            for (Entity user : entity.users) {
                if (stale.add(user)) {
                    waiting.add(user);
                }
            }
        }
    }

    final String name(long[] key) {
        return context.atoms.member(declaration.getName(), key);
    }

    /** Does some work with the dummy indices bound to a member. */
    final <T> T at(long[] key, Node place, Supplier<T> work) {
        long[] saved = enter(place);
        try {
            if (!domain.bind(key)) {
                throw new Fault(place, outside(key));
            }
            try {
                return work.get();
            } catch (Fault fault) {
                throw fault.within(name(key));
            }
        } finally {
            leave(saved);
        }
    }

    /** Does some work that may compile parts of the declaration, with the dummy indices bound to a member. */
    final void inScope(long[] key, Runnable work) {
        Scope outer = context.scope;
        context.scope = scope;
        try {
            at(key, declaration, () -> {
                work.run();
                return true;
            });
        } finally {
            context.scope = outer;
        }
    }

    /** Does some work for each member in turn. */
    final void forEach(Consumer<long[]> work) {
        guarded(declaration, () -> {
            domain.forEach(() -> {
                long[] key = domain.key();
                try {
                    work.accept(key);
                } catch (Fault fault) {
                    throw fault.within(name(key));
                }
            });
            return true;
        });
    }

    /** Keeps the dummy indices of a member that is waiting for another of the same array. */
    final <T> T guarded(Node place, Supplier<T> work) {
        long[] saved = enter(place);
        try {
            return work.get();
        } finally {
            leave(saved);
        }
    }

    private long[] enter(Node place) {
        long[] saved = active > 0 ? new long[scope.slots().size()] : NOTHING;
        for (int k = 0; k < saved.length; k++) {
            saved[k] = scope.slots().get(k).value;
        }
        context.descend(place);
        active++;
        return saved;
    }

    private void leave(long[] saved) {
        active--;
        context.ascend();
        for (int k = 0; k < saved.length; k++) {
            scope.slots().get(k).value = saved[k];
        }
    }

    /** The message for a key that the domain has just refused. */
    final String outside(long[] key) {
        return name(key) + " is outside the domain of " + declaration.getName() + domain.whyNot(key);
    }

    /** Reports each entry of some data that is outside the domain, or fails a test made with its indices bound. */
    final void verify(Given given, IntFunction<Optional<String>> test) {
        while (given.verified < given.keys.count() && !context.errors.isFull()) {
            int entry = given.verified++;
            long[] key = given.keys.get(entry);
            long[] saved = enter(declaration);
            try {
                Optional<String> flaw = domain.bind(key) ? test.apply(entry) : Optional.of(outside(key));
                if (flaw.isPresent()) {
                    context.errors.add(given.error(entry, flaw.get()));
                }
            } finally {
                leave(saved);
            }
        }
    }

    final Fault circular(long[] key, Node place) {
        return new Fault(place, name(key) + " depends on itself");
    }

    /** Refuses an array that needs data and has none, unless its domain is empty. */
    final void requireData() {
        if (lacksData() && !guarded(declaration, () -> domain.all(() -> false))) {
            throw noData();
        }
    }

    private Fault noData() {
        return new Fault(declaration, "there are no data for " + declaration.getName());
    }

    final Fault missing(long[] key, Given given, Node place) {
        return given.keys.count() == 0 ? noData() : new Fault(place, "the data have no value for " + name(key));
    }
}
