package org.ravine.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a model in the format that the output's name says.")
final class ConvertCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(
            arity = "2..*",
            paramLabel = "IN [DATA...] OUT",
            hideParamSyntax = true,
            description = "The model, its data files, and the file to write.")
    List<Path> files = new ArrayList<>();

    @Mixin
    ModelFlags flags = new ModelFlags();

    @Mixin
    DeployFlags deploy = new DeployFlags();

    ConvertCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        return host.withDeployed(deploy.folders, this::convert);
    }

    private int convert() {
        Options options = flags.options();
        int last = files.size() - 1;
        Problem problem = flags.read(host, files.get(0), files.subList(1, last), options);
        host.optimizer().write(problem, files.get(last), options, host.terminal());
        return 0;
    }
}
