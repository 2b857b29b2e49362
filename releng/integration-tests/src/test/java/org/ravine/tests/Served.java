package org.ravine.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ravine.tests.fixtures.MoodySolver;

/** A process of {@code ravine serve} on a free port of loopback, with its data, its bundles and its log in a folder. */
record Served(Path folder, Process process) implements AutoCloseable {
    static Served start(Path folder, String jvmOptions, String... flags) throws IOException {
        List<String> words = new ArrayList<>(List.of("serve", "--port", "0", "--data", "data", "--deploy", "deploy"));
        words.addAll(List.of(flags));
        ProcessBuilder command = Ran.command(Jars.BUNDLES.getParent(), words.toArray(String[]::new));
        // A server that is killed leaves its framework's cache behind.
        command.environment()
                .merge("RAVINE_JAVA_OPTS", " " + jvmOptions + " -Djava.io.tmpdir=" + folder, String::concat);
        command.environment().remove("RAVINE_TOKEN");
        return new Served(
                folder,
                command.directory(folder.toFile())
                        .redirectError(ProcessBuilder.Redirect.appendTo(
                                folder.resolve("log").toFile()))
                        .start());
    }

    static Path withMoodySolver(Path folder) throws IOException {
        Files.write(
                Files.createDirectories(folder.resolve("deploy")).resolve("moody.jar"),
                Jars.bundle(MoodySolver.class, "1", "org.ravine.api"));
        return folder;
    }

    /** Waits until it listens. */
    Client client() throws IOException, InterruptedException {
        String first = process.inputReader(UTF_8).readLine();
        assertThat(first).as(this::log).matches("listening on http://127\\.0\\.0\\.1:[1-9]\\d*");
        return new Client(first.substring("listening on ".length()));
    }

    String log() {
        try {
            return Files.readString(folder.resolve("log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@code kill -9} does. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
