package org.ravine.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToIntBiFunction;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ravine.editing.Editing;

/**
 * Serves one client over two streams, and returns the exit code. The service is of a JDK type, so that the command line
 * needs neither this bundle nor LSP4J.
 */
@Component(property = "org.ravine.command=lsp")
public final class LanguageServerService implements ToIntBiFunction<InputStream, OutputStream> {
    private final Editing editing;

    @Activate
    public LanguageServerService(@Reference Editing editing) {
        this.editing = editing;
    }

    @Override
    public int applyAsInt(InputStream in, OutputStream out) {
        ExecutorService threads = Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "ravine-lsp");
            thread.setDaemon(true);
            return thread;
        });
        Client client = new Client();
        Server server = new Server(editing, client, threads);
        threads.execute(server::warmUp);
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, threads, new Lifecycle());
        client.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        threads.execute(() -> {
            try {
                listening.get();
            } catch (ExecutionException | InterruptedException e) {
                System.err.println("error: the connection to the editor broke: " + e);
            } finally {
                server.exit();
            }
        });
        try {
            return server.exitCode.join();
        } finally {
            threads.shutdown();
        }
    }
}
