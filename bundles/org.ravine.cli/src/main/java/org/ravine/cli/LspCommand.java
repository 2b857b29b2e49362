package org.ravine.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntBiFunction;
import org.osgi.framework.BundleContext;
import org.ravine.report.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serve an editor by the Language Server Protocol, on standard input and output.")
final class LspCommand extends HostedCommand {
    private static final long POLL_MILLISECONDS = 100;

    @Option(names = "--stdio", hidden = true, description = "Changes nothing; some editors always pass it.")
    boolean stdio;

    private final BundleContext context;

    LspCommand(Host host, BundleContext context) {
        super(host);
        this.context = context;
    }

    @Override
    int run() {
        ToIntBiFunction<InputStream, OutputStream> server =
                CommandBundles.service(context, ToIntBiFunction.class, "lsp");
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        CompletableFuture<Integer> code = CompletableFuture.supplyAsync(
                () -> server.applyAsInt(System.in, out), work -> new Thread(work, "ravine-server").start());
        while (!code.isDone() && !host.terminal().shouldStop()) {
            code.copy()
                    .completeOnTimeout(0, POLL_MILLISECONDS, TimeUnit.MILLISECONDS)
                    .join();
        }
        return code.getNow(Outcome.NO_VERDICT);
    }
}
