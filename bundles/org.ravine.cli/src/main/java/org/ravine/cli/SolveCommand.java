package org.ravine.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ravine.cli.output.JsonOutput;
import org.ravine.cli.output.Outcome;
import org.ravine.cli.output.PlainResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solve a model.")
final class SolveCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(
            arity = "1..*",
            paramLabel = "MODEL [DATA...]",
            hideParamSyntax = true,
            description = "The model, and its data files.")
    List<Path> files = new ArrayList<>();

    @Mixin
    SolveFlags flags = new SolveFlags();

    @Mixin
    DeployFlags deploy = new DeployFlags();

    @Option(names = "--all", description = "Print every line of long tables.")
    boolean all;

    SolveCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        return host.withDeployed(deploy.folders, this::solve);
    }

    private int solve() {
        Outcome outcome = flags.solve(host, files.get(0), files.subList(1, files.size()));
        if (flags.json) {
            JsonOutput.print(outcome, host.terminal().out());
        } else if (outcome.exitCode() == Outcome.BAD_INPUT) {
            host.terminal().error(outcome.message());
        } else {
            PlainResult.print(outcome, all, host.terminal().out());
        }
        return outcome.exitCode();
    }
}
