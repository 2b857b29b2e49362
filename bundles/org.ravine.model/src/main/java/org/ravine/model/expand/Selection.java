package org.ravine.model.expand;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ravine.model.values.Members;

/**
 * The tuples of an indexing. It is listed only when it is counted or walked, and not to test a tuple. Until then it
 * reads the outer dummy indices and the data, so whoever keeps it while these change must settle it first.
 */
final class Selection extends Members {
    private final Domain domain;
    private final Supplier<Members> listing;
    private @Nullable Members listed;

    Selection(Domain domain, Supplier<Members> listing) {
        super(domain.arity());
        this.domain = domain;
        this.listing = listing;
    }

    @Override
    public long size() {
        return settled().size();
    }

    @Override
    public void copy(long index, long[] tuple, int at) {
        settled().copy(index, tuple, at);
    }

    @Override
    public boolean contains(long[] tuple, int at) {
        return listed != null ? listed.contains(tuple, at) : domain.bind(Arrays.copyOfRange(tuple, at, at + dimension));
    }

    @Override
    public Members settled() {
        if (listed == null) {
            listed = listing.get();
        }
        return listed;
    }
}
