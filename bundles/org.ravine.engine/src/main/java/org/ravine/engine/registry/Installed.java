package org.ravine.engine.registry;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.ravine.api.InputException;
import org.ravine.api.SolverMethod;

/** One version of a service. A solve holds on to it, and stops when it is withdrawn. */
public final class Installed<S> {
    /** Java cannot end a thread. So that those of a solver do not pile up, it gets no work while this many run on. */
    private static final int MAX_RUNAWAYS = 4;

    /** A thread that ends within this time of being abandoned was only slow. */
    private static final long PATIENCE_SECONDS = 5;

    private final S service;
    private final String id;
    private final String bundle;
    private final Declaration declared;
    private final Set<Thread> runaways = ConcurrentHashMap.newKeySet();
    private volatile boolean withdrawn;

    Installed(S service, String id, String bundle, Declaration declared) {
        this.service = service;
        this.id = id;
        this.bundle = bundle;
        this.declared = declared;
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

    public Declaration declared() {
        return declared;
    }

    /**
     * The method of a solver that has this id.
     *
     * @throws InputException if there is none
     */
    public SolverMethod method(String name) {
        return declared.methods().stream()
                .filter(method -> method.id().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("the solver " + id + " has no method '" + name + "'; it has "
                        + declared.methods().stream().map(SolverMethod::id).collect(Collectors.joining(", "))));
    }

    public boolean isWithdrawn() {
        return withdrawn;
    }

    void withdraw() {
        withdrawn = true;
    }

    /** Takes a thread that is still in this service, though its solve has been answered without it. */
    @SuppressWarnings("ThreadPriorityCheck") // nothing relies on it; it only leaves more time to the solves that count
    public void abandon(Thread thread) {
        CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS, Runnable::run)
                .execute(() -> {
                    thread.setPriority(Thread.MIN_PRIORITY);
                    runaways.add(thread);
                });
    }

    /** Why the service gets no work for now, if that is so. */
    Optional<String> runaways() {
        runaways.removeIf(thread -> !thread.isAlive());
        int count = runaways.size();
        return count < MAX_RUNAWAYS
                ? Optional.empty()
                : Optional.of("it ignores being stopped, and " + count + " of its solves still run");
    }
}
