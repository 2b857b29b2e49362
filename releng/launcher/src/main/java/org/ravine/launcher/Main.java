package org.ravine.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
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
        try {
            Installation installation = Installation.find();
            code = Boolean.getBoolean(Rehearsal.PROPERTY)
                    ? Rehearsal.run(installation)
                    : installation.run(arguments, main.interrupted::get);
            if (!main.interrupted.get()) {
                ClassArchive.renewIfStale(installation);
            }
        } catch (IOException | BundleException | URISyntaxException | RuntimeException | OutOfMemoryError e) {
            System.err.println("error: Ravine could not run: " + e);
        } finally {
            main.exitCode.complete(code);
        }
        System.exit(code);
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
