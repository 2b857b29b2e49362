package org.ravine.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationAdmin;
import org.ravine.api.InputException;
import org.ravine.server.settings.Entries;

/** Where Felix's Jetty is to listen. Port 0 is any that is free. */
record Listener(InetAddress address, int port) {
    private static final int PORT = 8470;
    private static final int MAX_PORT = 65_535;
    private static final String JETTY = "org.apache.felix.http";
    private static final int THREADS = 200;
    private static final int BACKLOG = 256;
    private static final int IDLE_MILLISECONDS = 30_000;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    private static final Pattern ENDPOINT = Pattern.compile("http://.*:([1-9]\\d*)/?");

    static Listener of(Entries entries) {
        String host = entries.text("host").orElse("127.0.0.1");
        try {
            return new Listener(
                    InetAddress.getAllByName(host)[0],
                    entries.whole("port", 0, MAX_PORT).orElse(PORT));
        } catch (UnknownHostException e) {
            throw new InputException("host must be an address of this machine, not '" + host + "'");
        }
    }

    /** Jetty only logs a port that it cannot have, so this finds that out first. */
    void requireFree() {
        try {
            new ServerSocket(port, 1, address).close();
        } catch (IOException e) {
            throw new InputException("cannot listen on " + url(port) + ": " + e.getMessage());
        }
    }

    /** Turns Jetty on, and returns its address once it listens. */
    String open(ConfigurationAdmin configurations, BundleContext context) {
        try {
            configurations
                    .getConfiguration(JETTY, "?")
                    .update(FrameworkUtil.asDictionary(Map.of(
                            JETTY + ".enable",
                            true,
                            JETTY + ".host",
                            address.getHostAddress(),
                            "org.osgi.service.http.port",
                            port,
                            JETTY + ".timeout",
                            IDLE_MILLISECONDS,
                            JETTY + ".jetty.threadpool.max",
                            THREADS,
                            JETTY + ".jetty.acceptQueueSize",
                            BACKLOG,
                            JETTY + ".jetty.sendServerHeader",
                            false)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        long started = System.nanoTime();
        while (System.nanoTime() - started < PATIENCE_NANOS) {
            Optional<Integer> bound = boundPort(context);
            if (bound.isPresent()) {
                return url(bound.get());
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        throw new InputException("Jetty did not start to listen on " + url(port) + "; the log may say why");
    }

    private static Optional<Integer> boundPort(BundleContext context) {
        ServiceReference<?> runtime =
                context.getServiceReference("org.osgi.service.servlet.runtime.HttpServiceRuntime");
        Object endpoints = runtime == null ? null : runtime.getProperty("osgi.http.endpoint");
        return Stream.of(endpoints instanceof String[] all ? all : new String[0])
                .map(ENDPOINT::matcher)
                .filter(Matcher::matches)
                .map(found -> Integer.valueOf(found.group(1)))
                .findFirst();
    }

    private String url(int at) {
        String host = address.getHostAddress();
        return "http://" + (address instanceof Inet6Address ? "[" + host.replace("0:0:0:0:0:0:0:", "::") + "]" : host)
                + ":" + at;
    }
}
