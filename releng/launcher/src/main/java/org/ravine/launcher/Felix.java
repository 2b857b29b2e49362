package org.ravine.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntBiFunction;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** A framework that lives for one command, with a cache of its own, so that any number can run side by side. */
final class Felix implements AutoCloseable {
    /** The one bundle that may fail to resolve, on a JVM without the Vector API. */
    private static final String OPTIONAL = "org.ravine.linalg.vector";

    /**
     * SLF4J comes from the class path, where it finds its provider. As a bundle it would need SPI Fly to rewrite
     * classes, which fails on each Java that is newer than SPI Fly.
     */
    private static final String SLF4J = "org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi;version=2.0";

    private final Path cache = Files.createTempDirectory("ravine-");
    private final List<Path> folders;

    Felix(List<Path> folders) throws IOException {
        this.folders = folders;
    }

    /** Starts the framework and the bundles, and returns the service that runs a command. */
    @SuppressWarnings("unchecked") // a service registry knows no type arguments
    ToIntBiFunction<String[], BooleanSupplier> commandLine() throws IOException, BundleException {
        Thread.currentThread().setContextClassLoader(new JdkOnlyLoader());
        Framework framework = new FrameworkFactory().newFramework(configuration());
        framework.start();
        BundleContext context = framework.getBundleContext();
        List<Bundle> installed = new ArrayList<>();
        for (Path folder : folders) {
            installed.addAll(install(context, folder));
        }
        // One pass of the resolver is quicker than one for each bundle. What fails here is reported by start().
        framework.adapt(FrameworkWiring.class).resolveBundles(installed);
        for (Bundle bundle : installed) {
            try {
                bundle.start();
            } catch (BundleException e) {
                if (!bundle.getSymbolicName().equals(OPTIONAL)) {
                    throw e;
                }
            }
        }
        try {
            ServiceReference<?>[] found =
                    context.getServiceReferences(ToIntBiFunction.class.getName(), "(org.ravine.main=true)");
            return (ToIntBiFunction<String[], BooleanSupplier>)
                    context.getService(Objects.requireNonNull(found, "the command line is missing from " + folders)[0]);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private Map<String, String> configuration() {
        Map<String, String> configuration = new HashMap<>();
        configuration.put(Constants.FRAMEWORK_STORAGE, cache.toString());
        // A redeployed jar often keeps its version, and stands beside the old one for a moment.
        configuration.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        configuration.put("felix.service.urlhandlers", "false");
        configuration.put("felix.cache.locking", "false");
        // Felix would otherwise fall back on the class path, and find second copies of the bundles there.
        configuration.put("felix.bootdelegation.implicit", "false");
        configuration.put("felix.resolver.parallelism", "1");
        // The deploy bundle reports failures in a sentence; these logs would add stack traces.
        configuration.put("felix.log.level", System.getProperty("ravine.log", "0"));
        configuration.put("ds.log.enabled", Boolean.toString(System.getProperty("ravine.log") != null));
        // Left alone, Jetty would listen on every address. The server turns it on once it knows where.
        configuration.put("org.apache.felix.http.enable", "false");
        configuration.put("org.apache.felix.http.require.config", "true");
        configuration.put(
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                VectorModule.load() ? SLF4J + "," + VectorModule.NAME : SLF4J);
        return configuration;
    }

    /** Installs the jars where they lie, without copying them. */
    private static List<Bundle> install(BundleContext context, Path folder) throws IOException, BundleException {
        List<Bundle> installed = new ArrayList<>();
        for (Path jar : Folders.list(folder, ".jar")) {
            installed.add(
                    context.installBundle("reference:file:" + jar.toString().replace("%", "%25")));
        }
        return installed;
    }

    /**
     * Removes the cache. The framework is not stopped: the process ends next, and a stuck bundle must not delay that.
     */
    @Override
    public void close() {
        Folders.delete(cache.toFile());
    }
}
