package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.SolverService;

/** The server under load and under {@code kill -9}. It prints its speed, and asserts nothing of it. */
@EnabledIfEnvironmentVariable(named = "STRESS", matches = ".+", disabledReason = "these take minutes; set STRESS=1")
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class ServerStressIT {
    private static final int CLIENTS = 32;
    private static final int JOBS = 2000;
    private static final int REPLACEMENTS = 50;
    private static final int KILLS = 20;
    private static final Path SOLVER = Jars.ROOT.resolve("examples/solver-bundle/target/pdhg.jar");

    @TempDir
    Path folder;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Sample> samples = new ArrayList<>();

    /** A model whose optimum is known by construction. */
    private record Sample(Path file, String text, double objective) {}

    @BeforeEach
    void makeModels() throws IOException {
        Random random = new Random(8);
        for (int k = 0; k < 200; k++) {
            Models.Planted planted = Models.planted(random, 8, 12);
            Path file = folder.resolve(k + ".mps");
            Solving.OPTIMIZER.write(planted.problem(), file, Options.defaults(), Monitor.NONE);
            samples.add(new Sample(file, Files.readString(file), planted.objective()));
        }
    }

    @AfterEach
    void stopClients() {
        threads.shutdownNow();
    }

    /** Puts in the example's jar under a name of its own, by which a client can tell that it has taken over. */
    private String deploy(int version) throws IOException {
        String name = "pdhg.v" + version;
        Path draft = Files.copy(SOLVER, folder.resolve("draft.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(draft)) {
            Path manifest = jar.getPath("META-INF/MANIFEST.MF");
            Files.writeString(
                    manifest, Files.readString(manifest).replaceAll("(?m)^(Bundle-SymbolicName: ).*", "$1" + name));
        }
        Files.move(
                draft,
                Files.createDirectories(folder.resolve("deploy")).resolve("pdhg.jar"),
                StandardCopyOption.ATOMIC_MOVE);
        return "\"bundle\":\"" + name + "\"";
    }

    /** Each client sends a job and waits for its result, until there have been enough jobs and enough replacements. */
    @Test
    void underLoadASolverIsReplacedWithNoJobLostOrWrongAndItsOldClassesGo() throws Exception {
        deploy(0);
        Queue<Double> seconds = new ConcurrentLinkedQueue<>();
        double elapsed;
        try (Served server = Served.start(folder, "-Xmx1g")) {
            Client client = server.client();
            long started = System.nanoTime();
            Future<?> replacing = threads.submit(() -> {
                for (int version = 1; version <= REPLACEMENTS; version++) {
                    String mark = deploy(version);
                    while (!client.get("/v1/solvers").body().contains(mark)) {
                        Thread.sleep(100);
                    }
                }
                return null;
            });
            AtomicInteger sent = new AtomicInteger();
            Callable<Void> work = () -> {
                for (int k = sent.getAndIncrement(); k < JOBS || !replacing.isDone(); k = sent.getAndIncrement()) {
                    Sample sample = samples.get(k % samples.size());
                    long sending = System.nanoTime();
                    client.assertOptimal(client.submit("name=m.mps&solver=pdhg", sample.text()), sample.objective());
                    seconds.add((System.nanoTime() - sending) / 1e9);
                }
                return null;
            };
            for (Future<Void> one : threads.invokeAll(Collections.nCopies(CLIENTS, work))) {
                one.get();
            }
            replacing.get();
            elapsed = (System.nanoTime() - started) / 1e9;

            String metrics = client.get("/metrics").body();
            assertThat(metrics)
                    .contains(
                            "ravine_jobs_accepted_total " + seconds.size() + "\n",
                            "{status=\"optimal\"} " + seconds.size() + "\n");
            assertThat(loadedVersions(server)).isOne();
            assertThat(server.log()).doesNotContain("WARN", "ERROR");
            metrics.lines()
                    .filter(line -> line.matches("ravine_(job_reruns|store_bytes|job_run_seconds_sum).*"))
                    .forEach(System.out::println);
        }
        report(seconds.stream().sorted().toList(), elapsed);
    }

    /** Counts the classes of the solver's name that the server's JVM holds after a collection. */
    private static long loadedVersions(Served server) throws Exception {
        String solver;
        try (FileSystem jar = FileSystems.newFileSystem(SOLVER)) {
            solver = Files.readString(jar.getPath("META-INF/services", SolverService.class.getName()))
                    .strip();
        }
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String pid = Long.toString(server.process().pid());
        for (int k = 0; k < 2; k++) {
            assertThat(Ran.finish(new ProcessBuilder(jcmd, pid, "GC.run").start())
                            .code())
                    .isZero();
        }
        return Ran.finish(new ProcessBuilder(jcmd, pid, "VM.class_hierarchy", solver).start())
                .out()
                .lines()
                .filter(line -> line.contains(solver + "/"))
                .count();
    }

    /** The peer is the command line, which solves the same models one after another, and stores and reports nothing. */
    private void report(List<Double> sorted, double elapsed) throws Exception {
        int jobs = sorted.size();
        List<String> words = new ArrayList<>(List.of("batch", "--json", "--deploy", "deploy", "--solver", "pdhg"));
        IntStream.range(0, jobs)
                .forEach(k -> words.add(
                        samples.get(k % samples.size()).file().getFileName().toString()));
        long started = System.nanoTime();
        ProcessBuilder peer = Ran.command(Jars.BUNDLES.getParent(), words.toArray(String[]::new))
                .directory(folder.toFile());
        assertThat(Ran.finish(peer.redirectError(ProcessBuilder.Redirect.DISCARD)
                                .start())
                        .code())
                .isZero();
        double batch = (System.nanoTime() - started) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%d jobs, %.0f a second, %.2f of ravine batch's rate;"
                        + " latency: median %.0f ms, 99%% %.0f ms, worst %.0f ms%n",
                jobs,
                jobs / elapsed,
                batch / elapsed,
                1e3 * sorted.get(jobs / 2),
                1e3 * sorted.get(jobs * 99 / 100),
                1e3 * sorted.get(jobs - 1));
    }

    /**
     * Every fifth kill comes while the server starts. The others come while it takes jobs, some large, and runs them.
     */
    @Test
    void killingItAtRandomMomentsLosesNoAcceptedJob() throws Exception {
        Random random = new Random(20);
        Map<String, Sample> accepted = new ConcurrentHashMap<>();
        for (int kill = 1; kill <= KILLS; kill++) {
            List<Future<?>> senders = new ArrayList<>();
            try (Served server = Served.start(folder, "-Xmx512m", "--queue", "100000")) {
                if (kill % 5 == 0) {
                    Thread.sleep(500 + random.nextInt(1500));
                    continue;
                }
                Client client = server.client();
                for (int k = 0; k < 4; k++) {
                    Random own = new Random(random.nextLong());
                    senders.add(threads.submit(() -> sendUntilKilled(client, own, accepted)));
                }
                Thread.sleep(100 + random.nextInt(1500));
            }
            for (Future<?> sender : senders) {
                sender.get();
            }
        }

        try (Served server = Served.start(folder, "-Xmx512m")) {
            Client client = server.client();
            int interrupted = 0;
            for (Map.Entry<String, Sample> job : accepted.entrySet()) {
                client.assertOptimal(job.getKey(), job.getValue().objective());
                interrupted += client.job(job.getKey()).get("attempts").getAsInt() > 1 ? 1 : 0;
            }
            assertThat(interrupted).isPositive();
            assertThat(folder.resolve("data/uploads")).isEmptyDirectory();
            System.out.println(accepted.size() + " jobs were accepted, and " + interrupted + " of them interrupted");
        }
    }

    private Void sendUntilKilled(Client client, Random random, Map<String, Sample> accepted)
            throws InterruptedException {
        try {
            while (true) {
                Sample sample = samples.get(random.nextInt(samples.size()));
                String padding = "* a comment\n".repeat(random.nextInt(10) == 0 ? 50_000 : 0);
                accepted.put(client.submit("name=m.mps", padding + sample.text()), sample);
            }
        } catch (IOException killed) {
            return null;
        }
    }
}
