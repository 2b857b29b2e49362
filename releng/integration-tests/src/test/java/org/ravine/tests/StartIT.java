package org.ravine.tests;

import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.tests.fixtures.NosyPenalty;

/** What makes the start short: the class path in place of a framework, and the archive of classes. */
@DisabledOnOs(OS.WINDOWS)
class StartIT {
    private static final String BREWERY = "examples/brewery.mps";
    private static final String FRAMEWORK = "org.apache.felix.framework.Felix ";
    private static final String ARCHIVED = "org.ravine.engine.Engine source: shared objects file";

    @TempDir
    Path scratch;

    private Path home;
    private String cache = "off";

    @BeforeEach
    void unpack() throws Exception {
        String archive = Jars.DISTRIBUTION.resolve("ravine-bin.tar.gz").toString();
        Process tar = new ProcessBuilder("tar", "xzf", archive)
                .directory(scratch.toFile())
                .start();
        assertThat(tar.waitFor()).isZero();
        home = scratch.resolve("ravine");
    }

    private Process start(String... arguments) throws IOException {
        ProcessBuilder command = Ran.command(home, arguments);
        command.environment().put("RAVINE_CACHE", cache);
        command.environment()
                .merge("RAVINE_JAVA_OPTS", " -Xlog:class+load:file=../loaded::filecount=0", String::concat);
        return command.start();
    }

    private String loaded() throws IOException {
        return Files.readString(scratch.resolve("loaded"));
    }

    private static void assertSolvesQuietly(Process process) throws Exception {
        Ran ran = Ran.finish(process);
        assertThat(ran.out()).startsWith("Optimal: profit = 20253.928\n");
        assertThat(ran.err()).isEmpty();
        assertThat(ran.code()).isZero();
    }

    private List<JsonObject> answers(String... flags) throws Exception {
        Stream<String> models = Stream.of("overbooked.mps", "warehouses.mod", "silo.mod", "valley.m", "harvest.cor")
                .map(name -> "examples/" + name);
        String[] words = Stream.of(Stream.of("batch", "--json"), models, Stream.of(flags))
                .flatMap(part -> part)
                .toArray(String[]::new);
        List<JsonObject> answers = Ran.finish(start(words))
                .out()
                .lines()
                .map(line -> new Ran(0, line, "").json())
                .toList();
        assertThat(answers)
                .hasSize(5)
                .allSatisfy(json -> assertThat(json.keySet()).contains("objective"));
        answers.forEach(json -> json.remove("seconds"));
        return answers;
    }

    @Test
    void theClassPathAndTheFrameworkGiveTheSameBits() throws Exception {
        List<JsonObject> plain = answers();
        assertThat(loaded().contains(FRAMEWORK)).isFalse();
        assertThat(answers("--deploy=" + Files.createDirectory(scratch.resolve("empty"))))
                .isEqualTo(plain);
        assertThat(loaded().contains(FRAMEWORK)).isTrue();
    }

    @Test
    void bothHaveTheSameSolvers() throws Exception {
        Ran plain = Ran.finish(start("solve", BREWERY, "--solver", "none"));
        assertThat(plain.err()).contains("installed: block, ");
        assertThat(Ran.finish(start("solve", BREWERY, "--solver", "none", "--deploy", "bin")))
                .isEqualTo(plain);
    }

    @Test
    void aBundleCanBeAddedToTheInstallationOrRemovedFromIt() throws Exception {
        Path added = Files.write(home.resolve("bundles/probe.jar"), Jars.probe("1"));
        assertThat(Ran.finish(start("solve", BREWERY, "--solver", "none")).err())
                .contains("probe");
        Files.delete(added);
        Files.delete(home.resolve("bundles/org.ravine.solver.simplex.jar"));
        assertSolvesQuietly(start("solve", BREWERY));
    }

    @Test
    void aBundleSeesTheServicesOfTheJdkAndNotThoseOfTheClassPath() throws Exception {
        Files.write(scratch.resolve("nosy.jar"), Jars.bundle(NosyPenalty.class, "1", "org.ravine.api"));
        assertThat(Ran.finish(start("solvers", "--deploy", "..")).err())
                .contains("penalties: 0, generator: L32X64MixRandom");
    }

    @Test
    void aCacheThatCannotBeWrittenIsPassedOver() throws Exception {
        cache = home.resolve("README.md/cache").toString();
        assertSolvesQuietly(start("solve", BREWERY));
    }

    @Test
    void theArchiveIsMadeOnceAndPassedOverWhenItIsStaleOrCutShort() throws Exception {
        Path folder = Files.createDirectory(scratch.resolve("100% my cache"));
        cache = folder.toString();
        Path orphan = Files.createFile(folder.resolve("classes-1.jsa"));
        Files.writeString(folder.resolve("classes-1.jsa.stamp"), "0 bytes\n" + scratch.resolve("gone") + "\n");
        for (Process process : List.of(start("solve", BREWERY), start("solve", BREWERY))) {
            assertSolvesQuietly(process);
        }
        Path archive = awaitArchive(folder);
        assertThat(orphan).doesNotExist();
        assertSolvesQuietly(start("solve", BREWERY));
        assertThat(loaded().contains(ARCHIVED)).isTrue();

        // While this lock is held, the makers give up.
        try (FileChannel lock = FileChannel.open(folder.resolve("classes-lock"), WRITE);
                FileLock held = lock.lock();
                FileChannel channel = FileChannel.open(archive, WRITE)) {
            Path engine = home.resolve("bundles/org.ravine.engine.jar");
            FileTime built = Files.getLastModifiedTime(engine);
            Files.setLastModifiedTime(engine, FileTime.from(Instant.EPOCH));
            assertSolvesQuietly(start("solve", BREWERY));
            assertThat(loaded().contains(ARCHIVED)).isFalse();

            Files.setLastModifiedTime(engine, built);
            channel.truncate(channel.size() / 2);
            assertSolvesQuietly(start("solve", BREWERY));
            awaitArchive(folder);
        }
        assertSolvesQuietly(start("solve", BREWERY));
        assertThat(awaitArchive(folder)).isEqualTo(archive);
        assertSolvesQuietly(start("solve", BREWERY));
        assertThat(loaded().contains(ARCHIVED)).isTrue();
    }

    /** A command starts its maker before it ends, so the work is done once no process names the folder. */
    private static Path awaitArchive(Path folder) throws Exception {
        Client.await(() -> ProcessHandle.allProcesses()
                .noneMatch(process -> process.info().commandLine().orElse("").contains(folder.toString())));
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> archives =
                    files.filter(file -> file.toString().endsWith(".jsa")).toList();
            assertThat(archives).hasSize(1);
            return archives.get(0);
        }
    }
}
