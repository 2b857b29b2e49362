package org.ravine.model.values;

import org.jspecify.annotations.Nullable;

/** A set that is listed only when it is counted or walked, and not to test a tuple. */
public abstract class Deferred extends Members {
    private @Nullable Members listed;

    protected Deferred(int dimension) {
        super(dimension);
    }

    /** Called at most once. */
    protected abstract Members list();

    /** Tests a tuple without the list. */
    protected abstract boolean admits(long[] tuple, int at);

    @Override
    public final long size() {
        return settled().size();
    }

    @Override
    public final void copy(long index, long[] tuple, int at) {
        settled().copy(index, tuple, at);
    }

    @Override
    public final boolean contains(long[] tuple, int at) {
        return listed != null ? listed.contains(tuple, at) : admits(tuple, at);
    }

    @Override
    public final Members settled() {
        if (listed == null) {
            listed = list();
        }
        return listed;
    }
}
