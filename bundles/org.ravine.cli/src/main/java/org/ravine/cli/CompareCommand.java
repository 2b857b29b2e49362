package org.ravine.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ravine.api.Catalog;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.report.Comparison;
import org.ravine.report.Course;
import org.ravine.report.History;
import org.ravine.report.HtmlReport;
import org.ravine.report.JsonOutput;
import org.ravine.report.Outcome;
import org.ravine.report.PlainResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Run several solvers on one model. With --report, plot their paths together.")
final class CompareCommand extends HostedCommand {
    /** A shorter solve is mostly the JVM loading and compiling it, and so is timed again. */
    private static final Duration WARM_UP = Duration.ofSeconds(1);

    @Mixin
    FileFlags files = new FileFlags();

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "ID[:METHOD][/KEY=VALUE]",
            description = "The solvers, each with any options of its own. The default is all that take the model.")
    List<String> solvers = new ArrayList<>();

    @Mixin
    SolveFlags flags = new SolveFlags();

    CompareCommand(Host host) {
        super(host);
    }

    @Override
    int run() {
        files.checkReport();
        Options shared = Course.withDefault(flags.options(), "repair", false);
        long started = System.nanoTime();
        Problem problem = flags.model.read(host, files.model(), files.data(), shared);
        Duration reading = Duration.ofNanos(System.nanoTime() - started);
        Catalog catalog = host.optimizer().catalog();
        List<String> names = solvers.isEmpty() ? takers(problem, catalog) : solvers;
        List<Comparison.Entry> entries = new ArrayList<>();
        for (String name : names) {
            History history = new History(problem, host.terminal());
            String model = files.model().toString();
            Outcome outcome;
            try {
                Options options = optionsFor(name, shared, catalog);
                Result result = host.optimizer().solve(problem, options, history);
                if (result.status().isVerdict() && result.time().compareTo(WARM_UP) < 0) {
                    Result again = host.optimizer().solve(problem, options, Monitor.NONE);
                    result = again.status() == result.status() ? again : result;
                }
                outcome = Outcome.of(model, reading, problem, result);
            } catch (InputException e) {
                outcome = Outcome.error(model, reading, e);
            }
            entries.add(new Comparison.Entry(name, outcome, history));
        }
        host.terminal().clearProgress();
        if (solvers.isEmpty()
                && entries.stream().anyMatch(entry -> entry.outcome().solved().isPresent())) {
            // Some solvers take only models of their own structure, and nobody asked for those.
            entries.removeIf(entry -> entry.outcome().message().contains("does not take this model"));
        }
        Comparison comparison = new Comparison(files.model().toString(), problem, entries);
        if (flags.json) {
            JsonOutput.print(comparison, host.terminal().out());
        } else {
            PlainResult.print(comparison, host.terminal().out());
        }
        files.writeReport(() -> HtmlReport.of(comparison));
        return entries.stream()
                .mapToInt(entry -> entry.outcome().exitCode())
                .max()
                .orElse(0);
    }

    /** The solvers that take this kind of model. If none does, all are asked, and each says why not. */
    private static List<String> takers(Problem problem, Catalog catalog) {
        List<Catalog.Solver> fitting = catalog.solvers().stream()
                .filter(solver -> solver.methods().stream()
                        .anyMatch(method -> method.features().containsAll(problem.features())))
                .toList();
        return (fitting.isEmpty() ? catalog.solvers() : fitting)
                .stream().map(Catalog.Solver::id).toList();
    }

    /** A shared setting goes only to the solvers that know it. */
    private static Options optionsFor(String name, Options shared, Catalog catalog) {
        List<String> parts = List.of(name.split("/", -1));
        Options options = shared.withSolver(parts.get(0));
        Optional<String> id = options.solver();
        Set<String> known = Stream.concat(
                        catalog.options().stream(),
                        catalog.solvers().stream()
                                .filter(solver -> id.equals(Optional.of(solver.id())))
                                .flatMap(solver -> solver.options().stream()))
                .map(option -> option.key())
                .collect(Collectors.toSet());
        for (String key : shared.settings().keySet()) {
            options = known.contains(key) ? options : options.without(key);
        }
        for (String setting : parts.subList(1, parts.size())) {
            int sign = setting.indexOf('=');
            if (sign < 1) {
                throw new InputException("after a slash comes KEY=VALUE, not '" + setting + "'");
            }
            options = options.with(setting.substring(0, sign), setting.substring(sign + 1));
        }
        return options;
    }
}
