package org.ravine.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Status;
import org.ravine.editing.Fix;
import org.ravine.editing.Instance;
import org.ravine.editing.Run;

/** The solves that are under way, at most one for each model. */
final class Solves {
    private final Results results;
    private final Checker checker;
    private final Client client;
    private final Executor threads;
    private final Map<Path, Progress> running = new ConcurrentHashMap<>();

    Solves(Results results, Checker checker, Client client, Executor threads) {
        this.results = results;
        this.checker = checker;
        this.client = client;
        this.threads = threads;
    }

    boolean isRunning(Path model) {
        return running.containsKey(model);
    }

    void cancelAll() {
        running.values().forEach(Progress::stop);
    }

    void cancel(Either<String, Integer> token) {
        running.values().stream()
                .filter(progress -> progress.token.equals(token))
                .forEach(Progress::stop);
    }

    /** Stops an earlier solve of the same model. The answer has the status and the summary, and comes at the end. */
    CompletableFuture<Object> start(View view, Path file, @Nullable Either<String, Integer> token) {
        Path model =
                view.editing.instance(file, view.workspace).map(Instance::model).orElse(file);
        Progress progress = new Progress(client, token);
        Optional.ofNullable(running.put(model, progress)).ifPresent(Progress::stop);
        return CompletableFutures.computeAsync(threads, cancel -> {
            Outcome outcome = new Outcome(Status.FAILED.id(), "Failed");
            try {
                progress.begin("Solving " + model.getFileName(), cancel);
                client.refreshLenses();
                outcome = solve(view, file, model, progress);
            } catch (InputException e) {
                outcome = new Outcome(
                        "error",
                        "Not solved: "
                                + String.valueOf(e.getMessage())
                                        .lines()
                                        .findFirst()
                                        .orElse(""));
            } catch (CancellationException e) {
                outcome = new Outcome(Status.CANCELLED.id(), "Cancelled");
            } finally {
                running.remove(model, progress);
                progress.end(outcome.summary());
                client.show(outcome.type(), model.getFileName() + ": " + outcome.summary());
                client.refreshLenses();
            }
            return Map.of("status", outcome.status(), "summary", outcome.summary());
        });
    }

    private record Outcome(String status, String summary) {
        MessageType type() {
            return switch (status) {
                case "optimal", "locally-optimal", "cancelled" -> MessageType.Info;
                case "error", "failed" -> MessageType.Error;
                default -> MessageType.Warning;
            };
        }
    }

    /** The conflicts are shown while the repair is still being tried. */
    private Outcome solve(View view, Path file, Path model, Progress progress) {
        Run run = view.editing.open(file, view.workspace, progress).solve(progress);
        if (!progress.equals(running.get(model))) {
            throw new CancellationException();
        }
        results.put(run, List.of());
        checker.publish();
        String remark = "";
        if (!run.shifts().isEmpty()) {
            progress.report("trying the repair on the text");
            try {
                List<Fix> repairs = run.repairs(progress);
                results.put(run, repairs);
                repairs.forEach(repair -> client.log(MessageType.Info, repair.description()));
                remark = repairs.isEmpty()
                        ? "; the repair cannot be written into the text"
                        : "; a quick fix applies the repair";
            } catch (CancellationException e) {
                remark = "; the search for a quick fix was cancelled";
            }
        }
        return new Outcome(run.result().status().id(), run.summary() + remark);
    }
}
