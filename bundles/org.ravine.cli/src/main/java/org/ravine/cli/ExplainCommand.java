package org.ravine.cli;

import java.util.concurrent.Callable;
import org.ravine.report.History;
import org.ravine.report.HtmlReport;
import org.ravine.report.JsonOutput;
import org.ravine.report.Outcome;
import org.ravine.report.PlainResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "explain", description = "Show which constraints and bounds of a model contradict each other.")
final class ExplainCommand implements Callable<Integer> {
    /** The most conflicts that are sought, unless the option says otherwise. */
    static final int CONFLICTS = 10;

    private final Host host;

    @Mixin
    FileFlags files = new FileFlags();

    @Mixin
    SolverFlags solver = new SolverFlags();

    @Mixin
    SolveFlags flags = new SolveFlags();

    @Mixin
    DeployFlags deploy = new DeployFlags();

    @Option(names = "--all", description = "Print every member of long conflicts.")
    boolean all;

    ExplainCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        return host.withDeployed(deploy.folders, this::explain);
    }

    private int explain() {
        files.checkReport();
        History history = new History(host.terminal());
        Outcome outcome = flags.solve(
                host,
                files.model(),
                files.data(),
                history,
                (problem, given) -> SolveFlags.withDefault(
                        SolveFlags.withDefault(solver.applyTo(given), "repair", false), "conflicts", CONFLICTS));
        if (flags.json) {
            JsonOutput.print(outcome, true, host.terminal().out());
        } else if (outcome.exitCode() == Outcome.BAD_INPUT) {
            host.terminal().error(outcome.message());
        } else {
            PlainResult.printExplanation(outcome, all, host.terminal().out());
        }
        outcome.solved().ifPresent(solved -> {
            if (solved.result().conflicts().size() == CONFLICTS && !flags.model.settings.containsKey("conflicts")) {
                host.terminal().warn("there may be more conflicts; --set conflicts=N looks for up to N");
            }
            files.writeReport(() -> HtmlReport.of(outcome, history));
        });
        return outcome.exitCode();
    }
}
