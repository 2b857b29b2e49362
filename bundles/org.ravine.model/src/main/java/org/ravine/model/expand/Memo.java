package org.ravine.model.expand;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the last value of an expression for as long as its dummy indices and the data stay the same. */
final class Memo<T> implements Supplier<T> {
    private final Context context;
    private final Supplier<T> expression;
    private final Slot[] inputs;
    private final long[] key;
    private long version;
    private @Nullable T value;

    private Memo(Context context, Supplier<T> expression, Slot[] inputs) {
        this.context = context;
        this.expression = expression;
        this.inputs = inputs;
        key = new long[inputs.length];
    }

    /** Wraps what was compiled since a mark. */
    static <T> Supplier<T> of(Context context, Scope.Mark mark, Supplier<T> expression) {
        Scope scope = context.scope;
        return scope.hasDrawnSince(mark) ? expression : new Memo<>(context, expression, scope.inputsSince(mark));
    }

    @Override
    public T get() {
        boolean isCurrent = version == context.dataVersion;
        for (int k = 0; k < inputs.length; k++) {
            isCurrent &= inputs[k].value == key[k];
        }
        if (value == null || !isCurrent) {
            value = expression.get();
            version = context.dataVersion;
            for (int k = 0; k < inputs.length; k++) {
                key[k] = inputs[k].value;
            }
        }
        return value;
    }
}
