package org.ravine.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ravine.api.Diagnostic;
import org.ravine.api.Document;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.SourcePosition;
import org.ravine.model.validation.Validation;
import org.ravine.report.Diagnostics;
import org.ravine.report.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Report the errors and doubtful places of a model, and its class and size.")
final class CheckCommand extends HostedCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "MODEL [DATA...]",
            hideParamSyntax = true,
            description = "The model, and its data files.")
    List<Path> files = new ArrayList<>();

    @Mixin
    ModelFlags flags = new ModelFlags();

    @Option(names = "--json", description = "Print one line of JSON.")
    boolean json;

    private final Supplier<Validation> validation;

    /** The validators are started only if this command runs. */
    CheckCommand(Host host, Supplier<Validation> validation) {
        super(host);
        this.validation = validation;
    }

    @Override
    int run() {
        String name = files.get(0).toString();
        Validation.Review review = review(name);
        Optional<Problem> problem = review.problem().map(flags::applyTo);
        if (json) {
            Diagnostics.printCheckJson(
                    name, review.diagnostics(), problem, host.terminal().out());
        } else {
            Diagnostics.printCheck(
                    name, review.diagnostics(), problem, host.terminal().out());
        }
        return review.hasErrors() ? Outcome.BAD_INPUT : 0;
    }

    private Validation.Review review(String name) {
        try {
            Document document = flags.open(host, files.get(0), files.subList(1, files.size()), flags.options());
            if (!document.hasScenarios()) {
                return validation.get().check(name, document, host.terminal());
            }
            Problem plain = FirstScenario.writtenOut(document.problem());
            return new Validation.Review(
                    validation.get().check(name, () -> plain, host.terminal()).diagnostics(),
                    Optional.of(document.problem()));
        } catch (InputException e) {
            Diagnostic whole = new Diagnostic(
                    Diagnostic.Severity.ERROR, new SourcePosition(name, 0, 0), String.valueOf(e.getMessage()));
            return new Validation.Review(
                    e.diagnostics().isEmpty() ? List.of(whole) : e.diagnostics(), Optional.empty());
        }
    }
}
