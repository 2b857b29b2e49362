package org.ravine.engine.registry;

/** One version of a service. A solve holds on to it, and stops when it is withdrawn. */
public final class Installed<S> {
    private final S service;
    private final String id;
    private final String bundle;
    private volatile boolean withdrawn;

    Installed(S service, String id, String bundle) {
        this.service = service;
        this.id = id;
        this.bundle = bundle;
    }

    public S service() {
        return service;
    }

    public String id() {
        return id;
    }

    public String bundle() {
        return bundle;
    }

    public boolean isWithdrawn() {
        return withdrawn;
    }

    void withdraw() {
        withdrawn = true;
    }
}
