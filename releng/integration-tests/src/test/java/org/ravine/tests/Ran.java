package org.ravine.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;

/** A finished run of a distribution's launcher, under a German locale. */
record Ran(int code, String out, String err) {
    static ProcessBuilder command(Path home, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(home.resolve("bin/ravine").toString()), Stream.of(arguments))
                        .toList());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("RAVINE_JAVA_OPTS", "-Duser.language=de -Duser.country=DE");
        builder.environment()
                .put("RAVINE_CACHE", Path.of("target/cache").toAbsolutePath().toString());
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        return builder.directory(home.toFile());
    }

    static Ran finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Ran(
                process.waitFor(), out, new String(process.getErrorStream().readAllBytes(), UTF_8));
    }

    /** Runs the distribution that the build has left unpacked, from a working folder. */
    static Ran in(Path folder, String... arguments) throws IOException, InterruptedException {
        return finish(command(Jars.BUNDLES.getParent(), arguments)
                .directory(folder.toFile())
                .start());
    }

    JsonObject json() {
        assertThat(out).hasLineCount(1);
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
