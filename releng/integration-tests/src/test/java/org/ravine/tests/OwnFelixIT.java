package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.tests.fixtures.MoodySolver;

/** Follows docs/server.md, to install the server in a stock Felix that is already running. */
class OwnFelixIT {
    @TempDir
    Path felix;

    private static Path jarOf(String className) throws Exception {
        return Path.of(Class.forName(className)
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    private static void copy(Path from, Predicate<String> which, Path to) throws IOException {
        Files.createDirectories(to);
        for (String name : from.toFile().list()) {
            if (which.test(name)) {
                Files.copy(from.resolve(name), to.resolve(name));
            }
        }
    }

    private Process start(int port) throws Exception {
        Path lib = Jars.BUNDLES.resolveSibling("lib");
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dfelix.config.properties="
                                + felix.resolve("config.properties").toUri(),
                        "-Dorg.osgi.service.http.port=" + port,
                        "-cp",
                        String.join(
                                File.pathSeparator,
                                jarOf("org.apache.felix.main.Main").toString(),
                                lib.resolve("slf4j-api.jar").toString(),
                                lib.resolve("slf4j-simple.jar").toString()),
                        "org.apache.felix.main.Main")
                .directory(felix.toFile())
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(felix.resolve("log").toFile()))
                .start();
    }

    private Client await(String address) throws Exception {
        Client.await(() -> {
            try (InputStream health = URI.create(address + "/v1/health").toURL().openStream()) {
                return health.read() > 0;
            } catch (IOException notYet) {
                return false;
            }
        });
        return new Client(address);
    }

    @Test
    void itServesUnderAPathAndTakesItsJobsUpAfterARestart() throws Exception {
        Path serve = Jars.BUNDLES.resolveSibling("commands/serve");
        Predicate<String> isPlatform = name -> name.matches("(org\\.apache\\.felix|org\\.osgi).*");
        copy(serve, isPlatform, felix.resolve("bundle"));
        copy(Jars.BUNDLES, isPlatform, felix.resolve("bundle"));
        Files.copy(jarOf("org.apache.felix.fileinstall.ArtifactInstaller"), felix.resolve("bundle/fileinstall.jar"));
        Files.writeString(felix.resolve("config.properties"), """
                felix.auto.deploy.action=install,start
                felix.fileinstall.dir=load
                felix.fileinstall.poll=200
                felix.fileinstall.tmpdir=.
                org.osgi.framework.system.packages.extra=\
                org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi;version=2.0
                org.apache.felix.http.host=127.0.0.1
                """);
        Path load = Files.createDirectories(felix.resolve("load"));
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String address = "http://127.0.0.1:" + port + "/ravine";

        String interrupted;
        try (Served running = new Served(felix, start(port))) {
            Client.await(() -> running.log().contains("Started Jetty"));
            Predicate<String> isRavine =
                    isPlatform.negate().and(name -> !name.matches("picocli.*|.*\\.(cli|vector)\\.jar"));
            copy(Jars.BUNDLES, isRavine, load);
            copy(serve, isRavine, load);
            Files.write(load.resolve("moody.jar"), Jars.bundle(MoodySolver.class, "1", "org.ravine.api"));
            Files.writeString(load.resolve("org.ravine.server.cfg"), "data=jobs\npath=/ravine\nworkers=2\n");
            Client client = await(address);
            // FileInstall starts the bundles in any order, and the server may answer before the last of them.
            Client.await(() -> Stream.of("moody", "simplex")
                    .allMatch(client.get("/v1/solvers").body()::contains));
            Client.await(() -> client.postForm("", "f:probe.mod", "var x;").statusCode() == 202);

            client.assertOptimal(
                    Client.accepted(client.postForm(
                            "", "f:m.mod", "param p; var x <= p; maximize z: x;", "f:m.dat", "param p := 7;")),
                    7);
            assertThat(client.get("/").body()).contains("Drop a model");
            interrupted = client.solving(client.moody("wait&time-limit=1.5"));
        }
        try (Served restarted = new Served(felix, start(port))) {
            assertThat(Client.text(await(address).done(interrupted), "status"))
                    .as(restarted::log)
                    .isEqualTo("limit");
        }
    }
}
