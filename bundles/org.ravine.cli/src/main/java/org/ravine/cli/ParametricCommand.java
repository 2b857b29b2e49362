package org.ravine.cli;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ravine.api.InputException;
import org.ravine.api.Labels;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Sweep;
import org.ravine.api.Values;
import org.ravine.report.HtmlReport;
import org.ravine.report.JsonOutput;
import org.ravine.report.Outcome;
import org.ravine.report.Parametric;
import org.ravine.report.PlainResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "parametric", description = "Solve a linear program for every t, when costs or limits move with t.")
final class ParametricCommand extends HostedCommand {
    @Mixin
    FileFlags files = new FileFlags();

    @Option(names = "--cost", paramLabel = "VARIABLE=RATE", description = "Add RATE times t to a cost.")
    List<String> costs = new ArrayList<>();

    @Option(names = "--limit", paramLabel = "CONSTRAINT=RATE", description = "Add RATE times t to a right-hand side.")
    List<String> limits = new ArrayList<>();

    @Option(names = "--from", paramLabel = "T", description = "The least t; by default there is none.")
    double from = NEGATIVE_INFINITY;

    @Option(names = "--to", paramLabel = "T", description = "The greatest t; by default there is none.")
    double to = POSITIVE_INFINITY;

    @Option(names = "--all", description = "Print every line of a long table.")
    boolean all;

    @Mixin
    SolveFlags flags = new SolveFlags();

    ParametricCommand(Host host) {
        super(host);
    }

    @Override
    int run() {
        if (costs.isEmpty() && limits.isEmpty()) {
            throw new InputException("say what moves with t, by --cost or --limit");
        }
        files.checkReport();
        Options options = flags.options();
        Problem problem = flags.model.read(host, files.model(), files.data(), options);
        Sweep sweep = new Sweep(
                rates("--cost", costs, "variable", problem.columnLabels(), problem.columns()),
                rates("--limit", limits, "constraint", problem.rowLabels(), problem.rows()),
                from,
                to);
        Parametric result = new Parametric(
                files.model().toString(), problem, host.optimizer().sweep(problem, sweep, options, host.terminal()));
        host.terminal().clearProgress();
        if (flags.json) {
            JsonOutput.print(result, host.terminal().out());
        } else {
            PlainResult.print(result, all, host.terminal().out());
        }
        files.writeReport(() -> HtmlReport.of(result));
        return Outcome.exitCode(result.analysis().status());
    }

    private static Values rates(String flag, List<String> entries, String kind, Labels labels, int size) {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, size).forEach(k -> places.put(labels.name(k), k));
        double[] rates = new double[size];
        for (String entry : entries) {
            int sign = entry.lastIndexOf('=');
            if (sign < 1) {
                throw new InputException(flag + " takes NAME=RATE, not '" + entry + "'");
            }
            Integer place = places.get(entry.substring(0, sign));
            if (place == null) {
                throw new InputException(flag + ": no " + kind + " is called '" + entry.substring(0, sign) + "'");
            }
            rates[place] += org.ravine.api.Option.number(flag + ": a rate", 0, -1e20, 1e20, "")
                    .parse(entry.substring(sign + 1));
        }
        return Values.of(rates);
    }
}
