package org.ravine.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.ravine.api.InputException;
import org.ravine.api.Optimizer;
import org.ravine.api.Status;
import org.ravine.cli.ClusterCommands;
import org.ravine.cli.ClusterCommands.Line;
import org.ravine.engine.io.FileFaults;
import org.ravine.engine.io.FileSource;
import org.ravine.report.Outcome;
import org.ravine.report.Text;

/** Solves independent models, each in a task and a job of its own, so that one that breaks takes no other with it. */
final class SparkBatch {
    /** The longest array that Java makes. */
    private static final long MAX_BYTES = Integer.MAX_VALUE - 8;

    private final Cluster cluster;
    private final ClusterCommands commands;
    private final List<String> flags;
    private final BooleanSupplier interrupted;

    /** A task's line counts only if it wanted no further files. */
    private record Attempt(Line line, Set<String> wanted, List<Parcel.Written> written) implements Serializable {}

    private record Solve(String model, List<String> flags, Map<String, Broadcast<byte[]>> sent, Set<String> absent)
            implements Tasks.Work<Attempt> {
        @Override
        public Attempt run(int task, TaskContext context) {
            Parcel files = new Parcel(sent, absent);
            Optimizer optimizer = Optimizer.load();
            Line line = new ClusterCommands(
                            optimizer,
                            () -> context.isInterrupted() || !files.wanted().isEmpty())
                    .solve(
                            flags,
                            model,
                            (options, monitor) -> optimizer.open(files.file(model), List.of(), options, monitor));
            return new Attempt(line, Set.copyOf(files.wanted()), files.written());
        }
    }

    SparkBatch(Cluster cluster, ClusterCommands commands, List<String> flags, BooleanSupplier interrupted) {
        this.cluster = cluster;
        this.commands = commands;
        this.flags = new ArrayList<>(flags);
        if (flags.stream().noneMatch(flag -> flag.startsWith("--threads="))) {
            this.flags.add("--threads=" + (int) Math.ceil(cluster.coresOfATask()));
        }
        this.interrupted = interrupted;
    }

    /** Twice as many models as cores are under way, so that no core waits for the driver to read a file. */
    void run(List<Path> models, Consumer<Line> printer) {
        ExecutorService senders = Executors.newFixedThreadPool(2 * cluster.width());
        try {
            Queue<CompletableFuture<Line>> lines = new ArrayDeque<>();
            models.forEach(model -> lines.add(CompletableFuture.supplyAsync(() -> line(model), senders)));
            while (!lines.isEmpty()) {
                printer.accept(lines.remove().join());
            }
        } finally {
            senders.shutdownNow();
        }
    }

    private Line line(Path model) {
        String name = model.toString();
        Map<String, Broadcast<byte[]>> sent = new HashMap<>();
        try {
            if (!Files.isRegularFile(model)) {
                throw FileFaults.of(
                        model, Files.isDirectory(model) ? "this is a folder, not a model" : "there is no such file");
            }
            return concluded(solve(name, sent));
        } catch (InputException e) {
            return commands.tell(flags, Outcome.error(name, Duration.ZERO, e));
        } catch (CancellationException e) {
            return unsolved(name, Status.CANCELLED, "the solve was stopped on request");
        } catch (Flight.Abandoned e) {
            return unsolved(name, Status.FAILED, "Spark gave up: " + e.getMessage());
        } finally {
            sent.values().forEach(Broadcast::destroy);
        }
    }

    private Line unsolved(String model, Status status, String message) {
        return commands.tell(flags, Outcome.unsolved(model, Duration.ZERO, status, message));
    }

    private Attempt solve(String model, Map<String, Broadcast<byte[]>> sent) {
        Set<String> absent = new HashSet<>();
        Set<String> wanted = Set.of(model);
        while (!interrupted.getAsBoolean()) {
            for (String name : wanted) {
                if (Files.isRegularFile(Path.of(name))) {
                    sent.put(name, cluster.broadcast(content(Path.of(name))));
                } else {
                    absent.add(name);
                }
            }
            Solve work = new Solve(model, flags, Map.copyOf(sent), Set.copyOf(absent));
            try (Flight<Attempt> flight =
                    new Flight<>(new Tasks<>(cluster.context(), Attempt.class, List.of(Optional.empty()), work))) {
                flight.await(interrupted, () -> false);
                Attempt attempt = Objects.requireNonNull(flight.results().get(0));
                if (attempt.wanted().isEmpty()) {
                    return attempt;
                }
                wanted = attempt.wanted();
            }
        }
        throw new CancellationException();
    }

    private static byte[] content(Path file) {
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw FileFaults.of(file, "a file of 2 GB or more cannot be sent to an executor; gzip it");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw FileFaults.of(file, "cannot be read", e);
        } catch (OutOfMemoryError e) {
            throw FileFaults.of(file, "the file does not fit in the driver's heap; raise it with --driver-memory");
        }
    }

    /** Writes the files that the model wrote. A failure does not cost the result. */
    private static Line concluded(Attempt attempt) {
        Line line = attempt.line();
        try {
            for (Parcel.Written file : attempt.written()) {
                write(file);
            }
            return line;
        } catch (InputException e) {
            String error = Text.printable("error: " + e.getMessage()) + System.lineSeparator();
            return new Line(line.out(), line.err() + error, Math.max(line.exitCode(), Outcome.BAD_INPUT));
        }
    }

    private static void write(Parcel.Written file) {
        FileSource target = new FileSource(Path.of(file.name()));
        for (String input : file.inputs()) {
            try {
                // A source refuses to replace a file that was opened beside it.
                target.other(Path.of(input)).open().close();
            } catch (IOException e) {
                throw FileFaults.of(input, "cannot be read", e);
            }
        }
        target.write(file.content(), file.append());
    }
}
