package org.ravine.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ravine.api.Document;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a model in the format that the output's name says.")
final class ConvertCommand extends HostedCommand {
    @Parameters(
            arity = "2..*",
            paramLabel = "IN [DATA...] OUT",
            hideParamSyntax = true,
            description = "The model, its data files, and the file to write.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--dual", description = "Write the dual of a linear program.")
    boolean dual;

    @Mixin
    ModelFlags flags = new ModelFlags();

    ConvertCommand(Host host) {
        super(host);
    }

    @Override
    int run() {
        Options options = flags.options();
        int last = files.size() - 1;
        Document document = flags.open(host, files.get(0), files.subList(1, last), options);
        if (dual || flags.relax) {
            Problem problem = flags.applyTo(document.problem());
            host.optimizer().write(dual ? problem.dual() : problem, files.get(last), options, host.terminal());
        } else {
            host.optimizer().save(document, files.get(last), options, host.terminal());
        }
        return 0;
    }
}
