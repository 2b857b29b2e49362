package org.ravine.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Projection;
import org.ravine.report.Outcome;
import org.ravine.report.ProjectionReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "project", description = "Show what the constraints say about some of the variables alone.")
final class ProjectCommand extends HostedCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "MODEL [DATA...]",
            hideParamSyntax = true,
            description = "The model, and its data files.")
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--onto",
            required = true,
            paramLabel = "NAMES",
            description = "The variables to keep, between commas; * and ? are wildcards, and x names every x[...].")
    List<String> onto = new ArrayList<>();

    @Option(names = "--write", paramLabel = "FILE", description = "Also save the projection as a model.")
    @Nullable
    Path file;

    @Mixin
    SolveFlags flags = new SolveFlags();

    ProjectCommand(Host host) {
        super(host);
    }

    @Override
    int run() {
        FileFlags files = new FileFlags();
        files.files = inputs;
        ProjectionReport report;
        try {
            files.checkOutput(file);
            report = project(files);
        } catch (InputException e) {
            Outcome error = Outcome.error(files.model().toString(), Duration.ZERO, e);
            flags.print(host, error, false, false);
            return error.exitCode();
        }
        if (flags.json) {
            report.printJson(host.terminal().out());
        } else {
            report.printPlain(host.terminal().out());
        }
        if (file != null) {
            write(report.projection(), file);
        }
        return Outcome.exitCode(report.projection().status());
    }

    private ProjectionReport project(FileFlags files) {
        Options options = flags.options();
        Problem problem = flags.model.read(host, files.model(), files.data(), options);
        Projection projection = host.optimizer().project(problem, String.join(",", onto), options, host.terminal());
        host.terminal().clearProgress();
        return new ProjectionReport(files.model().toString(), problem, projection);
    }

    private void write(Projection projection, Path target) {
        projection
                .problem()
                .ifPresentOrElse(
                        problem -> host.optimizer().write(problem, target, flags.model.options(), host.terminal()),
                        () -> host.terminal().warn(target + " is not written, because there is no projection"));
    }
}
