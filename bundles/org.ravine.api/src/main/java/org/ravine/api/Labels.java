package org.ravine.api;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** The names of a problem's rows or columns, and where the user wrote them. Implementations are immutable. */
@ConsumerType
@FunctionalInterface
public interface Labels {
    /** A name that no other index has. */
    String name(int index);

    /** Where the row or column was declared. */
    default Optional<SourcePosition> position(int index) {
        return Optional.empty();
    }

    /** The given names, in order. */
    static Labels of(List<String> names) {
        return List.copyOf(names)::get;
    }

    /** The names prefix1, prefix2 and so on. */
    static Labels numbered(String prefix) {
        return index -> prefix + (index + 1);
    }
}
