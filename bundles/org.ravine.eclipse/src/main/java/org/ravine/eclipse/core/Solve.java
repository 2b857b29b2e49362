package org.ravine.eclipse.core;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Catalog;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Stage;
import org.ravine.api.Status;
import org.ravine.editing.Issue;
import org.ravine.editing.LineIndex;
import org.ravine.editing.Run;
import org.ravine.editing.Workspace;
import org.ravine.report.Digest;
import org.ravine.report.History;
import org.ravine.report.Outcome;

/** One solve, while it runs and afterwards. Thread-safe. */
public final class Solve {
    private static final int MOST_OUTPUT = 1_000_000;

    private final Ravine ravine;
    private final Path file;
    private final Settings settings;
    private final boolean isUsual;
    private final Task task;
    private final LocalTime started = LocalTime.now(ZoneId.systemDefault());
    private final History history = new History(Monitor.NONE);
    private final StringBuilder output = new StringBuilder();
    private final CompletableFuture<Ending> ending = new CompletableFuture<>();
    private volatile @Nullable List<Remedy> repairs;
    private volatile boolean isRepaired;

    /**
     * How a solve ended.
     *
     * @param run empty if it did not reach the engine
     * @param lines those of the texts that were solved
     */
    public record Ending(
            Outcome outcome, Digest digest, Optional<Run> run, Map<Path, LineIndex> lines, boolean isFeasible) {}

    Solve(Ravine ravine, Path file, Settings settings, boolean isUsual) {
        this.ravine = ravine;
        this.file = file;
        this.settings = settings;
        this.isUsual = isUsual;
        task = new Task("Solving " + file.getFileName(), this::work);
        // A job that is cancelled while it waits never runs, and one that breaks down sets no ending.
        task.addJobChangeListener(IJobChangeListener.onDone(event -> {
            if (!ending.isDone()) {
                IStatus status = event.getResult();
                boolean isCancelled = status.matches(IStatus.CANCEL);
                end(isCancelled ? cancelled() : unsolved(Status.FAILED, status.getMessage()), Optional.empty());
            }
            repairs = Objects.requireNonNullElse(repairs, List.of());
            ravine.solves().changed();
        }));
    }

    void start() {
        task.schedule();
    }

    public void cancel() {
        task.cancel();
    }

    /** Starts another like this one, on the texts as they are now. */
    public Solve again() {
        return ravine.solves().start(file, settings, isUsual);
    }

    /** The names of its files. */
    public String name() {
        return run().map(run -> run.instance().files()).orElse(List.of(file)).stream()
                .map(path -> String.valueOf(path.getFileName()))
                .collect(Collectors.joining(", "));
    }

    public LocalTime started() {
        return started;
    }

    public History history() {
        return history;
    }

    /** What the model has printed, and the warnings. */
    public synchronized String output() {
        return output.toString();
    }

    /** Empty while it runs. */
    public Optional<Ending> ending() {
        return Optional.ofNullable(ending.getNow(null));
    }

    /** Runs something once it has ended, on any thread. */
    public void whenEnded(Runnable action) {
        ending.thenRun(action).exceptionally(failure -> {
            ravine.getLog().error("A solve could not be shown", failure);
            return null;
        });
    }

    public Optional<Run> run() {
        return ending().flatMap(Ending::run);
    }

    /** Empty until they are tried, which follows the ending. */
    public Optional<List<Remedy>> repairs() {
        return Optional.ofNullable(repairs);
    }

    /** Whether one of the repairs has been written into the texts. */
    public boolean isRepaired() {
        return isRepaired;
    }

    private void work(Monitor user) throws CoreException {
        Run run;
        try {
            ravine.solvers().awaitInstalled();
            run = solve(watching(user));
        } catch (InputException e) {
            end(Outcome.error(name(), Duration.ZERO, e), Optional.empty());
            ravine.checks().request(List.of(file));
            return;
        }
        mark(run);
        String model = String.valueOf(run.instance().model().getFileName());
        end(Outcome.of(model, Duration.ZERO, run.problem(), run.result()), Optional.of(run));
        repairs = run.repairs(user).stream()
                .map(fix -> new Remedy(fix, run.snapshot(), () -> repaired(run)))
                .toList();
        ravine.solves().changed();
        // The model may have written files of its own.
        Optional<IFile> resource = Buffers.resource(run.instance().model());
        if (resource.isPresent()) {
            resource.get().getParent().refreshLocal(IResource.DEPTH_INFINITE, null);
        }
    }

    private Run solve(Monitor monitor) {
        Options options = settings.toOptions();
        // Said first, since the engine would begin with the options that went with the solver.
        List<Catalog.Solver> installed =
                ravine.service(Optimizer.class).catalog().solvers();
        options.solver()
                .filter(id -> installed.stream().noneMatch(solver -> solver.id().equals(id)))
                .ifPresent(id -> {
                    throw new InputException("the solver " + id + " is not installed; choose another with Solve With");
                });
        try {
            return solve(options, monitor);
        } catch (InputException e) {
            // The preferences ask for ranges wherever there are any, and some kinds of model have none.
            if (!isUsual || !e.diagnostics().isEmpty() || !options.settings().containsKey("ranges")) {
                throw e;
            }
            clearOutput();
            return solve(options.without("ranges"), monitor);
        }
    }

    private Run solve(Options options, Monitor monitor) {
        Workspace workspace = Workspace.of(Buffers.texts()).withOptions(options);
        if (!settings.data().isEmpty()) {
            workspace = workspace.withData(
                    file, settings.data().stream().map(Buffers::find).toList());
        }
        return ravine.editing().open(file, workspace, monitor).solve(monitor);
    }

    private void mark(Run run) throws CoreException {
        unmark(run);
        List<Issue> issues = run.issues();
        for (Path marked : run.instance().files()) {
            ravine.marks()
                    .replace(
                            Marks.CONFLICT,
                            marked,
                            run.snapshot().text(marked),
                            issues,
                            any -> repairs().orElse(List.of()));
        }
        ravine.solves().marked(run.instance());
    }

    private void unmark(Run run) throws CoreException {
        for (Path marked : ravine.solves().markedFor(run.instance().model())) {
            ravine.marks().clear(Marks.CONFLICT, marked);
        }
    }

    private void repaired(Run run) {
        isRepaired = true;
        Task.quiet("Removing the marks of conflicts", monitor -> unmark(run)).schedule();
        ravine.solves().changed();
    }

    private Outcome cancelled() {
        return unsolved(Status.CANCELLED, "the model was not yet read");
    }

    private Outcome unsolved(Status status, String message) {
        return Outcome.unsolved(name(), Duration.ZERO, status, message);
    }

    private void end(Outcome outcome, Optional<Run> run) {
        Map<Path, LineIndex> lines = new HashMap<>();
        run.ifPresent(known -> known.instance()
                .files()
                .forEach(path -> lines.put(path, new LineIndex(known.snapshot().text(path)))));
        boolean isFeasible = run.filter(known -> known.result().feasible()).isPresent();
        ending.complete(new Ending(outcome, Digest.of(outcome), run, Map.copyOf(lines), isFeasible));
        ravine.solves().changed();
    }

    private synchronized void clearOutput() {
        output.setLength(0);
    }

    private synchronized void write(String text) {
        int room = MOST_OUTPUT - output.length();
        if (room >= 0) {
            output.append(text.length() <= room ? text : text.substring(0, room) + "\n(the rest is left out)");
        }
    }

    private Monitor watching(Monitor user) {
        return new Monitor() {
            @Override
            public boolean shouldStop() {
                return user.shouldStop();
            }

            @Override
            public void stage(Stage stage) {
                history.stage(stage);
                user.stage(stage);
            }

            @Override
            public void progress(long iteration, double objective, double infeasibility, double gap) {
                history.progress(iteration, objective, infeasibility, gap);
            }

            @Override
            public void search(long iteration, long nodes, double incumbent, double bound, double gap) {
                history.search(iteration, nodes, incumbent, bound, gap);
                user.search(iteration, nodes, incumbent, bound, gap);
            }

            @Override
            public void warn(String message) {
                print("warning: " + message + "\n");
            }

            @Override
            public void print(String text) {
                write(text);
            }
        };
    }
}
