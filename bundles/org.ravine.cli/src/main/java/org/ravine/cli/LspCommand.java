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
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.ravine.api.InputException;
import org.ravine.report.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serve an editor by the Language Server Protocol, on standard input and output.")
final class LspCommand extends HostedCommand {
    private static final long POLL_MILLISECONDS = 100;

    @Option(names = "--stdio", hidden = true, description = "Changes nothing; some editors always pass it.")
    boolean stdio;

    private final BundleContext context;

    /** The launcher installs the server's bundles for this command alone, so it is looked up only when it runs. */
    LspCommand(Host host, BundleContext context) {
        super(host);
        this.context = context;
    }

    @Override
    int run() {
        ToIntBiFunction<InputStream, OutputStream> server = server();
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

    @SuppressWarnings("unchecked") // a service registry knows no type arguments
    private ToIntBiFunction<InputStream, OutputStream> server() {
        try {
            ServiceReference<?>[] found =
                    context.getServiceReferences(ToIntBiFunction.class.getName(), "(org.ravine.lsp=true)");
            if (found == null) {
                throw new InputException("the language server is not installed");
            }
            return (ToIntBiFunction<InputStream, OutputStream>) context.getService(found[0]);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
