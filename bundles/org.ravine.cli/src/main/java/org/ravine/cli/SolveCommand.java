package org.ravine.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.report.HtmlReport;
import org.ravine.report.Outcome;
import org.ravine.report.PlainTrace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solve a model. If it has no plan or no best one, repair it.")
final class SolveCommand extends HostedCommand {
    /** A search for conflicts can take far longer than the solve, so unasked it is made in small models only. */
    private static final int SMALL = 2000;

    private static final int CONFLICTS_UNASKED = 3;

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
        if (repaired != null && solver.noRepair) {
            throw new InputException("--write-repaired needs the repair that --no-repair turns off");
        }
        if (!flags.json) {
            host.terminal().sendModelOutputToResults();
        }
        Outcome outcome = flags.solve(host, files.model(), files.data(), this::solveWatched);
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
        Options options = withConflicts(problem, solver.applyTo(given));
        Monitor monitor = files.record(problem, host.terminal());
        if (trace) {
            host.terminal().hideProgress();
            monitor = new PlainTrace(problem, monitor, host.terminal().err());
        }
        if (trace && problem.rows() + problem.columns() <= TEXTBOOK) {
            options = SolveFlags.withDefault(SolveFlags.withDefault(options, "presolve", false), "scaling", false);
        }
        return host.optimizer().solve(problem, options, monitor);
    }

    private Options withConflicts(Problem problem, Options options) {
        if (files.report != null) {
            return SolveFlags.withDefault(options, "conflicts", ExplainCommand.CONFLICTS);
        }
        boolean isQuick = (!flags.json || output.file != null) && problem.rows() + problem.columns() <= SMALL;
        return isQuick ? SolveFlags.withDefault(options, "conflicts", CONFLICTS_UNASKED) : options;
    }

    /** What was found is written even after Ctrl-C, so the writer gets a monitor that only warns. */
    private void writeRepaired(Outcome.Solved solved, Path file) {
        Optional<Problem> problem = solved.result().repair().map(Repair::problem);
        if (problem.isEmpty() && solved.result().status() != Status.OPTIMAL) {
            host.terminal().warn(file + " is not written, because there is no repair");
            return;
        } else if (problem.isEmpty()) {
            host.terminal().warn("the model needs no repair, and is written to " + file + " as it is");
        }
        Monitor warnings = new Monitor() {
            @Override
            public void warn(String message) {
                host.terminal().warn(message);
            }
        };
        host.optimizer().write(problem.orElse(solved.problem()), file, flags.model.options(), warnings);
    }
}
