package org.ravine.deploy.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.ravine.deploy.Deployer;

/** Polls each watched folder on a thread of its own. Polling, unlike file events, also works on network drives. */
@Component
public final class FolderDeployer implements Deployer {
    private static final long POLL_MILLIS = 200;

    private final BundleContext context;

    @Activate
    public FolderDeployer(BundleContext context) {
        this.context = context;
    }

    @Override
    public Watch watch(Path folder, Consumer<String> trouble, Runnable changed) throws IOException {
        FolderScanner scanner = new FolderScanner(folder);
        Deployment deployment = new Deployment(context, trouble);
        deployment.apply(scanner.first());
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
            // By this name, the conformance suite knows that the thread is not one that a bundle has left behind.
            Thread thread = new Thread(task, "ravine-deploy");
            thread.setDaemon(true);
            return thread;
        });
        AtomicBoolean listable = new AtomicBoolean(true);
        Future<?> polling = timer.scheduleWithFixedDelay(
                () -> {
                    try {
                        FolderScanner.Changes changes = scanner.next();
                        listable.set(true);
                        if (!changes.isEmpty()) {
                            deployment.apply(changes);
                            changed.run();
                        }
                    } catch (IOException | RuntimeException e) {
                        if (listable.getAndSet(false)) {
                            trouble.accept(folder + " cannot be watched for now: " + e);
                        }
                    }
                },
                POLL_MILLIS,
                POLL_MILLIS,
                TimeUnit.MILLISECONDS);
        return () -> {
            polling.cancel(false);
            timer.shutdown();
        };
    }
}
