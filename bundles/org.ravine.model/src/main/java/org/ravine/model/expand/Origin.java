package org.ravine.model.expand;

import java.util.Optional;
import org.ravine.model.Node;
import org.ravine.model.analysis.Finding;
import org.ravine.model.source.Span;

/** Where some data came from. */
@FunctionalInterface
interface Origin {
    /** An error at one of its places, such as an item of a record or a line of a table. */
    Finding error(int place, String message);

    /** The text of one of its places, if that is an item of a data block. */
    default Optional<Span> span(int place) {
        return Optional.empty();
    }

    static Origin of(Node node) {
        return (place, message) -> Finding.error(node, message);
    }
}
