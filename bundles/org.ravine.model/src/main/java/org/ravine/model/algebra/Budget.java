package org.ravine.model.algebra;

/** Bounds the work and the memory of what is built. */
@FunctionalInterface
public interface Budget {
    /** Announces so many more entries, and throws if they pass a limit or the work is cancelled. */
    void spend(long entries);
}
