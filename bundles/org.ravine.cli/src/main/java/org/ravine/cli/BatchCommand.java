package org.ravine.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ravine.report.JsonOutput;
import org.ravine.report.Outcome;
import org.ravine.report.PlainResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "batch", description = "Solve several models in one process, with one line for each.")
final class BatchCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "The models, which are solved in order.")
    List<Path> models = new ArrayList<>();

    @Mixin
    SolverFlags solver = new SolverFlags();

    @Mixin
    SolveFlags flags = new SolveFlags();

    @Mixin
    DeployFlags deploy = new DeployFlags();

    BatchCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        return host.withDeployed(deploy.folders, this::solveAll);
    }

    /** After Ctrl-C the remaining models still get their lines, as cancelled. */
    private int solveAll() {
        int worst = 0;
        for (Path model : models) {
            Outcome outcome =
                    flags.solve(host, model, List.of(), host.terminal(), (problem, given) -> solver.applyTo(given));
            if (flags.json) {
                JsonOutput.print(outcome, false, host.terminal().out());
            } else {
                PlainResult.printLine(outcome, host.terminal().out());
            }
            worst = Math.max(worst, outcome.exitCode());
        }
        return worst;
    }
}
