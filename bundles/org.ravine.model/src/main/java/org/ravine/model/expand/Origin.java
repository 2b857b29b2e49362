package org.ravine.model.expand;

import org.ravine.model.Node;
import org.ravine.model.analysis.Finding;

/** Where some data came from. */
@FunctionalInterface
interface Origin {
    /** An error at one of its places, such as an item of a record or a line of a table. */
    Finding error(int place, String message);

    static Origin of(Node node) {
        return (place, message) -> Finding.error(node, message);
    }
}
