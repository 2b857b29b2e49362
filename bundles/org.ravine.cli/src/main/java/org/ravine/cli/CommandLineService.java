package org.ravine.cli;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntBiFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ravine.api.InputException;
import org.ravine.api.Optimizer;
import org.ravine.deploy.Deployer;
import org.ravine.model.validation.Validation;
import org.ravine.report.Outcome;
import picocli.CommandLine;

/**
 * The command line as a service, of a JDK type so that the launcher needs none of ours. It takes the arguments and a
 * flag that Ctrl-C raises, and returns the exit code.
 */
@Component(property = "org.ravine.main=true")
public final class CommandLineService implements ToIntBiFunction<String[], BooleanSupplier> {
    private final Optimizer optimizer;
    private final Deployer deployer;
    private final ComponentServiceObjects<Validation> validation;
    private final BundleContext context;

    @Activate
    public CommandLineService(
            @Reference Optimizer optimizer,
            @Reference Deployer deployer,
            @Reference ComponentServiceObjects<Validation> validation,
            BundleContext context) {
        this.optimizer = optimizer;
        this.deployer = deployer;
        this.validation = validation;
        this.context = context;
    }

    @Override
    public int applyAsInt(String[] arguments, BooleanSupplier interrupted) {
        Terminal terminal = new Terminal(interrupted, List.of(arguments).contains("--json"));
        Host host = new Host(optimizer, deployer, terminal);
        CommandLine commands = new CommandLine(new RootCommand())
                .addSubcommand(new SolveCommand(host))
                .addSubcommand(new ExplainCommand(host))
                .addSubcommand(new CheckCommand(host, validation::getService))
                .addSubcommand(new BatchCommand(host))
                .addSubcommand(new CompareCommand(host))
                .addSubcommand(new ParametricCommand(host))
                .addSubcommand(new ProjectCommand(host))
                .addSubcommand(new ConvertCommand(host))
                .addSubcommand(new SolversCommand(host))
                .addSubcommand(new CertifyCommand(host, context))
                .addSubcommand("serve", ServeCommand.of(host, context))
                .addSubcommand(new LspCommand(host, context))
                .addSubcommand(new CompletionCommand(host))
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((e, given) -> misused(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, terminal));
        commands.getCommandSpec().version("ravine " + context.getBundle().getVersion());
        int code = commands.execute(arguments);
        if (terminal.out().checkError() && code != Outcome.BAD_INPUT) {
            terminal.error("the output could not be written in full");
            return Outcome.FAILED;
        }
        return code;
    }

    private static int misused(CommandLine.ParameterException e, Terminal terminal) {
        terminal.error(String.valueOf(e.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
        terminal.err().println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Outcome.BAD_INPUT;
    }

    private static int failed(Exception e, Terminal terminal) {
        if (e instanceof InputException input) {
            terminal.error(input);
            return Outcome.BAD_INPUT;
        } else if (e instanceof CancellationException) {
            terminal.error("cancelled; nothing was written");
            return Outcome.NO_VERDICT;
        }
        terminal.error("internal failure: " + e);
        return Outcome.FAILED;
    }
}
