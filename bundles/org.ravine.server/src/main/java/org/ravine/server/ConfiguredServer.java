package org.ravine.server;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.ravine.api.Optimizer;
import org.ravine.deploy.Deployer;
import org.ravine.server.jobs.Chore;
import org.ravine.server.settings.Entries;
import org.ravine.server.settings.Settings;

/** The server in an operator's own framework, where it runs while it has a configuration. */
@Component(configurationPid = "org.ravine.server", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class ConfiguredServer {
    /** Jobs that were waiting would fail if they ran before their solver has started, so they wait for this lull. */
    private static final long LULL_NANOS = TimeUnit.SECONDS.toNanos(2);

    private static final long POLL_MILLISECONDS = 100;

    private final BundleContext context;
    private final Server server;
    private final Chore starter;
    private final BundleListener listener = event -> noteChange();
    private volatile long lastChange = System.nanoTime();
    private boolean isWaiting = true;

    @Activate
    public ConfiguredServer(
            @Reference Optimizer optimizer,
            @Reference Deployer deployer,
            BundleContext context,
            Map<String, Object> properties) {
        this.context = context;
        Map<String, String> given = new TreeMap<>();
        // The framework's own properties all have a dot, and ours have none.
        properties.forEach((key, value) -> given.put(key, String.valueOf(value)));
        given.keySet().removeIf(key -> key.contains("."));
        Entries entries = new Entries(given);
        Settings settings = Settings.of(entries, Optional.empty());
        entries.requireNoMore("setting");
        server = new Server(context, optimizer, deployer, settings);
        context.addBundleListener(listener);
        starter = new Chore("ravine-start", POLL_MILLISECONDS, this::startInALull);
    }

    private void noteChange() {
        lastChange = System.nanoTime();
    }

    private synchronized void startInALull() {
        if (isWaiting && System.nanoTime() - lastChange > LULL_NANOS) {
            stopWaiting();
            server.start();
        }
    }

    private synchronized void stopWaiting() {
        isWaiting = false;
        starter.close();
        context.removeBundleListener(listener);
    }

    @Deactivate
    void deactivate() {
        stopWaiting();
        server.close();
        server.withdraw();
    }
}
