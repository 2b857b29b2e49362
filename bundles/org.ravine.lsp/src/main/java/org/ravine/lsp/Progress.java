package org.ravine.lsp;

import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Stage;
import org.ravine.report.Text;

/** Shows one solve to the client, and logs its warnings and what the model prints. */
final class Progress implements Monitor {
    private static final long REPORT_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long PATIENCE_SECONDS = 5;
    private static final int MOST_PRINTED = 1 << 20;

    final Either<String, Integer> token;

    private final Client client;
    private final StringBuilder line = new StringBuilder();
    private volatile boolean isStopped;
    private volatile CancelChecker request = () -> {};
    private volatile boolean isShown;
    private Stage stage = Stage.SOLVE;
    private long lastReport = System.nanoTime();
    private long printed;

    /** Takes the token that the client sent with its request, if it did. */
    Progress(Client client, @Nullable Either<String, Integer> given) {
        this.client = client;
        isShown = given != null;
        token = given != null ? given : Either.forLeft(UUID.randomUUID().toString());
    }

    void begin(String title, CancelChecker cancel) {
        request = cancel;
        if (!isShown && client.showsProgress()) {
            isShown = client.remote()
                    .createProgress(new WorkDoneProgressCreateParams(token))
                    .handle((nothing, refusal) -> refusal == null)
                    .completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
        WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
        begin.setTitle(title);
        begin.setMessage("reading");
        begin.setCancellable(true);
        send(begin);
    }

    void report(String message) {
        WorkDoneProgressReport report = new WorkDoneProgressReport();
        report.setMessage(message);
        report.setCancellable(true);
        send(report);
    }

    synchronized void end(String message) {
        if (!line.isEmpty()) {
            client.log(MessageType.Log, line.toString());
        }
        WorkDoneProgressEnd end = new WorkDoneProgressEnd();
        end.setMessage(message);
        send(end);
        isShown = false;
    }

    private void send(WorkDoneProgressNotification notification) {
        if (isShown) {
            client.remote().notifyProgress(new ProgressParams(token, Either.forLeft(notification)));
        }
    }

    void stop() {
        isStopped = true;
    }

    @Override
    public boolean shouldStop() {
        return isStopped || request.isCanceled();
    }

    @Override
    public synchronized void stage(Stage begun) {
        stage = begun;
        report(Text.stage(stage));
    }

    @Override
    public void progress(long iteration, double objective, double infeasibility, double gap) {
        reportIfDue(() -> Text.progress(iteration, objective, infeasibility, gap));
    }

    @Override
    public void search(long iteration, long nodes, double incumbent, double bound, double gap) {
        reportIfDue(() -> Text.search(nodes, incumbent, bound, gap));
    }

    private synchronized void reportIfDue(Supplier<String> line) {
        if (System.nanoTime() - lastReport >= REPORT_NANOS) {
            lastReport = System.nanoTime();
            report(Text.stage(stage) + ": " + line.get());
        }
    }

    @Override
    public void warn(String message) {
        client.log(MessageType.Warning, message);
    }

    /** A log takes whole lines. */
    @Override
    public synchronized void print(String text) {
        if (printed <= MOST_PRINTED) {
            printed += text.length();
            line.append(text).append(printed > MOST_PRINTED ? "\n(the rest of the model's output is left out)\n" : "");
            int end = line.lastIndexOf("\n");
            if (end >= 0) {
                client.log(MessageType.Log, line.substring(0, end));
                line.delete(0, end + 1);
            }
        }
    }
}
