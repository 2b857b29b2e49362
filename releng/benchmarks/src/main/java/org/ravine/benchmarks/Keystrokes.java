package org.ravine.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/**
 * Times the diagnostics of {@code ravine lsp} for a model of 2,000 lines with its data file, from sending an edit to
 * receiving them. The edits break a name and mend it in turn; only a sound model is also expanded and validated.
 */
public final class Keystrokes implements LanguageClient {
    private static final int LINES = 2000;
    private static final int EDITS = 100;

    /** Ten lines on one plant, whose number replaces the @. */
    private static final String PLANT = """
            # Plant @ makes to order, and keeps a stock.
            param orders@{MONTHS} >= 0;
            param capacity@ > 0;
            var make@{MONTHS} >= 0;
            var stock@{t in MONTHS} >= 0, <= 2 * capacity@;
            s.t. balance@{t in MONTHS}:
                (if t > 1 then stock@[t - 1]) + make@[t] - stock@[t] = orders@[t];
            s.t. limit@{t in MONTHS}: make@[t] + 0.1 * stock@[t] <= capacity@;
            var cost@ = sum{t in MONTHS} (rate[t] * make@[t] + 0.5 * stock@[t]);
            s.t. budget@: cost@ <= total;
            """;

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

    private Keystrokes() {}

    /** Takes the launcher of a distribution. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("ravine-keystrokes");
        Path data = Files.writeString(folder.resolve("plants.dat"), data());
        Process process = new ProcessBuilder(arguments[0], "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            new Keystrokes()
                    .measure(process, folder.resolve("plants.mod").toUri().toString());
        } finally {
            process.destroy();
            Files.delete(data);
            Files.delete(folder);
        }
        System.exit(0);
    }

    private static IntStream plants() {
        return IntStream.rangeClosed(1, LINES / (int) PLANT.lines().count());
    }

    private static String model() {
        return "set MONTHS := 1..12;\nparam rate{t in MONTHS} := 3 + t / 10;\nvar total >= 0;\nminimize worst: total;\n"
                + plants().mapToObj(plant -> PLANT.replace("@", "" + plant)).collect(Collectors.joining());
    }

    private static String data() {
        return plants().mapToObj(plant -> "param capacity" + plant + " := 90;\nparam orders" + plant + " :="
                        + IntStream.rangeClosed(1, 12)
                                .mapToObj(t -> " " + t + " " + (40 + plant * t % 50))
                                .collect(Collectors.joining())
                        + ";\n")
                .collect(Collectors.joining());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the listening ends with the process
    private void measure(Process process, String uri) throws InterruptedException {
        long started = System.nanoTime();
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        launcher.getRemoteProxy().initialize(params).join();
        TextDocumentService documents = launcher.getRemoteProxy().getTextDocumentService();
        documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "mathprog", 0, model())));
        expect(0);
        System.out.printf(
                Locale.ROOT,
                "%d lines; from the start to the first diagnostics %.0f ms%n",
                model().lines().count(),
                (System.nanoTime() - started) / 1e6);
        double[][] wall = new double[2][EDITS / 2];
        double[][] cpu = new double[2][EDITS / 2];
        for (int edit = 0; edit < EDITS; edit++) {
            int mends = edit % 2;
            Position name =
                    new Position(3 + LINES / 2, PLANT.lines().toList().get(9).indexOf("cost") + 2);
            Range range = new Range(name, new Position(name.getLine(), name.getCharacter() + mends));
            long before = busyMillis(process);
            long sent = System.nanoTime();
            documents.didChange(new DidChangeTextDocumentParams(
                    new VersionedTextDocumentIdentifier(uri, edit + 1),
                    List.of(new TextDocumentContentChangeEvent(range, mends == 1 ? "" : "x"))));
            expect(1 - mends);
            wall[mends][edit / 2] = (System.nanoTime() - sent) / 1e6;
            cpu[mends][edit / 2] = (double) (busyMillis(process) - before);
        }
        System.out.printf("%-32s %6s %6s %6s %6s%n", "milliseconds", "first", "median", "90%", "worst");
        print("to the error", wall[0]);
        print("to its going", wall[1]);
        print("to the error, CPU less JIT", cpu[0]);
        print("to its going, CPU less JIT", cpu[1]);
    }

    /** The CPU time of a JVM, which a busy machine does not stretch; on Linux, less that of its compilers. */
    private static long busyMillis(Process process) {
        long millis = process.info().totalCpuDuration().orElseThrow().toMillis();
        File[] threads = new File("/proc/" + process.pid() + "/task").listFiles();
        for (File thread : threads == null ? new File[0] : threads) {
            millis -= compilingMillis(thread.toPath());
        }
        return millis;
    }

    private static long compilingMillis(Path thread) {
        try {
            String nanos = Files.readString(thread.resolve("schedstat")).split(" ", 2)[0];
            return Files.readString(thread.resolve("comm")).contains("Compiler")
                    ? Long.parseLong(nanos) / 1_000_000
                    : 0;
        } catch (IOException e) {
            return 0; // the thread has just ended
        }
    }

    private void expect(int count) throws InterruptedException {
        List<Diagnostic> found = published.take().getDiagnostics();
        if (found.size() != count) {
            throw new IllegalStateException("expected " + count + " diagnostics, not " + found);
        }
    }

    private static void print(String title, double[] times) {
        double[] sorted = Arrays.stream(times).sorted().toArray();
        int count = sorted.length;
        System.out.printf(
                Locale.ROOT,
                "%-32s %6.0f %6.0f %6.0f %6.0f%n",
                title,
                times[0],
                sorted[count / 2],
                sorted[count * 9 / 10],
                sorted[count - 1]);
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        published.add(params);
    }

    @Override
    public void showMessage(MessageParams params) {
        System.err.println(params.getMessage());
    }

    @Override
    public void logMessage(MessageParams params) {
        showMessage(params);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void telemetryEvent(Object event) {
        throw new UnsupportedOperationException();
    }
}
