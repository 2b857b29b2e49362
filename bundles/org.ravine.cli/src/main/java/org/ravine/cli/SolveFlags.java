package org.ravine.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Document;
import org.ravine.api.InputException;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.report.Course;
import org.ravine.report.JsonOutput;
import org.ravine.report.Outcome;
import org.ravine.report.PlainResult;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of the commands that solve, and the way from a file to its outcome. */
final class SolveFlags {
    @Mixin
    ModelFlags model = new ModelFlags();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop each solve after this time.")
    @Nullable
    Double timeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "Use at most this many threads.")
    @Nullable
    Integer threads;

    @Option(names = "--json", description = "Print one line of JSON for each model.")
    boolean json;

    /** Whether the statements below a model's solve run, and its files are written. */
    boolean concludes = true;

    Options options() {
        Options options = model.options();
        if (timeLimit != null) {
            if (!(timeLimit >= 0)) {
                throw new InputException("--time-limit takes a number of seconds, not " + timeLimit);
            }
            options = options.withTimeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
        }
        return threads == null ? options : options.withThreads(threads);
    }

    /**
     * Never throws, so that a batch goes on.
     *
     * @param solver solves the problem that was read
     */
    Outcome solve(
            Host host, Path file, List<Path> data, SolverFlags choice, BiFunction<Problem, Options, Result> solver) {
        return solve(host, file.toString(), options -> model.open(host, file, data, options), choice, solver);
    }

    /** The same for a model that need not be on a disk. */
    Outcome solve(
            Host host,
            String name,
            Function<Options, Document> reader,
            SolverFlags choice,
            BiFunction<Problem, Options, Result> solver) {
        try {
            Options options = choice.applyTo(options());
            host.optimizer().check(options);
            return new Course(options, model.relax, concludes, host.terminal(), host.terminal()::error)
                    .run(name, () -> reader.apply(options), solver);
        } catch (InputException e) {
            return Outcome.error(name, Duration.ZERO, e);
        } finally {
            host.terminal().clearProgress();
        }
    }

    /** Prints an outcome as JSON if that was asked for, and otherwise as an error or for a person. */
    void print(Host host, Outcome outcome, boolean isExplanation, boolean all) {
        PrintWriter out = host.terminal().out();
        if (json) {
            JsonOutput.print(outcome, isExplanation, out);
        } else if (outcome.exitCode() == Outcome.BAD_INPUT && outcome.solved().isEmpty()) {
            host.terminal().error(outcome.message(), outcome.faults());
        } else if (isExplanation) {
            PlainResult.printExplanation(outcome, all, out);
        } else {
            host.terminal().endModelOutput();
            PlainResult.print(outcome, all, out);
        }
    }
}
