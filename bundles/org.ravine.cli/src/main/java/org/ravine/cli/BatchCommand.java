package org.ravine.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ravine.api.Document;
import org.ravine.api.Options;
import org.ravine.report.JsonOutput;
import org.ravine.report.Outcome;
import org.ravine.report.PlainResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "batch", description = "Solve several models in one process, with one line for each.")
final class BatchCommand extends HostedCommand {
    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "The models, which are solved in order.")
    List<Path> models = new ArrayList<>();

    @Mixin
    SolverFlags solver = new SolverFlags();

    @Mixin
    SolveFlags flags = new SolveFlags();

    BatchCommand(Host host) {
        super(host);
    }

    /** After Ctrl-C the remaining models still get their lines, as cancelled. */
    @Override
    int run() {
        int worst = 0;
        for (Path model : models) {
            Outcome outcome = solve(model.toString(), options -> flags.model.open(host, model, List.of(), options));
            print(outcome);
            worst = Math.max(worst, outcome.exitCode());
        }
        return worst;
    }

    Outcome solve(String model, Function<Options, Document> reader) {
        return flags.solve(
                host,
                model,
                reader,
                solver,
                (problem, given) -> host.optimizer().solve(problem, given, host.terminal()));
    }

    void print(Outcome outcome) {
        if (flags.json) {
            JsonOutput.print(outcome, false, host.terminal().out());
        } else {
            PlainResult.printLine(outcome, host.terminal().out());
        }
    }
}
