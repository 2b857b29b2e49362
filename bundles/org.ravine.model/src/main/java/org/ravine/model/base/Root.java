package org.ravine.model.base;

import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of all nodes. Each is a key in the tables of an analysis, and the JVM's own first hash of an object
 * costs more than making the object.
 *
 * <p>The passes that meet every node test for its class, as in {@code instanceof ReferenceImpl}. Java 17 does that in
 * one step for a class up to seven levels below {@code Object}, but searches a list for an interface. To stay within
 * those levels, this holds the container itself, and does not extend {@link MinimalEObjectImpl.Container}.
 */
public abstract class Root extends MinimalEObjectImpl {
    private final int hash = ThreadLocalRandom.current().nextInt();
    private @Nullable InternalEObject container;

    @Override
    public @Nullable InternalEObject eInternalContainer() {
        return container;
    }

    @Override
    protected void eBasicSetContainer(@Nullable InternalEObject newContainer) {
        container = newContainer;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public final int hashCode() {
        return hash;
    }
}
