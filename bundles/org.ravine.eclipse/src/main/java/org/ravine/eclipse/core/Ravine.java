package org.ravine.eclipse.core;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.util.tracker.ServiceTracker;
import org.ravine.api.Monitor;
import org.ravine.editing.Editing;
import org.ravine.editing.Snapshot;
import org.ravine.editing.Workspace;

/** The plugin. Editors and views find it as a service, and it finds the engine as one. */
public final class Ravine extends AbstractUIPlugin {
    public static final String ID = "org.ravine.eclipse";

    private static final long PATIENCE_MILLIS = 30_000;

    private final Map<Class<?>, ServiceTracker<?, ?>> trackers = new ConcurrentHashMap<>();
    private final Marks marks = new Marks();
    private final Checks checks = new Checks(this);
    private final Solves solves = new Solves(this);
    private final Solvers solvers = new Solvers(this);

    public static Ravine get() {
        BundleContext context = FrameworkUtil.getBundle(Ravine.class).getBundleContext();
        return context.getService(context.getServiceReference(Ravine.class));
    }

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        context.registerService(Ravine.class, this, null);
        // The solvers choose their kernels when they start, so this must come first.
        Bundle kernels = Platform.getBundle("org.ravine.linalg.vector");
        if (kernels != null && hasVectorApi()) {
            kernels.start(Bundle.START_TRANSIENT);
        }
    }

    public static boolean hasVectorApi() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        Job.getJobManager().cancel(ID);
        solvers.close();
        trackers.values().forEach(ServiceTracker::close);
        super.stop(context);
    }

    public Marks marks() {
        return marks;
    }

    public Checks checks() {
        return checks;
    }

    public Solves solves() {
        return solves;
    }

    public Solvers solvers() {
        return solvers;
    }

    /** The first call starts the engine, so this is not for the UI thread. */
    public Editing editing() {
        return service(Editing.class);
    }

    /** A file as its editor has it now, with the data that were last chosen for it. Not for the UI thread. */
    public Snapshot open(Path file, Monitor monitor) {
        return editing().open(file, solves.withChosenData(Workspace.of(Buffers.texts()), file), monitor);
    }

    /** One of the icons in the bundle, which the plugin disposes. */
    public Image image(String name) {
        if (getImageRegistry().get(name) == null) {
            getImageRegistry().put(name, icon(name));
        }
        return getImageRegistry().get(name);
    }

    public ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(getBundle().getEntry("icons/" + name + ".svg"));
    }

    <S> S service(Class<S> type) {
        ServiceTracker<?, ?> tracker = trackers.computeIfAbsent(
                type, any -> new ServiceTracker<S, S>(getBundle().getBundleContext(), type, null));
        tracker.open();
        try {
            Object service = tracker.waitForService(PATIENCE_MILLIS);
            if (service == null) {
                throw new IllegalStateException("Ravine's bundles have not started: there is no " + type.getName());
            }
            return type.cast(service);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
