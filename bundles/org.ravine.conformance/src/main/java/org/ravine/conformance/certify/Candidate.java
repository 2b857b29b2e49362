package org.ravine.conformance.certify;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.ravine.api.InputException;
import org.ravine.deploy.Deployer;

/**
 * A jar in a deploy folder of its own, so that it comes and goes as it will on a server. Its services are taken from
 * its bundle and not by their ids, so another solver of the same id does not matter.
 */
final class Candidate implements AutoCloseable {
    private final Path jar;
    private final Deployer deployer;
    private final BundleContext context;
    private final Path folder;
    private final Path copy;
    private final List<String> trouble = new CopyOnWriteArrayList<>();
    private final CountDownLatch changed = new CountDownLatch(1);
    private volatile Deployer.@Nullable Watch watch;

    Candidate(Path jar, Deployer deployer, BundleContext context) {
        this.jar = jar;
        this.deployer = deployer;
        this.context = context;
        if (!Files.isRegularFile(jar) || !Files.isReadable(jar)) {
            throw new InputException(
                    jar + (Files.exists(jar) ? ": it is not a file that can be read" : ": there is no such file"));
        }
        try {
            folder = Files.createTempDirectory("ravine-certify-");
            copy = Files.copy(jar, folder.resolve(UUID.randomUUID() + ".jar"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts the bundle, or says why it cannot be. */
    Optional<String> deploy() {
        try {
            watch = deployer.watch(folder, trouble::add, changed::countDown);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return trouble.stream().findFirst().map(reason -> reason.replace(copy.toString(), jar.toString()));
    }

    Bundle bundle() {
        return Stream.of(context.getBundles())
                .filter(bundle -> bundle.getLocation().endsWith("/" + copy.getFileName()))
                .findFirst()
                .orElseThrow();
    }

    /** The bundle's own services of a type. */
    <S> List<S> services(Class<S> type) {
        return servicesOf(Stream.of(bundle()), type);
    }

    /** Those of every bundle, and the candidate's first. */
    <S> List<S> installed(Class<S> type) {
        return servicesOf(
                Stream.concat(Stream.of(bundle()), Stream.of(context.getBundles()))
                        .distinct(),
                type);
    }

    private <S> List<S> servicesOf(Stream<Bundle> bundles, Class<S> type) {
        return bundles.map(Bundle::getRegisteredServices)
                .filter(Objects::nonNull)
                .flatMap(Stream::of)
                .filter(reference -> isRegisteredAs(reference, type))
                .map(context::getService)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static boolean isRegisteredAs(ServiceReference<?> reference, Class<?> type) {
        return List.of((String[]) reference.getProperty("objectClass")).contains(type.getName());
    }

    /** Takes the jar away, waits until the bundle is gone, and says what went wrong. */
    Optional<String> remove() {
        try {
            Files.delete(copy);
            changed.await();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        return trouble.stream().findFirst();
    }

    @Override
    public void close() {
        Optional.ofNullable(watch).ifPresent(Deployer.Watch::close);
        try {
            Files.deleteIfExists(copy);
            Files.delete(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
