package org.ravine.server;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ravine.api.InputException;
import org.ravine.api.Optimizer;
import org.ravine.deploy.Deployer;
import org.ravine.server.settings.Entries;
import org.ravine.server.settings.Settings;

/**
 * The server behind {@code ravine serve}, which also decides where Jetty listens. It takes the flags and what to tell
 * its address, and returns what stops it.
 */
@Component(property = "org.ravine.command=serve")
public final class StandaloneServer implements BiFunction<Map<String, String>, Consumer<String>, AutoCloseable> {
    private final Optimizer optimizer;
    private final Deployer deployer;
    private final ConfigurationAdmin configurations;
    private final BundleContext context;

    @Activate
    public StandaloneServer(
            @Reference Optimizer optimizer,
            @Reference Deployer deployer,
            @Reference ConfigurationAdmin configurations,
            BundleContext context) {
        this.optimizer = optimizer;
        this.deployer = deployer;
        this.configurations = configurations;
        this.context = context;
    }

    @Override
    public AutoCloseable apply(Map<String, String> flags, Consumer<String> listening) {
        Entries entries = new Entries(flags);
        Listener listener = Listener.of(entries);
        Settings settings = Settings.of(entries, Optional.ofNullable(System.getenv("RAVINE_TOKEN")));
        entries.requireNoMore("setting");
        if (!listener.address().isLoopbackAddress() && settings.token().isEmpty()) {
            throw new InputException("to listen on " + listener.address().getHostAddress()
                    + ", the server needs a token; give it --token-file FILE, or set RAVINE_TOKEN");
        }
        listener.requireFree();
        // The servlet is there before the port opens, so that no client is told that its job is not.
        Server server = new Server(context, optimizer, deployer, settings);
        try {
            listening.accept(listener.open(configurations, context));
            server.start();
            return server;
        } catch (RuntimeException e) {
            server.close();
            throw e;
        }
    }
}
