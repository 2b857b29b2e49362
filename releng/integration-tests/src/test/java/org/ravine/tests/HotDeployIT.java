package org.ravine.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.ravine.api.Catalog;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.tests.fixtures.ExponentialPenalty;
import org.ravine.tests.fixtures.ProbeSolver;

/** The distribution's bundles in a real Felix. Only the API comes from outside, so that the test can call it. */
class HotDeployIT {
    private static final Options PROBE = Options.defaults().withSolver("probe");
    private static final Options WITH_H4 = Options.defaults().with("penalty", "h4");

    @TempDir
    Path cache;

    @TempDir
    Path folder;

    private final List<String> trouble = new CopyOnWriteArrayList<>();
    private final Semaphore changes = new Semaphore(0);
    private Framework framework;
    private Optimizer optimizer;
    private AutoCloseable watch;

    @BeforeEach
    void startFelix() throws Exception {
        framework = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        cache.toString(),
                        Constants.FRAMEWORK_BSNVERSION,
                        Constants.FRAMEWORK_BSNVERSION_MULTIPLE,
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        "org.ravine.api;version=1.0.0",
                        "felix.log.level",
                        "0",
                        "ds.log.enabled",
                        "false"));
        framework.start();
        BundleContext context = framework.getBundleContext();
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : Jars.BUNDLES.toFile().listFiles()) {
            // This JVM has no Vector API, so the portable kernel serves.
            if (!jar.getName().matches("org.ravine.(api|linalg.vector).jar")) {
                bundles.add(context.installBundle(jar.toURI().toString()));
            }
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
        optimizer = context.getService(context.getServiceReference(Optimizer.class));
        Object deployer = context.getService(context.getAllServiceReferences("org.ravine.deploy.Deployer", null)[0]);
        Consumer<String> onTrouble = trouble::add;
        Runnable onChange = changes::release;
        watch = (AutoCloseable) deployer.getClass()
                .getMethod("watch", Path.class, Consumer.class, Runnable.class)
                .invoke(deployer, folder, onTrouble, onChange);
    }

    @AfterEach
    void stopFelix() throws Exception {
        watch.close();
        framework.stop();
        framework.waitForStop(0);
    }

    private void put(String name, byte[] content) throws IOException, InterruptedException {
        Files.move(
                Files.write(folder.resolve("incoming"), content), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        changes.acquire();
    }

    private void remove(String name) throws IOException, InterruptedException {
        Files.delete(folder.resolve(name));
        changes.acquire();
    }

    private Result solve(Options options) {
        return optimizer.solve(Models.bakery(), options, Monitor.NONE);
    }

    private String probeVersion() {
        return solve(PROBE.withTimeLimit(Duration.ofHours(1))).message();
    }

    /** Starts a solve, and returns once the solver has been heard from. */
    private Future<Result> inFlight(Options options, Runnable onProgress) throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        Monitor monitor = new Monitor() {
            @Override
            public void warn(String message) {
                started.countDown();
            }

            @Override
            public void progress(long iteration, double objective, double infeasibility, double gap) {
                started.countDown();
                onProgress.run();
            }
        };
        Future<Result> result = CompletableFuture.supplyAsync(
                () -> optimizer.solve(Models.bakery(), options, monitor), task -> new Thread(task).start());
        started.await();
        return result;
    }

    @Test
    void theBuiltInServicesAreFound() {
        assertThat(optimizer.catalog().solvers())
                .extracting(Catalog.Solver::bundle)
                .containsExactly(
                        "org.ravine.solver.block",
                        "org.ravine.solver.interior",
                        "org.ravine.solver.integer",
                        "org.ravine.solver.interior",
                        "org.ravine.solver.nonlinear",
                        "org.ravine.solver.ojalgo",
                        "org.ravine.solver.penalty",
                        "org.ravine.power",
                        "org.ravine.solver.simplex",
                        "org.ravine.solver.transport");
        assertThat(optimizer.catalog().penalties()).containsExactly("h1", "h2", "h3");
        assertThat(solve(Options.defaults().withSolver("ojalgo")).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aPenaltyFunctionComesAndGoes() throws Exception {
        put("h4.jar", Files.readAllBytes(Jars.EXAMPLE));
        assertThat(solve(WITH_H4).objective().orElseThrow()).isCloseTo(24, within(1e-6));
        remove("h4.jar");
        assertThatThrownBy(() -> solve(WITH_H4)).hasMessageContaining("no penalty function 'h4'");
        assertThat(trouble).isEmpty();
    }

    @Test
    void aFunctionThatBreaksAnAxiomIsRefusedWithTheReason() throws Exception {
        put("bad.jar", Jars.bundle(ExponentialPenalty.class, "1", "org.ravine.api"));
        assertThat(optimizer.catalog().penalties()).containsExactly("h1", "h2", "h3");
        assertThat(optimizer.catalog().refusals()).singleElement().asString().contains("test.ExponentialPenalty", "A2");
        remove("bad.jar");
        assertThat(optimizer.catalog().refusals()).isEmpty();
    }

    @Test
    void replacingASolverCancelsItsSolveAndTheNextGetsTheNewVersion() throws Exception {
        put("probe.jar", Jars.probe("one"));
        assertThat(probeVersion()).isEqualTo("one");
        Future<Result> running = inFlight(PROBE, () -> {});
        put("probe.jar", Jars.probe("two"));
        assertThat(running.get().status()).isEqualTo(Status.CANCELLED);
        assertThat(running.get().message()).contains("test.ProbeSolver");
        assertThat(probeVersion()).isEqualTo("two");
        assertThat(optimizer.catalog().refusals()).isEmpty();
    }

    @Test
    void removingAFunctionCancelsTheSolveThatUsesIt() throws Exception {
        put("h4.jar", Files.readAllBytes(Jars.EXAMPLE));
        Semaphore held = new Semaphore(0);
        Future<Result> running = inFlight(WITH_H4, held::acquireUninterruptibly);
        remove("h4.jar");
        assertThat(running.get().status()).isEqualTo(Status.CANCELLED);
        held.release(1000);
    }

    @Test
    void aBrokenJarIsReportedAndTheVersionBeforeItStays() throws Exception {
        byte[] good = Jars.probe("one");
        put("probe.jar", good);
        Map<String, byte[]> broken = Map.of(
                "not a jar", "plain text".getBytes(UTF_8),
                "cut short", Arrays.copyOf(good, good.length / 2),
                "the package not.there", Jars.bundle(ProbeSolver.class, "two", "org.ravine.api,not.there"),
                "this version cannot start", Jars.probe("broken"));
        for (Map.Entry<String, byte[]> jar : broken.entrySet()) {
            trouble.clear();
            put("probe.jar", jar.getValue());
            assertThat(trouble).singleElement().asString().contains("probe.jar", jar.getKey(), "stays in use");
            assertThat(probeVersion()).isEqualTo("one");
        }
        put("probe.jar", Jars.probe("three"));
        assertThat(probeVersion()).isEqualTo("three");
        assertThat(solve(Options.defaults()).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void solvesGoOnWhileAFunctionIsReplacedAgainAndAgain() throws Exception {
        put("h4.jar", Files.readAllBytes(Jars.EXAMPLE));
        AtomicBoolean done = new AtomicBoolean();
        Future<Set<Status>> seen = CompletableFuture.supplyAsync(
                () -> {
                    Set<Status> statuses = EnumSet.noneOf(Status.class);
                    while (!done.get()) {
                        statuses.add(solve(WITH_H4).status());
                    }
                    return statuses;
                },
                task -> new Thread(task).start());
        try {
            for (int round = 0; round < 6; round++) {
                put("h4.jar", Files.readAllBytes(Jars.EXAMPLE));
            }
        } finally {
            done.set(true);
        }
        assertThat(seen.get()).contains(Status.OPTIMAL).isSubsetOf(Status.OPTIMAL, Status.CANCELLED);
        assertThat(Stream.of(framework.getBundleContext().getBundles()).map(Bundle::getSymbolicName))
                .containsOnlyOnce("org.ravine.example.penalty");
    }
}
