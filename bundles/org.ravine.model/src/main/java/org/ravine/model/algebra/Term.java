package org.ravine.model.algebra;

/** A function applied to sums. Terms are shared, and equal only to themselves. */
public final class Term {
    final Elementary function;
    final Sum[] arguments;

    public Term(Elementary function, Sum... arguments) {
        this.function = function;
        this.arguments = arguments.clone();
    }
}
