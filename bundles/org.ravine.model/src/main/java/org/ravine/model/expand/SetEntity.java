package org.ravine.model.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Expression;
import org.ravine.model.Node;
import org.ravine.model.SetDeclaration;
import org.ravine.model.values.Members;
import org.ravine.model.values.TupleSet;

/** A set, or an array of sets. */
final class SetEntity extends Entity {
    final int dimension;

    private final SetDeclaration set;
    private final List<Supplier<Members>> supersets = new ArrayList<>();

    /** The value of an entry is its index among the contents. */
    private final Given given;

    private final List<Content> contents = new ArrayList<>();
    private Derived<Members> derived;
    private long derivedSize;
    private @Nullable Supplier<Members> rule;

    /** Members that were given, and where each was written. */
    private record Content(Members members, Origin origin) {}

    SetEntity(Context context, SetDeclaration set) {
        super(context, set);
        this.set = set;
        dimension = context.analysis.types().dimension(set);
        given = new Given(domain.arity());
        derived = new Derived<>(this);
    }

    @Override
    void compile() {
        set.getWithin().forEach(superset -> supersets.add(context.sets.of(superset)));
        Expression expression = set.getValue() != null ? set.getValue() : set.getFallback();
        rule = expression == null ? null : context.sets.of(expression);
    }

    @Override
    boolean lacksData() {
        return rule == null && contents.isEmpty();
    }

    /** Takes the members of one set from a data block or a table. */
    void give(long[] key, Given members, Node place) {
        if (given.has(key)) {
            context.errors.add(place, given.repeated(key, name(key)));
        } else {
            put(key, new Content(members.keys, members::error), place);
        }
    }

    /** Takes the settled members of one set from {@code let}. */
    void assign(long[] key, Members members, Node place) {
        int entry = put(key, new Content(members, Origin.of(place)), place);
        if (entry < given.verified) {
            at(key, place, () -> check(key, contents.get(entry)));
        }
    }

    private int put(long[] key, Content content, Node place) {
        int entry = given.put(key, 0, Origin.of(place), 0);
        if (entry == contents.size()) {
            contents.add(content);
        } else {
            context.size.release(footprint(contents.set(entry, content).members()));
        }
        context.size.spend(footprint(content.members()));
        return entry;
    }

    private static long footprint(Members members) {
        return members instanceof TupleSet ? 1 + members.size() : 1;
    }

    @Override
    void verify() {
        if (given.verified < contents.size()) {
            verify(given, entry -> check(given.keys.get(entry), contents.get(entry)));
        }
    }

    /** Reports each member that a superset lacks at its own place, and so has no message left to return. */
    private Optional<String> check(long[] key, Content content) {
        Members members = content.members();
        for (Supplier<Members> superset : supersets) {
            Members whole = superset.get();
            long stray = context.sets.firstOutside(members, whole, 0);
            while (stray >= 0 && !context.errors.isFull()) {
                String why = context.sets.whyNotIn(members.get(stray), whole);
                context.errors.add(
                        content.origin().error((int) stray, name(key) + " must lie within another set, but " + why));
                stray = context.sets.firstOutside(members, whole, stray + 1);
            }
        }
        return Optional.empty();
    }

    Members get(long[] key, Node place) {
        verify();
        int entry = given.keys.indexOf(key, 0);
        if (entry >= 0) {
            return contents.get(entry).members();
        }
        return derived.get(key, place, () -> {
            if (rule == null) {
                throw missing(key, given, place);
            }
            Members members = rule.get().settled();
            context.size.spend(footprint(members));
            derivedSize += footprint(members);
            check(key, new Content(members, Origin.of(set)));
            return members;
        });
    }

    /** The keys that a display shows: all of a computed array, and otherwise those that have a value so far. */
    List<long[]> shownKeys() {
        if (set.getValue() != null) {
            forEach(key -> get(key, set));
        }
        return Stream.concat(
                        IntStream.range(0, given.keys.count()).mapToObj(given.keys::get),
                        derived.finished.stream().map(derived.keys::get))
                .toList();
    }

    @Override
    void forget() {
        context.size.release(derivedSize + derived.keys.size());
        derivedSize = 0;
        derived = new Derived<>(this);
    }
}
