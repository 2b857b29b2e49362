package org.ravine.cli;

import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ravine.api.Document;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.report.Outcome;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The commands solve and batch without OSGi, for a program that sends their work to other machines. */
public final class ClusterCommands {
    private final Optimizer optimizer;
    private final BooleanSupplier interrupted;

    /** Where the work goes. */
    public interface Backend {
        /** Called once the arguments are parsed, so that the start does not count against a time limit. */
        void start();

        /** Solves each model with these flags of batch, and passes on the lines in order. */
        void batch(List<Path> models, List<String> flags, Consumer<Line> printer);
    }

    /** What batch says of one model, on standard output and on standard error. */
    public record Line(String out, String err, int exitCode) implements Serializable {}

    public ClusterCommands(Optimizer optimizer, BooleanSupplier interrupted) {
        this.optimizer = optimizer;
        this.interrupted = interrupted;
    }

    /** Runs a command, and returns its exit code. */
    public int run(String[] arguments, String version, Backend backend) {
        Terminal terminal = new Terminal(interrupted, List.of(arguments).contains("--json"));
        Host host = host(terminal);
        CommandLine commands = new CommandLine(new RootCommand())
                .addSubcommand(new SolveCommand(host))
                .addSubcommand(new BatchCommand(host))
                .setExecutionStrategy(parsed -> execute(parsed, backend));
        return Program.run(commands, version, terminal, arguments);
    }

    /** Reads and solves one model of a batch in this process. */
    public Line solve(List<String> flags, String model, BiFunction<Options, Monitor, Document> reader) {
        return line(flags, batch -> batch.solve(model, options -> reader.apply(options, batch.host.terminal())));
    }

    /** The line for a model whose outcome is known. */
    public Line tell(List<String> flags, Outcome outcome) {
        return line(flags, batch -> outcome);
    }

    private Line line(List<String> flags, Function<BatchCommand, Outcome> work) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        BatchCommand batch =
                new BatchCommand(host(new Terminal(interrupted, new PrintWriter(out), new PrintWriter(err))));
        List<String> arguments = new ArrayList<>(flags);
        arguments.add("MODEL");
        new CommandLine(batch).setExpandAtFiles(false).parseArgs(arguments.toArray(String[]::new));
        Outcome outcome = work.apply(batch);
        batch.print(outcome);
        return new Line(out.toString(), err.toString(), outcome.exitCode());
    }

    private Host host(Terminal terminal) {
        return new Host(
                optimizer,
                (folder, trouble, changed) -> {
                    throw new InputException("--deploy needs OSGi; give the jars to spark-submit with --jars");
                },
                terminal);
    }

    private static int execute(ParseResult parsed, Backend backend) {
        ParseResult given = parsed.subcommand();
        if (given == null
                || parsed.isUsageHelpRequested()
                || parsed.isVersionHelpRequested()
                || given.isUsageHelpRequested()) {
            return new CommandLine.RunLast().execute(parsed);
        }
        HostedCommand command = (HostedCommand) given.commandSpec().userObject();
        try {
            return command.host.withDeployed(command.folders, () -> {
                backend.start();
                return command instanceof BatchCommand batch ? batch(batch, flags(given), backend) : command.run();
            });
        } catch (RuntimeException e) {
            throw new CommandLine.ExecutionException(given.commandSpec().commandLine(), e.toString(), e);
        }
    }

    private static int batch(BatchCommand batch, List<String> flags, Backend backend) {
        Terminal terminal = batch.host.terminal();
        AtomicInteger worst = new AtomicInteger();
        backend.batch(batch.models, flags, line -> {
            terminal.err().append(line.err()).flush();
            terminal.out().append(line.out()).flush();
            worst.accumulateAndGet(line.exitCode(), Math::max);
        });
        return worst.get();
    }

    /** The arguments without the models, each flag as one word. */
    private static List<String> flags(ParseResult given) {
        List<String> flags = new ArrayList<>();
        for (OptionSpec option : given.matchedOptionsSet()) {
            if (option.arity().max() > 0) {
                option.originalStringValues().forEach(value -> flags.add(option.longestName() + "=" + value));
            } else if (Boolean.TRUE.equals(option.getValue())) {
                flags.add(option.longestName());
            }
        }
        return flags;
    }
}
