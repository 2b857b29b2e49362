package org.ravine.model.expand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Dummy;
import org.ravine.model.Expression;
import org.ravine.model.IndexEntry;
import org.ravine.model.Indexing;
import org.ravine.model.Operation;
import org.ravine.model.Operator;
import org.ravine.model.values.Members;
import org.ravine.model.values.Meter;

/** A compiled indexing: nested loops that bind slots. */
final class Domain {
    /** In place of an end: the walk is sure to visit every tuple, so its cost can be foreseen. */
    private static final long WHOLE = -1;

    private final Context context;
    private final List<Level> levels = new ArrayList<>();
    private final BooleanSupplier condition;
    private final Slot[] slots;

    /** One loop. A component has a slot that it binds, or a value that it must have, or both. */
    private static final class Level {
        final Supplier<Members> set;
        final @Nullable Slot[] slots;
        final @Nullable LongSupplier[] values;

        /** The components that have a value. */
        int mask;

        Level(Supplier<Members> set, int dimension) {
            this.set = set;
            slots = new Slot[dimension];
            values = new LongSupplier[dimension];
        }

        void fix(int component, LongSupplier value) {
            values[component] = value;
            mask |= 1 << component;
        }

        void bind(long[] tuple) {
            for (int k = 0; k < slots.length; k++) {
                Slot slot = slots[k];
                if (slot != null) {
                    slot.value = tuple[k];
                }
            }
        }
    }

    /** With no indexing, the domain has one empty tuple. */
    Domain(Context context, @Nullable Indexing indexing) {
        this.context = context;
        List<Slot> own = new ArrayList<>();
        for (IndexEntry entry : indexing == null ? List.<IndexEntry>of() : indexing.getEntries()) {
            levels.add(level(entry, own));
        }
        slots = own.toArray(new Slot[0]);
        Expression test = indexing == null ? null : indexing.getCondition();
        condition = test == null ? () -> true : context.conditions.of(test);
        if (test instanceof Operation both && both.getOperator() == Operator.AND) {
            for (int k = 0;
                    k < both.getOperands().size() && narrow(both.getOperands().get(k)); ) {
                k++;
            }
        } else if (test != null) {
            narrow(test);
        }
    }

    private Level level(IndexEntry entry, List<Slot> own) {
        List<Expression> indices = entry.getIndices();
        int dimension = Math.max(
                1, Math.max(indices.size(), context.typeOf(entry.getSet()).dimension()));
        Level level = new Level(context.sets.of(entry.getSet()), dimension);
        for (int k = 0; k < dimension; k++) {
            Expression index = indices.isEmpty() ? null : indices.get(k);
            if (index == null || index instanceof Dummy) {
                Slot slot = context.scope.declare((Dummy) index);
                level.slots[k] = slot;
                own.add(slot);
            } else {
                level.fix(k, context.scalars.atom(index));
            }
        }
        return level;
    }

    /** Turns {@code (i, j) in ARCS: j = n} into a look-up, and says whether the condition was of that kind. */
    private boolean narrow(Expression test) {
        if (!(test instanceof Operation equation) || equation.getOperator() != Operator.EQUAL) {
            return false;
        }
        Slot a = context.slot(equation.getOperands().get(0));
        Slot b = context.slot(equation.getOperands().get(1));
        if (a == null || b == null) {
            return false;
        }
        Slot inner = a.order > b.order ? a : b;
        Slot outer = a.order > b.order ? b : a;
        for (Level level : levels) {
            List<@Nullable Slot> bound = Arrays.asList(level.slots);
            if (bound.contains(inner) && !bound.contains(outer)) {
                level.fix(bound.indexOf(inner), () -> outer.value);
            }
        }
        return true;
    }

    int arity() {
        return slots.length;
    }

    /** The tuple that is bound now. */
    long[] key() {
        long[] key = new long[slots.length];
        for (int k = 0; k < key.length; k++) {
            key[k] = slots[k].value;
        }
        return key;
    }

    /** Binds each tuple in turn. */
    void forEach(Runnable body) {
        walk(0, WHOLE, () -> {
            body.run();
            return true;
        });
    }

    /** Binds each tuple until a test fails, and says whether none did. */
    boolean all(BooleanSupplier test) {
        return all(Long.MAX_VALUE, test);
    }

    /** The same, but it also fails once the count of steps reaches an end. */
    boolean all(long end, BooleanSupplier test) {
        return walk(0, end, test);
    }

    private boolean walk(int depth, long end, BooleanSupplier body) {
        if (depth == levels.size()) {
            return !condition.getAsBoolean() || body.getAsBoolean();
        }
        Level level = levels.get(depth);
        Members set = level.set.get().settled();
        long[] tuple = new long[level.slots.length];
        int[] chosen = level.mask == 0 ? null : select(level, set, tuple);
        long count = chosen == null ? set.size() : chosen.length;
        boolean isWhole = end == WHOLE;
        Meter steps = context.steps;
        Meter size = context.size;
        steps.require(isWhole ? (double) count : 0);
        long firstSteps = steps.spent();
        long firstSize = size.spent();
        long halfSteps = firstSteps;
        long halfSize = firstSize;
        for (long k = 0; k < count; k++) {
            if (isWhole && k > 1 && (k & (k - 1)) == 0) {
                steps.project(firstSteps, k > 8 ? halfSteps : steps.spent(), (double) k / (double) count);
                size.project(firstSize, k > 8 ? halfSize : size.spent(), (double) k / (double) count);
                halfSteps = steps.spent();
                halfSize = size.spent();
            }
            steps.spend(1);
            set.copy(chosen == null ? k : chosen[(int) k], tuple, 0);
            level.bind(tuple);
            if ((!isWhole && steps.spent() > end) || !walk(depth + 1, end, body)) {
                return false;
            }
        }
        return true;
    }

    private int[] select(Level level, Members set, long[] tuple) {
        if (set.size() == 0) {
            return new int[0];
        }
        for (int k = 0; k < tuple.length; k++) {
            LongSupplier value = level.values[k];
            tuple[k] = value == null ? 0 : value.getAsLong();
        }
        return set.select(level.mask, tuple, context.steps, context.size);
    }

    /** Binds a tuple, and says whether it is in the domain. */
    boolean bind(long[] key) {
        for (int k = 0; k < key.length; k++) {
            slots[k].value = key[k];
        }
        for (Level level : levels) {
            long[] tuple = new long[level.slots.length];
            for (int k = 0; k < tuple.length; k++) {
                Slot slot = level.slots[k];
                tuple[k] = slot != null
                        ? slot.value
                        : requireNonNull(level.values[k]).getAsLong();
            }
            if (!level.set.get().contains(tuple, 0)) {
                return false;
            }
        }
        return condition.getAsBoolean();
    }

    /** Says which subscript of a key that {@link #bind} refused is wrong, as far as that is plain. */
    String whyNot(long[] key) {
        int at = 0;
        for (Level level : levels) {
            if (level.mask != 0) {
                return "";
            }
            Members set = level.set.get();
            long[] part = Arrays.copyOfRange(key, at, at + level.slots.length);
            if (!set.contains(part, 0)) {
                return ": " + context.sets.whyNotIn(part, set);
            }
            at += part.length;
        }
        return ": it fails the condition";
    }
}
