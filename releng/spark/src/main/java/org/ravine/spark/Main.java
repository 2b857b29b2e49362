package org.ravine.spark;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;
import org.ravine.report.Outcome;

/** The entry point for {@code spark-submit}. */
public final class Main {
    /** After Ctrl-C, the command has this long to print what it knows. */
    private static final long PATIENCE_SECONDS = 20;

    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private volatile boolean interrupted;

    private Main() {}

    public static void main(String[] arguments) {
        // Standard output is for results, so whatever else prints there goes to standard error.
        System.setOut(System.err);
        int code = new Main().run(arguments);
        // YARN takes an exit, even with 0, for a failure.
        if (code != 0) {
            System.exit(code);
        }
    }

    /** Spark cleans up in one of Hadoop's ordered hooks. The command ends before that, and the JVM after it. */
    private int run(String[] arguments) {
        ShutdownHookManager.get().addShutdownHook(this::interrupt, Integer.MAX_VALUE / 2);
        ShutdownHookManager.get().addShutdownHook(this::keepExitCode, 0);
        int code = Outcome.FAILED;
        try (Driver driver = new Driver(() -> interrupted)) {
            code = driver.run(arguments);
        } finally {
            exitCode.complete(code);
        }
        return code;
    }

    private void interrupt() {
        interrupted = !exitCode.isDone();
        exitCode.completeOnTimeout(Outcome.FAILED, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    /** After a signal, halting is the only way to keep the command's exit code. */
    private void keepExitCode() {
        if (interrupted) {
            Runtime.getRuntime().halt(exitCode.getNow(Outcome.FAILED));
        }
    }
}
