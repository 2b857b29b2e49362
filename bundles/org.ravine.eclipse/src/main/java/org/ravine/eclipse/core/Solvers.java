package org.ravine.eclipse.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.ravine.api.Catalog;
import org.ravine.api.InputException;
import org.ravine.api.Optimizer;
import org.ravine.deploy.Deployer;
import org.ravine.engine.io.AtomicFile;

/** Follows the solvers that come and go, and keeps the user's own jars in a watched folder. Thread-safe. */
public final class Solvers {
    private final Ravine ravine;
    private final Task survey = Task.quiet("Listing solvers", monitor -> survey());
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Map<Path, String> troubles = new ConcurrentHashMap<>();
    private volatile Deployer.@Nullable Watch watch;
    private volatile @Nullable Inventory inventory;

    /** What is installed at one moment. */
    public record Inventory(Catalog catalog, List<Jar> jars) {}

    /**
     * A jar of the user's.
     *
     * @param bundle the name of the bundle that runs from it, or the empty string
     * @param trouble why it is not in use, or the empty string
     */
    public record Jar(Path file, String bundle, String trouble) {}

    Solvers(Ravine ravine) {
        this.ravine = ravine;
    }

    /** Empty until the engine has started, which this asks for. The listeners hear of it. */
    public Optional<Inventory> inventory() {
        if (inventory == null) {
            survey.schedule();
        }
        return Optional.ofNullable(inventory);
    }

    /** The listeners, which are called on any thread. */
    public List<Runnable> listeners() {
        return listeners;
    }

    /** Copies a jar into the folder, in place of one of the same name. Not for the UI thread. */
    public void install(Path jar) throws IOException {
        String name = String.valueOf(jar.getFileName());
        if (!Files.isRegularFile(jar) || !name.matches("(?i)[^.].*\\.jar")) {
            throw new InputException(jar + " is not a jar");
        }
        awaitInstalled();
        Path copy = folder().resolve(name);
        troubles.remove(copy);
        AtomicFile.write(copy, out -> Files.copy(jar, out));
    }

    /** Deletes the copy of a jar. Not for the UI thread. */
    public void remove(Jar jar) throws IOException {
        Files.deleteIfExists(jar.file());
        troubles.remove(jar.file());
        survey.schedule();
    }

    /** Starts the jars that were installed earlier, unless that is done. */
    synchronized void awaitInstalled() {
        if (watch != null) {
            return;
        }
        BundleContext context = ravine.getBundle().getBundleContext();
        // A jar often replaces one of the same version, beside which it must stand for a moment.
        CollisionHook beside = (operation, target, others) -> others.removeIf(Solvers::isDeployed);
        context.registerService(CollisionHook.class, beside, null);
        try {
            // The engine hears of a service in the same round as this listener, perhaps later.
            context.addServiceListener(event -> survey.schedule(200), "(objectClass=org.ravine.api.*)");
            context.addBundleListener(event -> survey.schedule(200));
            watch = ravine.service(Deployer.class).watch(folder(), this::trouble, survey::schedule);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        } catch (IOException e) {
            throw new InputException("the folder of installed solvers cannot be used: " + e);
        }
    }

    void close() {
        Optional.ofNullable(watch).ifPresent(Deployer.Watch::close);
    }

    private Path folder() throws IOException {
        return Files.createDirectories(
                ravine.getStateLocation().toFile().toPath().resolve("solvers"));
    }

    private void trouble(String message) {
        String[] parts = message.split(" is not deployed: ", 2);
        if (parts.length == 2) {
            troubles.put(Path.of(parts[0]), parts[1]);
        } else {
            ravine.getLog().warn(message);
        }
    }

    private void survey() throws IOException {
        awaitInstalled();
        try (Stream<Path> files = Files.list(folder())) {
            List<Jar> jars = files.filter(file -> !file.toFile().getName().startsWith("."))
                    .sorted()
                    .map(this::describe)
                    .toList();
            inventory = new Inventory(ravine.service(Optimizer.class).catalog(), jars);
        }
        listeners.forEach(Runnable::run);
    }

    private Jar describe(Path file) {
        Optional<Bundle> running = Stream.of(
                        ravine.getBundle().getBundleContext().getBundles())
                .filter(bundle -> isDeployed(bundle) && bundle.getState() == Bundle.ACTIVE)
                .filter(bundle -> bundle.getLocation().endsWith("/" + file.getFileName()))
                .findFirst();
        // A jar that lacked another starts once that one has come.
        boolean isCurrent = running.filter(
                        bundle -> bundle.getLastModified() >= file.toFile().lastModified())
                .isPresent();
        return new Jar(
                file,
                running.map(bundle -> bundle.getSymbolicName() + " " + bundle.getVersion())
                        .orElse(""),
                isCurrent ? "" : troubles.getOrDefault(file, ""));
    }

    private static boolean isDeployed(Bundle bundle) {
        return bundle.getLocation().startsWith(Deployer.LOCATION);
    }
}
