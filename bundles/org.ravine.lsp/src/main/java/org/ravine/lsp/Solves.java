package org.ravine.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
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
    private final Map<Path, Running> running = new ConcurrentHashMap<>();

    private record Running(Instance instance, Progress progress) {}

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
        stop(any -> true);
    }

    void cancel(Either<String, Integer> token) {
        stop(solve -> solve.progress().token.equals(token));
    }

    /** A solve whose files are all closed has nowhere to show its result, and no lens to cancel it by. */
    void closed(Path file, View view) {
        running.values().removeIf(solve -> {
            boolean isLeft = view.wasLastOpen(file, solve.instance());
            if (isLeft) {
                solve.progress().stop();
            }
            return isLeft;
        });
    }

    private void stop(Predicate<Running> isMeant) {
        running.values().stream().filter(isMeant).map(Running::progress).forEach(Progress::stop);
    }

    /** Stops an earlier solve of the same model. The answer has the status and the summary, and comes at the end. */
    CompletableFuture<Object> start(View view, Path file, @Nullable Either<String, Integer> token) {
        Instance instance = view.editing.instance(file, view.workspace).orElse(new Instance(file, List.of()));
        Path model = instance.model();
        Progress progress = new Progress(client, token);
        Running own = new Running(instance, progress);
        Optional.ofNullable(running.put(model, own)).map(Running::progress).ifPresent(Progress::stop);
        return CompletableFutures.computeAsync(threads, cancel -> {
            Outcome outcome = new Outcome(Status.FAILED.id(), "Failed");
            try {
                progress.begin("Solving " + model.getFileName(), cancel);
                client.refreshLenses();
                outcome = solve(view, file, own);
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
                running.remove(model, own);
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
    private Outcome solve(View view, Path file, Running own) {
        Progress progress = own.progress();
        Run run = view.editing.open(file, view.workspace, progress).solve(progress);
        if (!running.containsValue(own)) {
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
