package org.ravine.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.api.Optimizer;
import org.ravine.cli.ClusterCommands;

/** The built jar under Spark's own spark-submit class, with two executor JVMs on loopback. */
class SubmitIT {
    private static final String QUICK_JVM = "-XX:TieredStopAtLevel=1";

    @TempDir
    Path folder;

    private final List<ProcessHandle> started = new ArrayList<>();

    private record Run(int exitCode, List<JsonObject> lines, String err) {}

    @AfterEach
    void endWhatStillRuns() {
        for (ProcessHandle driver : started) {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }
    }

    @Test
    void twoExecutorsGiveTheLocalBits() throws Exception {
        String model = Plants.write(folder).toString();

        Run run =
                submit((driver, line) -> {}, "solve", model, "--json", "--solver", "block:ravine", "--set", "shards=8");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.lines()).containsExactly(localBlocks(model, "block:ravine"));
        assertThat(run.err())
                .containsPattern("of up to 8 shards; replies by executor: \\{0=\\d+, 1=\\d+}")
                .contains("shards rebuilt: 0, from 0 bytes of log")
                .doesNotContain("with the blocks written out");
    }

    @Test
    void anExecutorThatIsKilledMidwayChangesNoBit() throws Exception {
        String model = Plants.write(folder).toString();
        List<ProcessHandle> killed = new ArrayList<>();

        // The driver's only children are the executors.
        Run run = submit(
                (driver, line) -> {
                    if (killed.isEmpty() && line.matches("iteration (?![01] ).*")) {
                        driver.children().findFirst().ifPresent(killed::add);
                        killed.forEach(ProcessHandle::destroyForcibly);
                    }
                },
                "solve",
                model,
                "--json",
                "--solver",
                "block:l-shaped",
                "--set",
                "shards=8",
                "--trace");

        assertThat(killed).as(run.err()).hasSize(1);
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.lines()).containsExactly(localBlocks(model, "block:l-shaped"));
        assertThat(run.err()).contains("Lost executor").containsPattern("shards rebuilt: [1-9]");
    }

    /** The executors work in other folders, so they find these relative names only if the driver sends the files. */
    @Test
    void aBatchHasTheLocalLinesInOrder() throws Exception {
        Plants.write(folder);
        Files.writeString(folder.resolve("bad.mps"), "NAME bad\nROWS\n Q what\nENDATA\n");
        Files.writeString(folder.resolve("none.lp"), "min\n x\nst\n a: x >= 2\n b: x <= 1\nend\n");
        Files.writeString(folder.resolve("caps.csv"), "item,cap\nrye,4\noats,3\n");
        Files.writeString(folder.resolve("farm.mod"), """
                set I; param cap{I};
                table caps IN "CSV" "caps.csv": I <- [item], cap;
                var x{i in I} >= 0, <= cap[i];
                maximize total: sum{i in I} x[i];
                solve;
                printf "total %g\\n", total;
                table plan{i in I} OUT "CSV" "plan.csv": i ~ item, x[i] ~ amount;
                table book{i in I} OUT "xlsx" "plan.xlsx" "plan": i ~ item, x[i] ~ amount;
                """);
        List<String> models = List.of("plants.cor", "bad.mps", "missing.lp", "farm.mod", "none.lp");
        List<String> arguments = new ArrayList<>(List.of("batch", "--json", "--no-repair", "--set", "conflicts=1"));
        arguments.addAll(models);

        Run run = submit((driver, line) -> {}, arguments.toArray(String[]::new));

        assertThat(run.lines().stream().map(line -> line.get("status").getAsString()))
                .as(run.err())
                .containsExactly("optimal", "error", "error", "optimal", "infeasible");
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("total 7");
        assertThat(Files.readAllLines(folder.resolve("plan.csv"))).containsExactly("item,amount", "rye,4", "oats,3");
        assertThat(folder.resolve("plan.xlsx")).isNotEmptyFile();
        assertThat(run.lines())
                .isEqualTo(models.stream()
                        .map(model -> local(model, "--no-repair", "--set=conflicts=1", "--threads=1"))
                        .toList());
    }

    @Test
    void noClassOfTheJarIsAlsoOneOfSparks() throws IOException {
        Set<String> ours = classes(Path.of("target/ravine-spark.jar"));
        try (Stream<Path> files = Files.list(Path.of("target/spark-home/jars"))) {
            List<Path> jars = files.toList();
            assertThat(jars).anyMatch(jar -> jar.getFileName().toString().startsWith("spark-core"));
            for (Path jar : jars) {
                assertThat(classes(jar).stream().filter(ours::contains))
                        .as(jar.toString())
                        .isEmpty();
            }
        }
    }

    private static Set<String> classes(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .collect(Collectors.toSet());
        }
    }

    private JsonObject localBlocks(String model, String solver) {
        JsonObject line = local(model, "--solver=" + solver, "--set=shards=8");
        assertThat(line.get("status").getAsString()).isEqualTo("optimal");
        return line;
    }

    /** The line of a solve on the threads of this JVM, from the files on the disk. */
    private JsonObject local(String model, String... flags) {
        Optimizer optimizer = Optimizer.load();
        String line = new ClusterCommands(optimizer, () -> false)
                .solve(
                        Stream.concat(Stream.of("--json"), Stream.of(flags)).toList(),
                        model,
                        (options, monitor) -> optimizer.open(folder.resolve(model), List.of(), options, monitor))
                .out();
        return timeless(Path.of(model).isAbsolute() ? line : line.replace(folder + "/", ""));
    }

    private static JsonObject timeless(String line) {
        JsonObject json = JsonParser.parseString(line).getAsJsonObject();
        json.remove("seconds");
        return json;
    }

    /** Shows the watcher each line of standard error as it comes. */
    private Run submit(BiConsumer<Process, String> watcher, String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(Path.of("submit").toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        Path out = folder.resolve("stdout");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectOutput(out.toFile());
        builder.environment().remove("MASTER");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("RAVINE_JAVA_OPTS", QUICK_JVM);
        builder.environment()
                .put(
                        "SUBMIT_OPTS",
                        "--conf spark.executor.extraJavaOptions=" + QUICK_JVM
                                + " --conf spark.scheduler.maxRegisteredResourcesWaitingTime=4min");
        Process driver = builder.start();
        started.add(driver.toHandle());
        StringBuilder err = new StringBuilder();
        try (BufferedReader lines = driver.errorReader()) {
            lines.lines().forEach(line -> {
                err.append(line).append('\n');
                watcher.accept(driver, line);
            });
        }
        int exitCode = driver.waitFor();
        return new Run(
                exitCode,
                Files.readAllLines(out).stream().map(SubmitIT::timeless).toList(),
                err.toString());
    }
}
