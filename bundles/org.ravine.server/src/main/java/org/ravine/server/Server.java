package org.ravine.server;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.ravine.api.Catalog;
import org.ravine.api.InputException;
import org.ravine.api.Optimizer;
import org.ravine.deploy.Deployer;
import org.ravine.engine.io.FileFaults;
import org.ravine.report.Text;
import org.ravine.server.http.Api;
import org.ravine.server.jobs.JobQueue;
import org.ravine.server.settings.Settings;
import org.ravine.server.store.JobStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A server at work: its store, its queue, its watched folder, and its servlet on the HTTP whiteboard. */
final class Server implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);
    private static final String SERVLET = "osgi.http.whiteboard.servlet.";
    private static final long MAX_PARTS = 1000;

    /** What has been opened, with the latest first. */
    private final Deque<Runnable> closings = new ArrayDeque<>();

    private final JobQueue queue;
    private final ServiceRegistration<Servlet> servlet;

    /**
     * Opens everything, and takes jobs. None runs before {@link #start}.
     *
     * @throws InputException if a folder or the store cannot be used
     */
    Server(BundleContext context, Optimizer optimizer, Deployer deployer, Settings settings) {
        try {
            JobStore store = new JobStore(folder(settings.data()));
            closings.push(store::close);
            Path spool = emptied(folder(settings.data().resolve("uploads")));
            settings.deploy().ifPresent(folder -> closings.push(watch(deployer, folder(folder), optimizer)::close));
            queue = new JobQueue(optimizer, store, settings.bounds());
            closings.push(queue::close);
            Api api = new Api(optimizer, store, queue, settings, spool);
            closings.push(api::close);
            servlet = context.registerService(
                    Servlet.class, api, FrameworkUtil.asDictionary(whiteboard(settings, spool)));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        LOG.info(
                "jobs are kept in {}; {} are taken up again",
                settings.data().toAbsolutePath(),
                queue.load().waiting());
    }

    /** Models may be confidential, so a folder that is made here is its owner's alone. */
    private static Path folder(Path folder) {
        try {
            if (Files.isDirectory(folder)) {
                return folder;
            } else if (Files.exists(folder)) {
                throw FileFaults.of(folder, "this is not a folder");
            }
            Files.createDirectories(folder);
            if (Files.getFileAttributeView(folder, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
            return folder;
        } catch (IOException e) {
            throw FileFaults.of(folder, "the folder cannot be made", e);
        }
    }

    /** Deletes the uploads that were under way when a server was killed. The store's lock shows that none runs. */
    private static Path emptied(Path spool) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(spool, "{MultiPart*,ravine-*.tmp}")) {
            for (Path file : files) {
                Files.delete(file);
            }
            return spool.toAbsolutePath();
        } catch (IOException e) {
            throw FileFaults.of(spool, "the folder cannot be emptied", e);
        }
    }

    private static Deployer.Watch watch(Deployer deployer, Path folder, Optimizer optimizer) {
        Runnable tell = () -> {
            Catalog catalog = optimizer.catalog();
            LOG.info(
                    "the solvers are {}",
                    catalog.solvers().stream().map(Catalog.Solver::id).collect(Collectors.joining(", ")));
            catalog.refusals().forEach(refusal -> LOG.warn("{}", Text.printable(refusal)));
        };
        try {
            Deployer.Watch watch = deployer.watch(folder, trouble -> LOG.warn("{}", Text.printable(trouble)), tell);
            tell.run();
            return watch;
        } catch (IOException e) {
            throw FileFaults.of(folder, "the folder cannot be listed", e);
        }
    }

    private static Map<String, Object> whiteboard(Settings settings, Path spool) {
        return Map.of(
                SERVLET + "name",
                "ravine",
                SERVLET + "pattern",
                settings.path() + "/*",
                SERVLET + "asyncSupported",
                true,
                SERVLET + "multipart.enabled",
                true,
                SERVLET + "multipart.location",
                spool.toString(),
                SERVLET + "multipart.fileSizeThreshold",
                1,
                SERVLET + "multipart.maxRequestSize",
                settings.bounds().upload(),
                SERVLET + "multipart.maxFileCount",
                MAX_PARTS);
    }

    /** Lets the jobs run. */
    void start() {
        queue.start();
    }

    /** Takes the servlet off the whiteboard. Until then it answers, after a close with 503. */
    void withdraw() {
        servlet.unregister();
    }

    @Override
    public void close() {
        while (!closings.isEmpty()) {
            closings.pop().run();
        }
    }
}
