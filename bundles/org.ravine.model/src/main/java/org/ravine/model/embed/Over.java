package org.ravine.model.embed;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.model.IndexEntry;
import org.ravine.model.Indexing;
import org.ravine.model.Operator;
import org.ravine.model.document.Nodes;

/** A domain for a {@link ModelBuilder}, such as MathProg's <code>{i in I, j in J: i != j}</code>. Immutable. */
public final class Over {
    /** No domain, for a declaration without subscripts. */
    public static final Over NOTHING = new Over(List.of(), null);

    private final List<Entry> entries;
    private final @Nullable Expr condition;

    private record Entry(Expr set, List<String> indices) {}

    private Over(List<Entry> entries, @Nullable Expr condition) {
        this.entries = entries;
        this.condition = condition;
    }

    /** The members of a set, with a name for each component or for none. */
    public static Over each(Expr set, String... indices) {
        return NOTHING.and(set, indices);
    }

    /** Adds an inner loop. */
    public Over and(Expr set, String... indices) {
        return new Over(
                Stream.concat(entries.stream(), Stream.of(new Entry(set, List.of(indices))))
                        .toList(),
                condition);
    }

    /** Keeps the tuples that also meet a condition. */
    public Over where(Expr test) {
        return new Over(entries, condition == null ? test : condition.apply(Operator.AND, test));
    }

    boolean isNothing() {
        return entries.isEmpty() && condition == null;
    }

    Indexing make() {
        Indexing indexing = Nodes.FACTORY.createIndexing();
        for (Entry entry : entries) {
            IndexEntry made = Nodes.FACTORY.createIndexEntry();
            entry.indices().forEach(index -> made.getIndices().add(Nodes.dummy(index)));
            made.setSet(entry.set().make());
            indexing.getEntries().add(made);
        }
        if (condition != null) {
            indexing.setCondition(condition.make());
        }
        return indexing;
    }
}
