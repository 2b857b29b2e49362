package org.ravine.cli;

import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.report.Course;
import org.ravine.report.HtmlReport;
import org.ravine.report.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "explain", description = "Show which constraints and bounds of a model contradict each other.")
final class ExplainCommand extends HostedCommand {
    /** The most conflicts that are sought, unless the option says otherwise. */
    static final int CONFLICTS = 10;

    @Mixin
    FileFlags files = new FileFlags();

    @Mixin
    SolverFlags solver = new SolverFlags();

    @Mixin
    SolveFlags flags = new SolveFlags();

    @Option(names = "--all", description = "Print every member of long conflicts.")
    boolean all;

    ExplainCommand(Host host) {
        super(host);
        flags.concludes = false;
    }

    @Override
    int run() {
        files.checkReport();
        Outcome outcome = flags.solve(host, files.model(), files.data(), solver, this::search);
        flags.print(host, outcome, true, all);
        outcome.solved().ifPresent(solved -> {
            if (solved.result().conflicts().size() == CONFLICTS && !flags.model.settings.containsKey("conflicts")) {
                host.terminal().warn("there may be more conflicts; --set conflicts=N looks for up to N");
            }
            files.writeReport(() -> HtmlReport.of(outcome, files.history()));
        });
        return outcome.exitCode();
    }

    private Result search(Problem problem, Options given) {
        Options options = Course.withDefault(given, "repair", false);
        return host.optimizer()
                .solve(
                        problem,
                        Course.withDefault(options, "conflicts", CONFLICTS),
                        files.record(problem, host.terminal()));
    }
}
