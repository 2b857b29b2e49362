package org.ravine.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.report.Course;
import org.ravine.report.HtmlReport;
import org.ravine.report.Outcome;
import org.ravine.report.PlainTrace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solve a model. If it has no plan or no best one, repair it.")
final class SolveCommand extends HostedCommand {
    /** A model up to this size is traced as it was written, so that its tableaux can be followed by hand. */
    private static final int TEXTBOOK = 20;

    @Mixin
    FileFlags files = new FileFlags();

    @Mixin
    SolverFlags solver = new SolverFlags();

    @Mixin
    SolveFlags flags = new SolveFlags();

    @Mixin
    OutputFlag output = new OutputFlag();

    @Option(names = "--write-repaired", paramLabel = "FILE", description = "Save the repaired model.")
    @Nullable
    Path repaired;

    @Option(names = "--trace", description = "Print every iteration, and for a small model its tableaux.")
    boolean trace;

    @Option(names = "--all", description = "Print every line of long tables.")
    boolean all;

    SolveCommand(Host host) {
        super(host);
    }

    @Override
    int run() {
        files.checkReport();
        output.check(files);
        files.checkOutput(repaired);
        Course.checkRepairFlags(repaired != null, solver.noRepair, "--");
        if (!flags.json) {
            host.terminal().sendModelOutputToResults();
        }
        Outcome outcome = flags.solve(host, files.model(), files.data(), solver, this::solveWatched);
        flags.print(host, outcome, false, all);
        outcome.solved().ifPresent(solved -> {
            files.writeReport(() -> HtmlReport.of(outcome, files.history()));
            if (repaired != null) {
                writeRepaired(solved, repaired);
            }
            output.write(outcome, files, host.terminal());
        });
        return outcome.exitCode();
    }

    private Result solveWatched(Problem problem, Options given) {
        output.checkRoom(problem);
        Options options = withConflicts(problem, given);
        Monitor monitor = files.record(problem, host.terminal());
        if (trace) {
            host.terminal().hideProgress();
            monitor = new PlainTrace(problem, monitor, host.terminal().err());
        }
        if (trace && problem.rows() + problem.columns() <= TEXTBOOK) {
            options = Course.withDefault(Course.withDefault(options, "presolve", false), "scaling", false);
        }
        return host.optimizer().solve(problem, options, monitor);
    }

    private Options withConflicts(Problem problem, Options options) {
        if (files.report != null) {
            return Course.withDefault(options, "conflicts", ExplainCommand.CONFLICTS);
        }
        return !flags.json || output.file != null ? Course.withQuickConflicts(problem, options) : options;
    }

    /** What was found is written even after Ctrl-C, so the writer gets a monitor that only warns. */
    private void writeRepaired(Outcome.Solved solved, Path file) {
        Monitor warnings = new Monitor() {
            @Override
            public void warn(String message) {
                host.terminal().warn(message);
            }
        };
        solved.repairedFor(file.toString(), warnings)
                .ifPresent(problem -> host.optimizer().write(problem, file, flags.model.options(), warnings));
    }
}
