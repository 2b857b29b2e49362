package org.ravine.engine.registry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.ravine.api.InputException;

/**
 * The services of one kind. Of two with one id the earlier serves, so that a deployed bundle cannot take over a name,
 * and the later takes its place when it goes. Thread-safe; foreign code is never called under the lock.
 */
public final class Whiteboard<S> {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]*");

    private final String kind;
    private final Function<S, String> idOf;
    private final Function<S, Declaration> declarationOf;
    private final BiFunction<S, Declaration, Optional<String>> faultOf;
    private final List<Entry<S>> entries = new CopyOnWriteArrayList<>();

    /** A service, with the reason why it was refused. */
    private record Entry<S>(Installed<S> installed, Optional<String> firstFault) {
        Optional<String> fault() {
            return firstFault.or(installed::runaways);
        }
    }

    Whiteboard(
            String kind,
            Function<S, String> idOf,
            Function<S, Declaration> declarationOf,
            BiFunction<S, Declaration, Optional<String>> faultOf) {
        this.kind = kind;
        this.idOf = idOf;
        this.declarationOf = declarationOf;
        this.faultOf = faultOf;
    }

    /** Checks a service, and takes it or records why not. */
    public void add(S service, String bundle) {
        String id = service.getClass().getSimpleName();
        Declaration declaration = Declaration.NONE;
        Optional<String> fault;
        try {
            id = Objects.requireNonNull(idOf.apply(service), "its id is null");
            declaration = declarationOf.apply(service);
            fault = ID.matcher(id).matches()
                    ? faultOf.apply(service, declaration)
                    : Optional.of("an id has lower-case letters, digits and hyphens only");
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            fault = Optional.of("it threw " + e);
        }
        entries.add(new Entry<>(new Installed<>(service, id, bundle, declaration), fault));
    }

    /** Withdraws a service, which stops the solves that use it. */
    public void remove(S service) {
        for (Entry<S> entry : List.copyOf(entries)) {
            if (entry.installed().service() == service) {
                entries.remove(entry);
                entry.installed().withdraw();
            }
        }
    }

    /** The services in use, by id. */
    public Map<String, Installed<S>> serving() {
        Map<String, Installed<S>> serving = new TreeMap<>();
        for (Entry<S> entry : entries) {
            if (entry.fault().isEmpty()) {
                serving.putIfAbsent(entry.installed().id(), entry.installed());
            }
        }
        return serving;
    }

    /**
     * The service with an id.
     *
     * @throws InputException if there is none, with the reason if it was refused
     */
    public Installed<S> require(String id) {
        Map<String, Installed<S>> serving = serving();
        Installed<S> found = serving.get(id);
        if (found != null) {
            return found;
        }
        for (Entry<S> entry : entries) {
            Optional<String> fault = entry.fault();
            if (entry.installed().id().equals(id) && fault.isPresent()) {
                throw new InputException(refusal(entry, fault.get()));
            }
        }
        throw new InputException("there is no " + kind + " '" + id + "'; installed: "
                + (serving.isEmpty() ? "none" : String.join(", ", serving.keySet())));
    }

    List<String> refusals() {
        List<String> refusals = new ArrayList<>();
        Map<String, String> owners = new HashMap<>();
        for (Entry<S> entry : entries) {
            Installed<S> installed = entry.installed();
            entry.fault()
                    .or(() -> Optional.ofNullable(owners.putIfAbsent(installed.id(), installed.bundle()))
                            .map(owner -> owner + " already has that id"))
                    .ifPresent(reason -> refusals.add(refusal(entry, reason)));
        }
        return refusals;
    }

    private String refusal(Entry<S> entry, String reason) {
        return "the " + kind + " '" + entry.installed().id() + "' of "
                + entry.installed().bundle() + " is refused: " + reason;
    }
}
