package org.ravine.model.expand;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ravine.model.values.Deferred;
import org.ravine.model.values.Members;

/**
 * The tuples of an indexing. Until it is listed it reads the outer dummy indices and the data, so whoever keeps it
 * while these change must settle it first.
 */
final class Selection extends Deferred {
    private final Domain domain;
    private final Supplier<Members> listing;

    Selection(Domain domain, Supplier<Members> listing) {
        super(domain.arity());
        this.domain = domain;
        this.listing = listing;
    }

    @Override
    protected Members list() {
        return listing.get();
    }

    @Override
    protected boolean admits(long[] tuple, int at) {
        return domain.bind(Arrays.copyOfRange(tuple, at, at + dimension));
    }
}
