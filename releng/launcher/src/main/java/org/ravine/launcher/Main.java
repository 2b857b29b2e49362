package org.ravine.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.framework.BundleException;

/** The entry point of {@code bin/ravine}. */
public final class Main {
    /** After Ctrl-C, the command has this long to print what it knows. */
    private static final long PATIENCE_SECONDS = 20;

    private static final int FAILED = 1;

    private final AtomicBoolean interrupted = new AtomicBoolean();
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();

    private Main() {}

    public static void main(String[] arguments) {
        // Standard output is for results, so whatever a deployed bundle prints goes to standard error.
        System.setOut(System.err);
        Main main = new Main();
        Runtime.getRuntime().addShutdownHook(new Thread(main::finish, "ravine-shutdown"));
        int code = FAILED;
        try (Felix felix = new Felix(folders(arguments))) {
            code = felix.commandLine().applyAsInt(arguments, main.interrupted::get);
        } catch (IOException | BundleException | URISyntaxException | RuntimeException | OutOfMemoryError e) {
            System.err.println("error: Ravine could not run: " + e);
        } finally {
            main.exitCode.complete(code);
        }
        System.exit(code);
    }

    /** The folder of all commands, and that of this command if it has bundles which no other needs. */
    private static List<Path> folders(String[] arguments) throws URISyntaxException {
        Path shared = home().resolve("bundles");
        String[] commands = home().resolve("commands").toFile().list();
        return arguments.length > 0 && commands != null && List.of(commands).contains(arguments[0])
                ? List.of(shared, home().resolve("commands").resolve(arguments[0]))
                : List.of(shared);
    }

    /** The folder above the one that holds this jar. */
    private static Path home() throws URISyntaxException {
        return Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .resolveSibling("..")
                .normalize();
    }

    /** A signal starts the shutdown while the command still runs; halting is the only way to keep its exit code. */
    private void finish() {
        if (!exitCode.isDone()) {
            interrupted.set(true);
            Runtime.getRuntime()
                    .halt(exitCode.completeOnTimeout(FAILED, PATIENCE_SECONDS, TimeUnit.SECONDS)
                            .join());
        }
    }
}
