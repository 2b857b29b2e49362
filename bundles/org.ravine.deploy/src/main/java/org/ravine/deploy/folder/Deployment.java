package org.ravine.deploy.folder;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.ravine.deploy.Deployer;

/**
 * The bundles of one folder.
 *
 * <p>A new version is installed beside the old one, and takes over only once it has started and made its services.
 * So a broken replacement leaves the old version at work, and there is no moment with neither. The framework keeps
 * its own copy of each jar, so overwriting a file never changes classes under a running solve.
 */
final class Deployment {
    private static final long REFRESH_SECONDS = 10;

    private final BundleContext context;
    private final Consumer<String> trouble;
    private final Map<Path, Bundle> running = new HashMap<>();
    /** The jars that failed, with the reason last given. They are tried again when another jar changes. */
    private final Map<Path, String> waiting = new TreeMap<>();

    Deployment(BundleContext context, Consumer<String> trouble) {
        this.context = context;
        this.trouble = trouble;
    }

    void apply(FolderScanner.Changes changes) {
        changes.gone().forEach(waiting::remove);
        changes.arrived().forEach(jar -> waiting.put(jar, ""));
        // All are installed before any is started, since one may need the packages of another.
        Map<Path, Bundle> installed = new TreeMap<>();
        for (Path jar : List.copyOf(waiting.keySet())) {
            install(jar).ifPresent(bundle -> installed.put(jar, bundle));
        }
        List<Bundle> retired = new ArrayList<>();
        installed.forEach((jar, bundle) -> {
            Optional<String> fault = start(bundle);
            if (fault.isPresent()) {
                reject(jar, fault.get());
                retired.add(bundle);
            } else {
                waiting.remove(jar);
                Optional.ofNullable(running.put(jar, bundle)).ifPresent(retired::add);
            }
        });
        changes.gone().forEach(jar -> Optional.ofNullable(running.remove(jar)).ifPresent(retired::add));
        retire(retired);
    }

    private Optional<Bundle> install(Path jar) {
        try {
            byte[] content = Files.readAllBytes(jar);
            requireBundle(content);
            return Optional.of(context.installBundle(
                    Deployer.LOCATION + UUID.randomUUID() + "/" + jar.getFileName(),
                    new ByteArrayInputStream(content)));
        } catch (IOException | BundleException | RuntimeException e) {
            reject(jar, reason(e));
            return Optional.empty();
        }
    }

    /** Reads the whole archive, so that its checksums are tested now and not when a solve first needs a class. */
    private static void requireBundle(byte[] content) throws IOException {
        Manifest manifest = null;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
                    manifest = new Manifest(zip);
                }
            }
        } catch (ZipException | EOFException e) {
            throw new IOException("the archive is damaged or cut short", e);
        }
        if (manifest == null) {
            throw new IOException("it is not a jar with a manifest");
        } else if (manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
            throw new IOException("it is not an OSGi bundle: its manifest has no Bundle-SymbolicName");
        }
    }

    /** Starts a bundle, and says what went wrong if anything did. */
    private Optional<String> start(Bundle bundle) {
        try {
            bundle.start();
            return componentFault(bundle);
        } catch (BundleException | RuntimeException | LinkageError e) {
            return Optional.of(reason(e));
        }
    }

    /** Components are made on demand, and fail in silence; so each service is asked for once. */
    private Optional<String> componentFault(Bundle bundle) {
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        for (ServiceReference<?> service : services == null ? List.<ServiceReference<?>>of() : List.of(services)) {
            if (context.getService(service) == null) {
                return Optional.of("its service " + service.getProperty("component.name") + " cannot be made"
                        + activationFailure(bundle));
            }
            context.ungetService(service);
        }
        return Optional.empty();
    }

    private String activationFailure(Bundle bundle) {
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        ServiceComponentRuntime runtime = context.getService(reference);
        try {
            for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
                for (ComponentConfigurationDTO configuration : runtime.getComponentConfigurationDTOs(component)) {
                    if (configuration.failure != null) {
                        // The failure is a stack trace, whose last unindented line is the root cause.
                        return ": "
                                + configuration
                                        .failure
                                        .lines()
                                        .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                                        .reduce("", (earlier, later) -> later)
                                        .replace("Caused by: ", "");
                    }
                }
            }
            return "";
        } finally {
            context.ungetService(reference);
        }
    }

    private static String reason(Throwable e) {
        Matcher missing = Pattern.compile("missing requirement .*?\\((osgi[.\\w]+=[^)]+)\\)")
                .matcher(String.valueOf(e.getMessage()));
        if (missing.find()) {
            return "it needs " + missing.group(1).replace("osgi.wiring.package=", "the package ")
                    + ", which is not here in a version that it accepts";
        }
        // Equinox words it differently from Felix.
        Matcher unresolved = Pattern.compile("Unresolved requirement: Import-Package: ([\\w.]+)")
                .matcher(String.valueOf(e.getMessage()));
        if (unresolved.find()) {
            return "it needs the package " + unresolved.group(1) + ", which is not here in a version that it accepts";
        }
        return e.getMessage() + (e instanceof BundleException && e.getCause() != null ? " (" + e.getCause() + ")" : "");
    }

    private void reject(Path jar, String reason) {
        if (!reason.equals(waiting.put(jar, reason))) {
            trouble.accept(jar + " is not deployed: " + reason
                    + (running.containsKey(jar) ? "; the version before it stays in use" : ""));
        }
    }

    /** Uninstalls bundles, and rewires those that imported from them. */
    private void retire(List<Bundle> bundles) {
        if (bundles.isEmpty()) {
            return;
        }
        for (Bundle bundle : bundles) {
            try {
                bundle.uninstall();
            } catch (BundleException | IllegalStateException e) {
                trouble.accept(bundle.getSymbolicName() + " could not be removed: " + reason(e));
            }
        }
        CountDownLatch refreshed = new CountDownLatch(1);
        context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION)
                .adapt(FrameworkWiring.class)
                .refreshBundles(bundles, event -> refreshed.countDown());
        try {
            if (!refreshed.await(REFRESH_SECONDS, TimeUnit.SECONDS)) {
                trouble.accept("the framework is still letting go of " + bundles);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
